/** `record`: capture a command's executions to a recording, and then analyse that. */
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { InputError } from "@paradigms/shared-ledger";
import { writeOutput } from "../files/index.ts";
import { type Override, withOverrides } from "../input/profile.ts";
import { PLATFORMS, selectPlatforms } from "../platforms.ts";
import { type AnalyseOptions, analyse } from "./analyse.ts";
import { type CaptureOptions, capture } from "./capture.ts";
import { RECORDING_FILE } from "./recording-writer.ts";
import type { RecordReport } from "./report.ts";

export interface RecordOptions extends CaptureOptions, AnalyseOptions {
  /** Where the recording is kept. */
  readonly keep?: string | undefined;
  /** Kept recordings, which are reported on in place of a command. */
  readonly from?: readonly string[] | undefined;
  readonly overrides?: readonly Override[] | undefined;
}

export async function record(options: RecordOptions): Promise<RecordReport> {
  const { command, chains, keep, from, overrides = [], signal } = options;
  const runners = PLATFORMS.filter((platform) => platform.runsOwnVm?.(command));
  const platforms = (
    chains === undefined && runners.length > 0 ? runners : selectPlatforms(chains)
  ).map((platform) => withOverrides(platform, overrides));
  if (from !== undefined) {
    const paths = [...new Map(from.map((path) => [resolve(path), path])).values()];
    return requireCalls(await analyse(platforms, paths, options), "the recording has", []);
  }
  const folder = mkdtempSync(join(tmpdir(), "paradigms-record-"));
  const path = join(folder, "recording.jsonl");
  const clean = (): void => rmSync(folder, { recursive: true, force: true });
  process.on("exit", clean);
  try {
    const causes = await capture(platforms, { folder, path }, options);
    if (keep !== undefined && !(signal.aborted && command.length > 0)) {
      writeOutput(keep, { copyOf: path }, RECORDING_FILE);
      options.say(`Wrote ${keep}`);
    }
    const report = await analyse(platforms, [path], options);
    return requireCalls(report, command.length > 0 ? "the command sent" : "there was", causes);
  } finally {
    process.off("exit", clean);
    clean();
  }
}

/** A report of nothing would pass for a clean one. */
function requireCalls(report: RecordReport, who: string, causes: readonly string[]): RecordReport {
  const { status, functions, deployments, breaks, unseen, notes } = report;
  if (status !== 0 || functions.length + deployments.length + breaks.length > 0) return report;
  const lost = unseen.map(({ reason, count }) => `Not measured (${count}): ${reason}.`);
  const start = `${who} no transaction that called a contract${lost.length > 0 ? " and could be measured" : ""}.`;
  throw new InputError([start, ...lost, ...notes, ...(lost.length > 0 ? [] : causes)].join(" "));
}
