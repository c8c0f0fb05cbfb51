/** Checks what a study's module gave, which no compiler may have seen. */
import { InputError, isJsonObject } from "@paradigms/shared-ledger";
import { listChoices, quote } from "../input/wording.ts";
import { PLATFORMS } from "../platforms.ts";
import type { ChainStudy, Workload } from "./definition.ts";
import type { Traffic } from "./mix.ts";

const MAX_SIZE = 10_000;

export interface CheckedStudy {
  readonly name: string;
  /** By chain name, in the usual order. */
  readonly chains: ReadonlyMap<string, ChainStudy<object, unknown>>;
}

export function checkStudy(study: unknown, defaultName: string): CheckedStudy {
  const networks = PLATFORMS.map(({ networkName }) => networkName);
  const example = `Write export default { name: "…", async ${networks[0]}(tools) { … } }.`;
  if (!isJsonObject(study)) {
    throw new InputError(`its default export is ${kindOf(study)}, not a study. ${example}`);
  }
  const { name = defaultName } = study;
  if (typeof name !== "string") throw new InputError(`"name" is ${kindOf(name)}, not text.`);
  const stray = Object.keys(study).find(
    (key) => typeof study[key] === "function" && !networks.includes(key),
  );
  if (stray !== undefined) {
    throw new InputError(`unknown chain ${quote(stray)}. Use ${listChoices(networks)}.`);
  }

  const chains = new Map<string, ChainStudy<object, unknown>>();
  for (const { name: chain, networkName } of PLATFORMS) {
    const part = study[networkName];
    if (typeof part === "function") chains.set(chain, part.bind(study));
    else if (part !== undefined) {
      throw new InputError(`"${networkName}" is ${kindOf(part)}, not a function. ${example}`);
    }
  }
  if (chains.size > 0) return { name, chains };
  throw new InputError(`it has no function for ${listChoices(networks)}. ${example}`);
}

export function checkWorkloads(workloads: unknown): [string, unknown][] {
  const entries = isJsonObject(workloads) ? Object.entries(workloads) : [];
  if (entries.length > 0) return entries;
  const given = isJsonObject(workloads) ? "no workload" : kindOf(workloads);
  throw new InputError(`it returned ${given}. Return { "a name": (i) => the i-th transaction }.`);
}

/** `all` are the study's workloads, of which a mix names some. */
export function checkWorkload(given: unknown, all: readonly [string, unknown][]): Traffic {
  if (!isJsonObject(given) || given.mix === undefined) return checkPlain(given);
  const { mix, seed = 1, ...rest } = given;
  if (!Number.isSafeInteger(seed)) throw new InputError(`"seed" must be a whole number.`);
  const plain = new Map(all.filter(([, each]) => !isJsonObject(each) || each.mix === undefined));
  const kinds = Object.entries(isJsonObject(mix) ? mix : {}).map(([name, weight]) => {
    if (!plain.has(name)) {
      throw new InputError(
        `"mix" names ${quote(name)}. Use ${listChoices([...plain.keys()].map(quote))}.`,
      );
    }
    if (typeof weight !== "number" || !(weight > 0 && Number.isFinite(weight))) {
      throw new InputError(`the weight of ${quote(name)} must be a number above 0.`);
    }
    return { name, weight, workload: checkPlain(plain.get(name)) };
  });
  if (kinds.length === 0)
    throw new InputError('"mix" needs weights by workload, such as { swap: 9, mint: 1 }.');
  return { ...checkPlain({ build: () => {}, ...rest }), mix: { kinds, seed: Number(seed) } };
}

function checkPlain(given: unknown): Workload<unknown> {
  const workload = typeof given === "function" ? { build: given } : given;
  if (!isJsonObject(workload) || typeof workload.build !== "function") {
    throw new InputError(
      `it is ${kindOf(given)}, not a function that builds the i-th transaction.`,
    );
  }
  const types = {
    description: "string",
    size: "number",
    setUp: "function",
    chained: "boolean",
    settle: "function",
    observe: "function",
  };
  for (const [key, value] of Object.entries(workload)) {
    if (key === "build" || value === undefined) continue;
    if (!Object.hasOwn(types, key)) {
      const known = listChoices(["build", ...Object.keys(types)]);
      throw new InputError(`unknown field ${quote(key)}. Use ${known}.`);
    }
    const type = types[key as keyof typeof types];
    if (typeof value !== type) throw new InputError(`"${key}" is ${kindOf(value)}, not a ${type}.`);
  }
  if (workload.size !== undefined) checkSize(workload.size);
  return workload as unknown as Workload<unknown>;
}

/** What a workload's `observe` returned, as decimal strings. */
export function checkObserved(given: unknown): Record<string, string> {
  if (!isJsonObject(given)) {
    throw new InputError(`"observe" returned ${kindOf(given)}. Return { "a name": a number }.`);
  }
  const figures = Object.entries(given).map(([name, value]) => {
    if (typeof value === "bigint" || Number.isFinite(value)) return [name, String(value)];
    const what = typeof value === "number" ? value : kindOf(value);
    throw new InputError(`"observe" gave ${what} for ${quote(name)}, not a finite number.`);
  });
  return Object.fromEntries(figures);
}

export function checkSize(size: unknown): void {
  if (Number.isInteger(size) && Number(size) >= 1 && Number(size) <= MAX_SIZE) return;
  throw new InputError(`"size" must be a whole number from 1 to 10,000, not ${String(size)}.`);
}

function kindOf(value: unknown): string {
  if (value === undefined || value === null) return "nothing";
  if (Array.isArray(value)) return "a list";
  return typeof value === "object" ? "an object" : `a ${typeof value}`;
}
