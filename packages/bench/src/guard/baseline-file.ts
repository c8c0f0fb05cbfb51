/** The file that `--save` writes and `--check` reads, for `study` and for `record`. */
import { statSync } from "node:fs";
import { InputError, isJsonObject } from "@paradigms/shared-ledger";
import { type OutputKind, parsedBy, writeOutput } from "../files/index.ts";
import { decodeText, readSmallFile } from "../input/text.ts";
import { PLATFORMS } from "../platforms.ts";
import { type BaselineFormat, idOf } from "./changes.ts";

export interface Baseline<Entry> {
  /** The `--size` that a study was measured at. */
  readonly size?: number | undefined;
  /** Of Ethereum's figures. Undefined only where there are none. */
  readonly hardfork: string | undefined;
  readonly entries: readonly Entry[];
}

/** The first baselines named no fork. */
const UNNAMED_FORK = "osaka";

export function baselineKind<Entry>(format: BaselineFormat<Entry>): OutputKind {
  return {
    name: `a baseline of ${format.command} that can be read`,
    recognises: parsedBy((content, path) => parse(format, content, path)),
  };
}

export async function readBaseline<Entry>(
  format: BaselineFormat<Entry>,
  path: string,
): Promise<Baseline<Entry>> {
  return parse(format, await readSmallFile(path), path);
}

/** The baseline that a save would add to, if there is one. */
export async function baselineAt<Entry>(
  format: BaselineFormat<Entry>,
  path: string,
): Promise<Baseline<Entry> | undefined> {
  return statSync(path, { throwIfNoEntry: false })?.size ? readBaseline(format, path) : undefined;
}

/** Keeps each entry of the file that the run did not measure, and says how many those are. */
export async function saveBaseline<Entry>(
  format: BaselineFormat<Entry>,
  path: string,
  newer: Baseline<Entry>,
): Promise<number> {
  const older = await baselineAt(format, path);
  const id = (entry: Entry): string => idOf(format.placeOf(entry));
  const measured = new Set(newer.entries.map(id));
  const kept = (older?.entries ?? []).filter((entry) => !measured.has(id(entry)));
  const refusal = (how: string): InputError =>
    new InputError(
      `${path}: it has ${format.words[1]}s that this run did not measure, ${how}. Use that, or delete the file first.`,
    );
  if (kept.length > 0 && older?.size !== newer.size) throw refusal(`at --size ${older?.size}`);
  const hardfork = newer.hardfork ?? older?.hardfork;
  if (hasForks(format, kept) && older?.hardfork !== hardfork)
    throw refusal(`under --hardfork ${older?.hardfork}`);
  // In the order of the names, so that a new file differs only in what changed.
  const entries = [...kept, ...newer.entries].sort((a, b) => (id(a) < id(b) ? -1 : 1));
  const content = { schemaVersion: 1, size: newer.size, hardfork, [format.list]: entries };
  writeOutput(path, `${JSON.stringify(content, null, 2)}\n`, baselineKind(format));
  return kept.length;
}

function hasForks<Entry>(format: BaselineFormat<Entry>, entries: readonly Entry[]): boolean {
  const chains = new Set(entries.map((entry) => format.placeOf(entry).chain));
  return PLATFORMS.some(({ name, hardforks }) => hardforks && chains.has(name));
}

function parse<Entry>(
  format: BaselineFormat<Entry>,
  content: Uint8Array,
  path: string,
): Baseline<Entry> {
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
  const { schemaVersion, size, hardfork, [format.list]: entries } = value;
  if (Number(schemaVersion) > 1) {
    throw new InputError(
      `${path}: this baseline has version ${schemaVersion}, and only 1 is known. Upgrade paradigms.`,
    );
  }
  if (schemaVersion !== 1 || !Array.isArray(entries)) {
    throw fault(
      `this is not a baseline of ${format.command}: it lacks "schemaVersion" or "${format.list}".`,
    );
  }
  const forks: unknown[] = [undefined, ...PLATFORMS.flatMap(({ hardforks = [] }) => hardforks)];
  if (!forks.includes(hardfork)) throw fault('"hardfork" is damaged.');
  if (format.hasSize && !Number.isInteger(size)) throw fault('"size" is missing or damaged.');
  for (const [at, entry] of entries.entries()) {
    const cause = isJsonObject(entry) ? format.faultOf(entry) : "is damaged";
    if (cause !== undefined) throw fault(`entry ${at + 1} of "${format.list}" ${cause}.`);
  }
  return {
    size: format.hasSize ? Number(size) : undefined,
    hardfork: hasForks(format, entries) ? String(hardfork ?? UNNAMED_FORK) : undefined,
    entries,
  };
}
