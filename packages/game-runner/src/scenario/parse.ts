import { basename } from "node:path";
import { parseDocument } from "@paradigms/bench/input/document.ts";
import { Fields } from "@paradigms/bench/input/fields.ts";
import { readSmallFile } from "@paradigms/bench/input/text.ts";
import { listChoices } from "@paradigms/bench/input/wording.ts";
import { ACTIONS } from "@paradigms/shared-game";
import type { Seconds } from "@paradigms/shared-ledger";
import { DEFAULTS, EXPECTATIONS, LIMITS, playersIn, type Scenario, type Step } from "./scenario.ts";

interface WrittenTerms {
  readonly stake: string;
  readonly timeLimit: Seconds;
}

const STEP_EXAMPLE = "{ by: host, do: create }";
export const COMMON_KEYS = ["by", "do", "game", "expect"];
export const OWN_KEYS = {
  create: ["opponent", "stake", "timeLimit"],
  join: ["stake"],
  move: ["row", "col"],
  timeout: [],
  cancel: [],
};
const ALL_KEYS = [...new Set([...COMMON_KEYS, ...Object.values(OWN_KEYS).flat(), "wait"])];

export async function readScenario(path: string): Promise<Scenario> {
  return parseScenario(await readSmallFile(path), path === "-" ? "standard input" : path);
}

/** Reads YAML or JSON. `source` names it in messages, and is the scenario's name by default. */
export function parseScenario(content: string | Uint8Array, source: string): Scenario {
  const file = new Fields(parseDocument(content, source), source, `steps: [${STEP_EXAMPLE}]`);
  file.checkVersion();
  file.allowOnly(["version", "name", "stake", "timeLimit", "steps"]);
  const terms = readTerms(file, DEFAULTS);

  const list = file.value("steps");
  if (list?.kind !== "list" || list.items.length === 0) {
    return file.fail(`"steps" must list at least one step, such as - ${STEP_EXAMPLE}`, "steps");
  }
  if (list.items.length > LIMITS.steps) file.fail(overLimit("steps", LIMITS.steps), "steps");

  const players = new Set<string>();
  const origins: string[] = [];
  let waited = 0;
  const steps = list.items.map((item, index) => {
    const fields = new Fields(item, source, STEP_EXAMPLE, `step ${index + 1}`);
    const step = readStep(fields, terms);
    for (const player of playersIn([step])) players.add(player);
    if ("wait" in step) waited += step.wait;
    if (players.size > LIMITS.players) fields.fail(overLimit("players", LIMITS.players));
    if (waited > LIMITS.wait) fields.fail(overLimit("seconds of waiting", LIMITS.wait));
    origins.push(fields.where());
    return step;
  });
  return { name: file.text("name") || basename(source), steps, origins };
}

function readStep(fields: Fields, defaults: WrittenTerms): Step {
  fields.allowOnly(ALL_KEYS);
  const wait = fields.whole("wait", LIMITS.wait, "seconds");
  if (wait !== undefined) {
    const other = ALL_KEYS.find((key) => key !== "wait" && fields.has(key));
    if (other !== undefined) fields.fail(`a wait has no "${other}". Make it a step of its own.`);
    return { wait };
  }

  const action =
    fields.choice("do", "action", ACTIONS) ??
    fields.missing("do", `Use ${listChoices(ACTIONS)}, or write { wait: 60 }.`);
  fields.allowOnly([...COMMON_KEYS, ...OWN_KEYS[action]], action);
  const common = {
    by: fields.name("by") ?? fields.missing("by", 'Name the player, as in by: "host".'),
    game: fields.name("game") ?? DEFAULTS.game,
    ...optional("expect", fields.choice("expect", "expectation", EXPECTATIONS)),
  };
  switch (action) {
    case "create": {
      const opponent = optional("opponent", fields.name("opponent"));
      return { ...common, do: action, ...readTerms(fields, defaults), ...opponent };
    }
    case "join":
      return { ...common, do: action, ...optional("stake", readStake(fields)) };
    case "move": {
      const read = (key: string): number =>
        fields.whole(key, LIMITS.rowOrCol) ??
        fields.missing(key, "A move has a row and a col, each from 0 to 2.");
      return { ...common, do: action, row: read("row"), col: read("col") };
    }
    default:
      return { ...common, do: action };
  }
}

function readTerms(fields: Fields, defaults: WrittenTerms): WrittenTerms {
  return {
    stake: readStake(fields) ?? defaults.stake,
    timeLimit: fields.whole("timeLimit", LIMITS.timeLimit, "seconds") ?? defaults.timeLimit,
  };
}

function readStake(fields: Fields): string | undefined {
  const rule = { decimals: LIMITS.stakeDecimals, max: LIMITS.stake, unit: "coins" };
  return fields.decimal("stake", rule);
}

function optional<Key extends string>(key: Key, value?: string): { [K in Key]?: string } {
  return value === undefined ? {} : ({ [key]: value } as Record<Key, string>);
}

function overLimit(what: string, limit: number): string {
  return `more ${what} than the limit of ${limit.toLocaleString("en-US")}. Split the scenario up.`;
}
