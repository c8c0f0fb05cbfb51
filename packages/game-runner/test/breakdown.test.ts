import { toTerminal } from "@paradigms/report/terminal";
import * as fc from "fast-check";
import { expect, it } from "vitest";
import { compare } from "../src/compare/index.ts";
import { compareView } from "../src/compare/view.ts";
import { PARADIGMS } from "../src/paradigms.ts";
import { parseScenario } from "../src/scenario/index.ts";

const by = fc.constantFrom("host", "guest");
const step = fc.oneof(
  {
    weight: 8,
    arbitrary: fc.record({ by, do: fc.constant("move"), row: fc.nat(3), col: fc.nat(2) }),
  },
  fc.record({ by, do: fc.constantFrom("timeout", "cancel", "join") }),
  fc.constant({ wait: 600 }),
);
const OPENING = [
  { by: "host", do: "create" },
  { by: "guest", do: "join" },
];
const ENDING = [{ wait: 600 }, ...["host", "guest"].map((by) => ({ by, do: "timeout" }))];

it("adds up to every receipt of seeded random scenarios, with nothing left over", async () => {
  const samples = await fc.sample(fc.array(step, { minLength: 5, maxLength: 5 }), {
    seed: 13,
    numRuns: 2,
  });
  const scenarios = samples.map((steps) =>
    parseScenario(JSON.stringify({ steps: [...OPENING, ...steps, ...ENDING] }), "random"),
  );
  const report = await compare(scenarios, PARADIGMS, { breakdown: true });
  for (const { name } of PARADIGMS) {
    const steps = report.scenarios.flatMap(({ chains }) => chains[name].steps);
    expect(new Set(steps.map(({ accepted }) => accepted)).size).toBe(2);
    for (const { breakdown, units, fee } of steps) {
      expect(String(breakdown.fee.reduce((sum, { amount }) => sum + BigInt(amount), 0n))).toBe(fee);
      const total = (unit) => breakdown.units.reduce((sum, part) => sum + part.units[unit], 0);
      expect(Object.fromEntries(Object.keys(units).map((unit) => [unit, total(unit)]))).toEqual(
        units,
      );
      expect(breakdown.units.filter((part) => /told apart|not used/.test(part.name))).toEqual([]);
    }
  }
});

it("gives Ethereum's gas the lines of our contract, and shows what is on none", async () => {
  const scenario = parseScenario(JSON.stringify({ steps: OPENING }), "opening");
  const report = await compare([scenario], PARADIGMS.slice(0, 1), { breakdown: true });
  const { units, sources } = report.scenarios[0].chains.stateful.steps[0].breakdown;
  const { file, line } = units.find(({ name }) => name === "LOG3").source;
  expect(sources[file].split("\n")[line - 1]).toContain("emit Created(");
  const text = toTerminal(compareView(report).content);
  expect(text).toMatch(/\(no line\) +SSTORE/);
  expect(text).not.toContain("No source lines");
});
