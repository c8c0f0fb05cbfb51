import { Document, isMap, isSeq } from "yaml";
import { DEFAULTS, type Scenario, type Step } from "./scenario.ts";

/** A scenario as a YAML file, one step a line, without the values that are defaults. */
export function formatScenario({ name, steps }: Scenario): string {
  const written = { version: 1, name, steps: steps.map(writeStep) };
  const document = new Document(written, { aliasDuplicateObjects: false });
  const list = document.get("steps");
  for (const step of isSeq(list) ? list.items : []) if (isMap(step)) step.flow = true;
  return document.toString({ lineWidth: 0 });
}

function writeStep(step: Step): object {
  if ("wait" in step) return step;
  const { by, do: action, game, expect, ...rest } = step;
  const fields: Record<string, unknown> = { by, do: action, game, ...rest, expect };
  for (const [key, value] of Object.entries(DEFAULTS)) {
    // A join's default is its game's stake, whatever that is.
    if (fields[key] === value && (key === "game" || action === "create")) delete fields[key];
  }
  return fields;
}
