import { InputError } from "@paradigms/shared-ledger";
import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import { formatScenario } from "../src/scenario/format.ts";
import { scenarioFromMoves } from "../src/scenario/moves.ts";
import { parseScenario, readScenario } from "../src/scenario/parse.ts";

const CLEAN = `name: Zoë
stake: 2.5
steps:
  - { by: Zoë, do: create, opponent: 李, timeLimit: 60 }
  - { by: 李, do: join }
  - { wait: 59 }
  - { by: Zoë, do: move, row: 1, col: 2, expect: NotYourTurn }
`;
const STEPS = [
  { by: "Zoë", do: "create", game: "main", opponent: "李", stake: "2.5", timeLimit: 60 },
  { by: "李", do: "join", game: "main" },
  { wait: 59 },
  { by: "Zoë", do: "move", game: "main", row: 1, col: 2, expect: "NotYourTurn" },
];
const JSON_TEXT = JSON.stringify({ name: "Zoë", steps: STEPS }, null, "\t");

const parse = (content) => parseScenario(content, "game.yaml");
const oneStep = (step) => `steps:\n  - ${step}\n`;

function complaint(content) {
  try {
    parse(content);
  } catch (fault) {
    expect(fault).toBeInstanceOf(InputError);
    return fault.message;
  }
  return "no complaint";
}

describe("a scenario as people save it", () => {
  it.each(
    Object.entries({
      "as it is": CLEAN,
      "with a byte-order mark": Buffer.from(`\uFEFF${CLEAN}`),
      "in UTF-16": Buffer.from(`\uFEFF${CLEAN}`, "utf16le"),
      "in big-endian UTF-16": Buffer.from(`\uFEFF${CLEAN}`, "utf16le").swap16(),
      "in UTF-16 without a mark": Buffer.from(CLEAN, "utf16le"),
      "with CRLF": CLEAN.replaceAll("\n", "\r\n"),
      "with CR": CLEAN.replaceAll("\n", "\r"),
      "with comments and blank lines": `# A game\n---\n${CLEAN.replaceAll("\n", " # so\n\n")}---\n`,
      "in another letter case": CLEAN.replace(/\w+:|create|join|move|NotY\w+/g, (w) =>
        w.toUpperCase(),
      ),
      "with numbers in quotes": CLEAN.replace(/[\d.]+/g, '"$&"'),
      "with other spellings of numbers": CLEAN.replace("2.5", "25e-1").replace("60", "+60.0"),
      "with an accent as two characters": CLEAN.replace("by: Zoë", "by: Zoe\u0308"),
      "with no-break spaces from a web page": CLEAN.replaceAll(" ", "\u00a0"),
      "with anchors": CLEAN.replace("opponent: ", "opponent: &g ").replace("by: 李", "by: *g "),
      "with a merge key": CLEAN.replace("{ by: 李,", "{ <<: { by: 李, do: cancel },"),
      "as JSON": JSON_TEXT,
      "as JSON with comments": `// A game\n${JSON_TEXT.replace('"steps"', '/* all */ "steps"')}`,
    }),
  )("reads the same %s", (_, content) => {
    expect(parse(content).steps).toEqual(STEPS);
    expect(parse(content).name).toBe("Zoë");
  });

  it.each(["007", "true", "no", "1e3", "__proto__", "=1+1", "<b>"])("keeps the name %s", (by) => {
    expect(parse(oneStep(`{ by: ${by}, do: join }`)).steps[0].by).toBe(by);
  });

  it("fills in the defaults", () => {
    expect(parseScenario(oneStep("{ by: a, do: create, opponent: null }"), "games/a.txt")).toEqual({
      name: "a.txt",
      steps: [{ by: "a", do: "create", game: "main", stake: "5", timeLimit: 600 }],
      origins: ["games/a.txt:2: step 1"],
    });
  });

  it("lets through what breaks a rule but fits the wire", () => {
    const steps = [
      { by: "a", do: "create", game: "main", stake: "0", timeLimit: 5 },
      { by: "a", do: "move", game: "main", row: 3, col: 255 },
    ];
    expect(parse(JSON.stringify({ steps })).steps).toEqual(steps);
  });

  it("reads back what it writes, whatever the names", async () => {
    const name = fc.oneof(
      fc.constantFrom("null", "~", "*a", "!a", "a: b", "a, b", "#", "\u001b[2J", "a\nb", "<<"),
      fc
        .string({ unit: "grapheme", minLength: 1 })
        .map((text) => `a${text.replaceAll("\u00a0", " ")}z`.normalize()),
    );
    const property = fc.property(name, name, (by, game) => {
      const steps = [...STEPS, { by, game, do: "join", stake: "5" }];
      expect(parse(formatScenario({ name: "x", steps })).steps).toEqual(steps);
    });
    await fc.assert(property, { seed: 1 });
  });
});

describe("a bad scenario", () => {
  it("is answered with the place, the cause and the remedy", () => {
    expect(complaint(CLEAN.replace("do: move", "do: mvoe"))).toBe(
      'game.yaml:7: step 4: unknown action "mvoe". Use create, join, move, timeout or cancel.',
    );
  });

  it.each([
    ["", /^game.yaml:1: found nothing/],
    ["- a", /^game.yaml:1: found a list/],
    [`\`\`\`yaml\n${CLEAN}\`\`\``, /^game.yaml:1: .*Markdown code fence/],
    ["steps: []", /at least one step/],
    ["name: a\nsteps: [", /^game.yaml:2: not valid YAML/],
    [`stak: 5\n${CLEAN}`, /^game.yaml:1: unknown key "stak". Use version, name, stake/],
    [`version: 2\nlater: 1\n${CLEAN}`, /unknown format version "2"/],
    [`${CLEAN}---\n${CLEAN}`, /^game.yaml:9: a second document/],
    [`${CLEAN}Stake: 3`, /^game.yaml:8: duplicate key "Stake", already on line 2/],
    [CLEAN.replace("2.5", "1,5"), /^game.yaml:2: "stake" is ambiguous: the comma in "1,5"/],
    [oneStep("{ by: a, do: create, stake: 1,5 }"), /"stake" is ambiguous: the comma in "1,5"/],
    [oneStep("{ wait: 60.000 }"), /"wait" is ambiguous: the point/],
    [CLEAN.replace("2.5", "0.0000001"), /at most 6 decimals/],
    [CLEAN.replace("2.5", ""), /"stake" cannot be ""/],
    [CLEAN.replace("2.5", "1e30"), /from 0 to 1,000,000,000/],
    [CLEAN.replace("row: 1", "row: -1"), /^game.yaml:7: step 4: "row" cannot be "-1"/],
    [CLEAN.replace("row: 1", 'row: "top"'), /"row" cannot be "top"/],
    [CLEAN.replace("row: 1", "row: 256"), /from 0 to 255/],
    [CLEAN.replace("row: 1, ", ""), /"row" is missing/],
    [CLEAN.replace("NotYourTurn", "fails"), /unknown expectation "fails"/],
    [oneStep("{ by: a, do: join, row: 1 }"), /unknown key "row" for join/],
    [oneStep("{ by: a, wait: 1 }"), /a wait has no "by"/],
    [oneStep("{ by: [a], do: join }"), /"by" cannot be a list/],
    [oneStep('{ by: "\\ud800", do: join }'), /whole characters/],
    [oneStep("{ by: *a , do: join }"), /no anchor/],
    [oneStep("{ do: join }"), /"by" is missing/],
    [
      Buffer.from("name: a\nsteps: [{ by: Zoë, do: join }]", "latin1"),
      /^game.yaml:2: .*legacy code page/,
    ],
  ])("%j is refused", (content, message) => {
    expect(complaint(content)).toMatch(message);
  });

  it.each([
    ["size", "#".repeat(4 * 2 ** 20 + 1), /limit of 4 MiB/],
    ["steps", `steps:\n${"- wait: 0\n".repeat(20_001)}`, /more steps than the limit of 20,000/],
    ["aliases", `a: &a 1\nb: [${"*a ,".repeat(10_001)}]`, /more aliases/],
    ["nesting", "[".repeat(1_000_000), /nested deeper/],
    ["waiting", "steps: [{ wait: 1000000000 }, { wait: 1 }]", /step 2: more seconds of waiting/],
    [
      "players",
      `steps: [${Array.from({ length: 1001 }, (_, by) => `{ by: ${by}, do: join }`)}]`,
      /step 1001: more players/,
    ],
  ])("past the limit on %s is refused", (_, content, message) => {
    expect(complaint(content)).toMatch(message);
  });

  it("does not grow by its aliases", () => {
    const levels = Array.from({ length: 30 }, (_, n) => `&l${n + 1} [${`*l${n} ,`.repeat(9)}]`);
    expect(complaint(`steps: [&l0 a, ${levels}]`)).toMatch(/step 1: found a single value/);
  });

  it("never crashes the reader", async () => {
    const edit = fc.tuple(
      fc.nat(CLEAN.length),
      fc.nat(4),
      fc.constantFrom(...`{}[]:,&*!|>?-"'#% \t\n\0`, ""),
    );
    const property = fc.property(fc.array(edit, { minLength: 1, maxLength: 4 }), (edits) => {
      const damaged = edits.reduce(
        (text, [at, cut, put]) => text.slice(0, at) + put + text.slice(at + cut),
        CLEAN,
      );
      expect(complaint(damaged)).toMatch(/^game\.yaml:\d+: |^no complaint$/);
    });
    await fc.assert(property, { seed: 1, numRuns: 1000 });
  });

  it("names a file that is missing or a folder", async () => {
    await expect(readScenario("nowhere.yaml")).rejects.toThrow(/^nowhere.yaml: no such file/);
    await expect(readScenario(".")).rejects.toThrow(/is a folder/);
  });
});

describe("a list of moves", () => {
  it("keeps the turn with a player who picks a taken cell", () => {
    const moves = scenarioFromMoves("4, 4,5").steps.slice(2);
    expect(moves.map(({ by, row, col }) => `${by} ${row}${col}`)).toEqual([
      "host 11",
      "guest 11",
      "guest 12",
    ]);
  });

  it.each(["", "9", "a", "0,,1", "-1"])("%j is refused", (moves) => {
    expect(() => scenarioFromMoves(moves)).toThrow(/is not a cell. Number them 0 to 8/);
  });
});
