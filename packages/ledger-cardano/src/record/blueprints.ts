/** Names from CIP-57 blueprints: of scripts, their redeemers and their datums. */
import { readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fieldsOf, InputError, isJsonObject } from "@paradigms/shared-ledger";
import type { Redeemer } from "../decoded-transaction.ts";
import { constructorOf } from "../inspect/script-runs.ts";

const SKIPPED = /^(\.|(node_modules|build|dist|target)$)/;
const DEEPEST = 6;
const PURPOSE = /\.(spend|mint|withdraw|publish|vote|propose|else)$/;

type Schema = Record<string, unknown>;

/** One purpose of a validator. Aiken lists each apart, all with one hash. */
interface Handler {
  readonly purpose: string | undefined;
  readonly datum: Schema | undefined;
  readonly redeemer: Schema | undefined;
}

export interface Validator {
  /** `module.validator` */
  readonly title: string;
  readonly hash: string;
  /** Before any parameters are applied. */
  readonly code: string;
  readonly parameters: number;
  readonly handlers: Handler[];
}

/** From each `plutus.json` under `root`, and from the files that the user named. */
export function readBlueprints(
  root: string,
  named: readonly string[],
  notes: string[],
): Validator[] {
  const found = new Map<string, Validator>();
  const given = named.map((file) => resolve(root, file));
  for (const file of new Set([...given, ...filesUnder(root, DEEPEST)])) {
    try {
      const text = readFileSync(file, "utf8").replace(/^\uFEFF/, "");
      for (const validator of validatorsIn(JSON.parse(text))) {
        const same = found.get(validator.hash);
        if (same) same.handlers.push(...validator.handlers);
        else found.set(validator.hash, validator);
      }
    } catch {
      const fault = `${file} cannot be read as a CIP-57 blueprint.`;
      if (given.includes(file)) throw new InputError(fault);
      notes.push(fault);
    }
  }
  return [...found.values()];
}

function filesUnder(folder: string, depth: number): string[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
      .sort((a, b) => (a.name < b.name ? -1 : 1))
      .flatMap((entry) => {
        const path = join(folder, entry.name);
        if (!entry.isDirectory()) return entry.name === "plutus.json" ? path : [];
        return depth === 0 || SKIPPED.test(entry.name) ? [] : filesUnder(path, depth - 1);
      });
  } catch {
    return [];
  }
}

function validatorsIn({ validators, definitions = {} }: Record<string, unknown>): Validator[] {
  if (!Array.isArray(validators)) throw new TypeError("It lists no validators.");
  const schemaOf = (argument: unknown): Schema | undefined => {
    const { schema } = fieldsOf(argument);
    if (!isJsonObject(schema)) return undefined;
    if (typeof schema.$ref !== "string") return schema;
    const name = schema.$ref.replace("#/definitions/", "").replaceAll("~1", "/");
    return fieldsOf(fieldsOf(definitions)[name.replaceAll("~0", "~")]);
  };
  return validators.flatMap(({ title, hash, compiledCode, parameters = [], datum, redeemer }) => {
    if (typeof hash !== "string" || typeof compiledCode !== "string") return [];
    // Before Aiken 1.1 a title has no purpose, and its validator may be called `spend`.
    const purpose = title.split(".").length > 2 ? PURPOSE.exec(title)?.[1] : undefined;
    return {
      title: purpose ? title.replace(PURPOSE, "") : title,
      hash,
      code: compiledCode,
      parameters: parameters.length,
      handlers: [{ purpose, datum: schemaOf(datum), redeemer: schemaOf(redeemer) }],
    };
  });
}

/** The redeemer's constructor, or else its purpose. */
export function functionName(validator: Validator | undefined, redeemer: Redeemer): string {
  const { purpose } = redeemer;
  const index = constructorOf(redeemer.data);
  const handlers = validator?.handlers ?? [];
  const own =
    handlers.find((each) => each.purpose === purpose) ??
    handlers.find((each) => !each.purpose && Boolean(each.datum) === (purpose === "spend"));
  const constructors = constructorsOf(own);
  const title = constructors.find((each) => each.index === index)?.title;
  if (index === undefined) return purpose;
  if (typeof title !== "string") {
    return constructors.length === 1 ? purpose : `${purpose}, constructor ${index}`;
  }
  const isShared = handlers.some(
    (other) =>
      other.purpose !== own?.purpose && constructorsOf(other).some((each) => each.title === title),
  );
  return isShared ? `${title} (${purpose})` : title;
}

/** The type of its datum. */
export function datumName(validator: Validator | undefined): string | undefined {
  const title = validator?.handlers.find(({ datum }) => datum)?.datum?.title;
  return typeof title === "string" && !/^(Data|Unit)$/.test(title) ? title : undefined;
}

function constructorsOf(handler: Handler | undefined): Schema[] {
  const schema = handler?.redeemer;
  const listed = schema?.anyOf ?? schema?.oneOf ?? [schema];
  return Array.isArray(listed) ? listed.filter((each) => each?.dataType === "constructor") : [];
}
