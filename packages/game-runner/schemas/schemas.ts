/** JSON Schemas for editors. They describe the usual spelling; the readers accept more. */

import { MAX_NAME_LENGTH } from "@paradigms/bench/input/fields.ts";
import { LARGEST_PARAMETER } from "@paradigms/bench/input/profile.ts";
import { ACTIONS } from "@paradigms/shared-game";
import { PARADIGMS } from "../src/paradigms.ts";
import { COMMON_KEYS, OWN_KEYS } from "../src/scenario/parse.ts";
import { DEFAULTS, EXPECTATIONS, LIMITS } from "../src/scenario/scenario.ts";

type Schema = Readonly<Record<string, unknown>>;

function closed(properties: Readonly<Record<string, unknown>>, required: string[] = []): Schema {
  return { type: "object", properties, required, additionalProperties: false };
}

function file(title: string, properties: Schema, required?: string[]): Schema {
  const head = {
    $schema: { type: "string" },
    version: { enum: [1, "1"], description: "The version of the format." },
    name: { type: "string" },
  };
  const body = closed({ ...head, ...properties }, required);
  return { $schema: "http://json-schema.org/draft-07/schema#", title, ...body };
}

function number(description: string, maximum: number, decimals = 0): Schema {
  const inQuotes = decimals === 0 ? "^\\d+$" : `^\\d+(\\.\\d{1,${decimals}})?$`;
  const bare = { type: decimals === 0 ? "integer" : "number", minimum: 0, maximum };
  return { description, anyOf: [bare, { type: "string", pattern: inQuotes }] };
}

function name(description: string): Schema {
  return { description, type: "string", minLength: 1, maxLength: MAX_NAME_LENGTH };
}

function scenarioSchema(): Schema {
  const fields: Schema = {
    by: name("The player who acts. Any name is a player."),
    game: { ...name("Picks one of several games."), default: DEFAULTS.game },
    expect: { description: "What each chain must answer.", enum: EXPECTATIONS },
    opponent: name("The only player who may join."),
    stake: number("In each chain's own coin.", LIMITS.stake, LIMITS.stakeDecimals),
    timeLimit: number("Seconds for each move.", LIMITS.timeLimit),
    row: number("0 to 2. The chain refuses a higher one.", LIMITS.rowOrCol),
    col: number("0 to 2. The chain refuses a higher one.", LIMITS.rowOrCol),
  };
  const actions = ACTIONS.map((action) => {
    const own = [...COMMON_KEYS, ...OWN_KEYS[action]].map((key) => [key, fields[key]]);
    const required = ["by", "do", ...(action === "move" ? OWN_KEYS.move : [])];
    return closed({ ...Object.fromEntries(own), do: { const: action } }, required);
  });
  const wait = closed({ wait: number("Seconds to let pass.", LIMITS.wait) }, ["wait"]);
  const steps = {
    type: "array",
    minItems: 1,
    maxItems: LIMITS.steps,
    items: { oneOf: [...actions, wait] },
  };
  const { stake, timeLimit } = fields;
  return file("TicTacToe Paradigms scenario", { stake, timeLimit, steps }, ["steps"]);
}

function profileSchema(): Schema {
  const sections = PARADIGMS.flatMap((paradigm) => {
    const keys = Object.entries(paradigm.network.parameters).map(
      ([key, { description, unit, decimals }]) => [
        key,
        number(`${description} (${unit})`, LARGEST_PARAMETER, decimals),
      ],
    );
    return [
      [paradigm.networkName, closed(Object.fromEntries(keys))],
      [paradigm.name, { $ref: `#/properties/${paradigm.networkName}` }],
    ];
  });
  return file("TicTacToe Paradigms network profile", Object.fromEntries(sections));
}

export const SCHEMAS = { scenario: scenarioSchema(), profile: profileSchema() };
