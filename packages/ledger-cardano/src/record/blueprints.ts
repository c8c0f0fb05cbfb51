/** Names from CIP-57 blueprints: of scripts, their redeemers and their datums. */
import { readFileSync, statSync } from "node:fs";
import { basename, relative, resolve } from "node:path";
import {
  type Capture,
  fieldsOf,
  InputError,
  isJsonObject,
  messageOf,
} from "@paradigms/shared-ledger";
import { projectFiles } from "@paradigms/shared-ledger/server";
import type { Redeemer } from "../decoded-transaction.ts";
import { constructorOf } from "../inspect/script-runs.ts";

const FILES = {
  marker: "aiken.toml",
  wanted: /\.json$/,
  skipped: /\/(build|dist|target)$/,
};
const LARGEST = 2 ** 23;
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
  /** Its title without the module, unless its blueprint has another validator of that name. */
  readonly name: string;
  readonly hash: string;
  /** Before any parameters are applied. */
  readonly code: string;
  readonly parameters: number;
  readonly handlers: Handler[];
}

export interface BlueprintContext {
  readonly validators: readonly Validator[];
}

/** The blueprints among what the user named with `--program`. @throws InputError for one that is none. */
export function namedBlueprints(root: string, programs: readonly string[]): string[] {
  const files = programs.flatMap((file) => (/^[^=]*\.json$/.test(file) ? resolve(root, file) : []));
  for (const file of files) read(root, file);
  return files;
}

/** Those that the user named, and then the project's, whatever they are called. `plutus.json` comes first. */
export function captureBlueprints(root: string, named: readonly string[], capture: Capture): void {
  const found = projectFiles(root, FILES);
  const usual = found.filter((file) => basename(file) === "plutus.json");
  for (const file of new Set([...named, ...usual, ...found])) {
    try {
      if (!usual.includes(file) && statSync(file).size > LARGEST) continue;
      capture.context({ validators: read(root, file) } satisfies BlueprintContext);
      capture.dependsOn(file);
    } catch (fault) {
      if (usual.includes(file)) capture.note(messageOf(fault));
    }
  }
}

/** One for each script, with the handlers of all its purposes. */
export function joinValidators(contexts: readonly BlueprintContext[]): Validator[] {
  const found = new Map<string, Validator>();
  for (const validator of contexts.flatMap(({ validators }) => validators)) {
    const same = found.get(validator.hash);
    if (same) same.handlers.push(...validator.handlers);
    else found.set(validator.hash, validator);
  }
  return [...found.values()];
}

function read(root: string, file: string): Validator[] {
  try {
    return validatorsIn(JSON.parse(new TextDecoder().decode(readFileSync(file))));
  } catch {
    throw new InputError(`${relative(root, file)} cannot be read as a CIP-57 blueprint.`);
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
  const all = validators.flatMap(
    ({ title, hash, compiledCode, parameters = [], datum, redeemer }) => {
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
    },
  );
  const short = (title: string): string => title.replace(/^.*\./, "");
  return all.map(({ title, ...rest }) => {
    const isShared = all.some(
      (other) => other.title !== title && short(other.title) === short(title),
    );
    return { ...rest, title, name: isShared ? title : short(title) };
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
