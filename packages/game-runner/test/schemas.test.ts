import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Ajv } from "ajv";
import { expect, it } from "vitest";
import { parse } from "yaml";
import { SCHEMAS } from "../schemas/schemas.ts";

const ROOT = join(import.meta.dirname, "../../..");
const valid = (schema, text) => new Ajv().validate(SCHEMAS[schema], parse(text));

it.each(Object.entries(SCHEMAS))("publishes the present %s schema", async (name, schema) => {
  const published = join(ROOT, "schema", `${name}.schema.json`);
  await expect(`${JSON.stringify(schema, null, 2)}\n`).toMatchFileSnapshot(published);
});

it.each([
  ["scenario", "examples"],
  ["profile", "examples/profiles"],
])("the %s schema accepts the files in %s", (schema, folder) => {
  const files = readdirSync(join(ROOT, folder)).filter((file) => file.endsWith(".yaml"));
  expect(files).not.toEqual([]);
  for (const file of files)
    expect(valid(schema, readFileSync(join(ROOT, folder, file), "utf8"))).toBe(true);
});

it.each([
  ["scenario", "steps: [{ by: a, do: mvoe }]"],
  ["scenario", "steps: [{ by: a, do: move, row: 1 }]"],
  ["scenario", "steps: [{ by: a, do: join, row: 1 }]"],
  ["profile", "stateful: { baseFee: cheap }"],
])("the %s schema refuses %s", (schema, text) => {
  expect(valid(schema, text)).toBe(false);
});
