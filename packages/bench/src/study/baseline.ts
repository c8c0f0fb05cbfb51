/** The file that `--save` writes and `--check` reads: the figures that a change can make worse. */
import { InputError, isJsonObject } from "@paradigms/shared-ledger";
import { type OutputKind, parsedBy } from "../files/index.ts";
import { decodeText, readSmallFile } from "../input/text.ts";
import { hardforkIn } from "../platforms.ts";
import type { Spread, StudiesReport, WorkloadResult } from "./report.ts";

export interface Baseline {
  readonly schemaVersion: 1;
  /** The `--size` that it was measured at. */
  readonly size: number;
  /** Of Ethereum's figures. A baseline without it is of `osaka`. */
  readonly hardfork?: string | undefined;
  readonly workloads: readonly BaselineEntry[];
}

export interface BaselineEntry {
  readonly study: string;
  readonly workload: string;
  readonly chain: string;
  /** Whole numbers in decimal, by name: `acceptedAtOnce`, `gas.median`. */
  readonly figures: Readonly<Record<string, string>>;
  /** The state that its transactions conflict on. A baseline may be without it. */
  readonly hottest?: readonly string[];
}

export type Place = Pick<BaselineEntry, "study" | "workload" | "chain">;

/** Every entry has these. The costs are missing only where no transaction reached a block. */
const REQUIRED = ["submitted", "acceptedAtOnce", "longestChain", "rebuilds"];

export const BASELINE_FILE: OutputKind = {
  name: "a baseline that can be read",
  recognises: parsedBy(parseBaseline),
};

export function baselineOf({ studies, about }: StudiesReport, size: number): Baseline {
  const workloads = studies.flatMap(({ name: study, workloads }) =>
    workloads.flatMap(({ name: workload, chains }) =>
      Object.entries(chains).map(([chain, result]) => ({
        study,
        workload,
        chain,
        figures: figuresOf(result),
        hottest: [...new Set(result.hottest.map(({ name }) => name))],
      })),
    ),
  );
  return { schemaVersion: 1, size, hardfork: hardforkIn({ about }), workloads };
}

export function idOf({ study, workload, chain }: Place): string {
  return JSON.stringify([study, workload, chain]);
}

/** `newer`, and in their old places the entries of `older` that it did not measure. */
export function merged(older: Baseline, newer: Baseline): Baseline {
  const entries = [...older.workloads, ...newer.workloads].map(
    (each) => [idOf(each), each] as const,
  );
  return {
    ...newer,
    hardfork: newer.hardfork ?? older.hardfork,
    workloads: [...new Map(entries).values()],
  };
}

export async function readBaseline(path: string): Promise<Baseline> {
  return parseBaseline(await readSmallFile(path), path);
}

/** What the baselines of `study` and `record` have in common. */
export function openBaseline(
  content: Uint8Array,
  path: string,
): { value: Readonly<Record<string, unknown>>; fault: (cause: string) => InputError } {
  const text = decodeText(content, path);
  const fault = (cause: string): InputError =>
    new InputError(`${path}: ${cause} Write a baseline with --save.`);
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    // The parser's own message quotes the file, which could be a key.
    const hasMarkers = /^(<{7}|>{7}) /m.test(text);
    throw fault(
      `this is not JSON${hasMarkers ? ": it holds the markers of a merge conflict" : ""}.`,
    );
  }
  if (!isJsonObject(value)) throw fault("this is not a baseline.");
  if (Number(value.schemaVersion) > 1) {
    throw new InputError(
      `${path}: this baseline has version ${value.schemaVersion}, and only 1 is known. Upgrade paradigms.`,
    );
  }
  if (value.hardfork !== undefined && typeof value.hardfork !== "string")
    throw fault('"hardfork" is damaged.');
  return { value, fault };
}

function parseBaseline(content: Uint8Array, path: string): Baseline {
  const { value, fault } = openBaseline(content, path);
  const { schemaVersion, size, workloads } = value;
  if (schemaVersion !== 1 || !Number.isInteger(size) || !Array.isArray(workloads)) {
    throw fault('this is not a baseline: it lacks "schemaVersion", "size" or "workloads".');
  }
  const damaged = workloads.findIndex((each) => !isEntry(each));
  if (damaged >= 0) throw fault(`entry ${damaged + 1} of "workloads" is damaged.`);
  for (const { study, workload, figures } of workloads as BaselineEntry[]) {
    const lacking = REQUIRED.find((name) => !(name in figures));
    if (lacking !== undefined) throw fault(`${study}: ${workload} lacks the figure "${lacking}".`);
  }
  return {
    schemaVersion,
    size: Number(size),
    hardfork: value.hardfork as string | undefined,
    workloads,
  };
}

function isEntry(entry: unknown): entry is BaselineEntry {
  return (
    isJsonObject(entry) &&
    [entry.study, entry.workload, entry.chain].every((each) => typeof each === "string") &&
    isJsonObject(entry.figures) &&
    (entry.hottest === undefined ||
      (Array.isArray(entry.hottest) && entry.hottest.every((each) => typeof each === "string"))) &&
    Object.values(entry.figures).every((each) => /^-?\d+$/.test(String(each)))
  );
}

function figuresOf({
  submitted,
  acceptedAtOnce,
  longestChain,
  rebuilds,
  cost,
  batch,
}: WorkloadResult): Record<string, string> {
  const spreads: Record<string, Spread<string | number>> = cost === null
    ? {}
    : { ...cost.units, fee: cost.fee, deposit: cost.deposit };
  const figures = [
    ...Object.entries({ submitted, acceptedAtOnce, longestChain, rebuilds: rebuilds.performed }),
    ["accepted", acceptedAtOnce + rebuilds.accepted],
    ...(batch ? [["largestBatch", batch.largest]] : []),
    ...Object.entries(spreads).flatMap(([name, spread]) =>
      Object.entries(spread).map(([which, value]) => [`${name}.${which}`, value]),
    ),
  ];
  return Object.fromEntries(figures.map(([name, value]) => [name, String(value)]));
}
