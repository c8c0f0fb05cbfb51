import { availableParallelism } from "node:os";
import type { Tinypool } from "tinypool";
import type { OnProgress } from "../progress.ts";
import { type Fault, join, type Outcome, outcomesOf } from "./analyze-worker.ts";
import { inOrder } from "./in-order.ts";
import { type AnalyzeOptions, joinerOf, type Measured } from "./measure.ts";
import { type Group, PartGroups } from "./part-groups.ts";
import type { AnalyzeReport, BlockReport, FileError } from "./report.ts";
import { listSources, nameOf, type Source } from "./sources.ts";
import { SpillFile } from "./spill-file.ts";
import { reportOf } from "./summary.ts";

export interface AnalyzeFilesOptions extends AnalyzeOptions {
  /** How many files to read at once. By default, as many as pay for their threads. */
  readonly jobs?: number | undefined;
  readonly onProgress?: OnProgress;
}

const MAX_DEFAULT_JOBS = 8;
/** A thread takes about as long to start as these take to measure. */
const FILES_FOR_A_JOB = 8;
/** A thread hands over all of a file's results at once, so a longer file is read by the main one. */
const LARGEST_FOR_A_JOB = 64 * 2 ** 20;

/** Where an entry stands. */
interface Origin {
  readonly file: { readonly name: string; entries: number; usable: boolean };
  /** From 1. */
  readonly entry: number;
  readonly body?: (() => Uint8Array) | undefined;
}

/** A block or a fault, at the place of its first entry. */
interface Result {
  readonly outcome: Measured | Fault;
  readonly origins: readonly Origin[];
  readonly repeats: readonly Origin[];
}

/** Measures files, folders and `-`. A bad file is an entry of `errors`, and stops nothing. */
export async function analyzeFiles(
  paths: readonly string[],
  { jobs, onProgress, ...options }: AnalyzeFilesOptions = {},
): Promise<AnalyzeReport> {
  const sources = listSources(paths);
  const worthwhile = Math.floor(sources.length / FILES_FOR_A_JOB);
  const wanted = jobs ?? Math.min(availableParallelism(), MAX_DEFAULT_JOBS, worthwhile);
  const count = Math.min(wanted, sources.length);
  const pool = count < 2 ? undefined : await startPool(count);
  const ahead = pool === undefined ? 1 : 4 * count;
  const spill = new SpillFile();

  const read = async (
    source: Source,
  ): Promise<[Source, Iterable<Outcome> | AsyncIterable<Outcome>]> => [
    source,
    pool === undefined || source.size === null || source.size > LARGEST_FOR_A_JOB
      ? outcomesOf(source, options)
      : await pool.run({ subject: source, options }, { name: "readFile" }),
  ];
  const finish = async (found: Result | Group<Origin>): Promise<Result> => {
    if ("outcome" in found) return found;
    const subject = found.parts.map(({ origin, ...part }) => ({ ...part, body: origin.body?.() }));
    const outcome = await (pool?.run({ subject, options }, { name: "join" }) ??
      join({ subject, options }));
    return { outcome, origins: found.parts.map(({ origin }) => origin), repeats: found.repeats };
  };
  try {
    // Files are read ahead but taken in order, so that parts are grouped alike on every run.
    const found = await gather(inOrder(sources, ahead, read), spill, (done) =>
      onProgress?.(done, sources.length, "files"),
    );
    const results: Result[] = [];
    for await (const result of inOrder(found, ahead, finish)) {
      results.push(result);
      onProgress?.(results.length, found.length, "blocks");
    }
    return await reportOf(blocksOf(results), errorsOf(results));
  } finally {
    spill.close();
    await pool?.destroy();
  }
}

async function startPool(count: number): Promise<Tinypool> {
  const { startWorkers } = await import("../workers.ts");
  return startWorkers("analyze-worker", import.meta.url, { count, runtime: "worker_threads" });
}

/** Any part may come last, so a block's parts wait in the spill file until every file has been read. */
async function gather(
  files: AsyncIterable<[Source, Iterable<Outcome> | AsyncIterable<Outcome>]>,
  spill: SpillFile,
  onProgress: (files: number) => void,
): Promise<(Result | Group<Origin>)[]> {
  const found: (Result | Group<Origin>)[] = [];
  const groups = new PartGroups<Origin>();
  let done = 0;
  for await (const [source, outcomes] of files) {
    const file = { name: nameOf(source), entries: 0, usable: false };
    for await (const outcome of outcomes) {
      const origin = { file, entry: ++file.entries };
      file.usable ||= !("fault" in outcome);
      if ("part" in outcome) {
        const { part } = outcome;
        const started = groups.add(part, await joinerOf(part.paradigm), (isNew) =>
          isNew ? { ...origin, body: spill.put(part.body as Uint8Array) } : origin,
        );
        if (started !== undefined) found.push(started);
      } else found.push({ outcome, origins: [origin], repeats: [] });
      onProgress(done);
    }
    onProgress(++done);
  }
  return found;
}

/** A block that was given more than once stands once, with a note. */
function blocksOf(results: readonly Result[]): BlockReport[] {
  const blocks = new Map<
    unknown,
    { block: BlockReport; origins: readonly Origin[]; repeats: Origin[] }
  >();
  for (const result of results) {
    const { outcome, origins, repeats } = result;
    if ("fault" in outcome) continue;
    const first = blocks.get(outcome.identity ?? result);
    if (first !== undefined) first.repeats.push(...origins, ...repeats);
    else
      blocks.set(outcome.identity ?? result, {
        block: outcome.block,
        origins,
        repeats: [...repeats],
      });
  }
  return [...blocks.values()].map(({ block, origins, repeats: [again, ...more] }) => {
    const others = more.length > 0 ? ` and ${more.length} more` : "";
    const notes = again && [`It is given again in ${again.file.name}${others}, and counted once.`];
    return {
      ...block,
      files: namesOf(origins),
      ...((origins[0]?.file.entries ?? 0) > 1 && { entry: origins[0]?.entry }),
      notes: notes ? [...block.notes, ...notes] : block.notes,
    };
  });
}

function errorsOf(results: readonly Result[]): FileError[] {
  return results.flatMap(({ outcome, origins }) => {
    const [first] = origins;
    if (!("fault" in outcome) || first === undefined) return [];
    if (outcome.aside && first.file.usable) return [];
    const place = first.file.entries > 1 ? `entry ${first.entry}: ` : "";
    return { file: namesOf(origins).join(" and "), message: place + outcome.fault };
  });
}

function namesOf(origins: readonly Origin[]): string[] {
  return [...new Set(origins.map(({ file }) => file.name))];
}
