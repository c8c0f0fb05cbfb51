/** Runs a project's command, and writes what it executes to a recording. */
import { once } from "node:events";
import { mkdtempSync } from "node:fs";
import { join } from "node:path";
import {
  defaultProfile,
  InputError,
  type Platform,
  type Recorder,
  type RecorderOptions,
} from "@paradigms/shared-ledger";
import { INTERRUPTED, runCommand } from "./command.ts";
import { preloading, requireUnset, writeEnvironment } from "./environment.ts";
import { RecordingWriter } from "./recording-writer.ts";

export interface CaptureOptions extends Omit<RecorderOptions, "scratch" | "capture" | "profile"> {
  /** As the user named them. */
  readonly chains: readonly string[] | undefined;
  readonly quiet: boolean;
}

/** Gives the reasons for which nothing may have been seen. */
export async function capture(
  platforms: readonly Platform[],
  { folder, path }: { readonly folder: string; readonly path: string },
  options: CaptureOptions,
): Promise<string[]> {
  const { root, command, signal, say } = options;
  if (options.port && platforms.length > 1) {
    throw new InputError(
      "--port is of one ledger. Say which with --chain, or use --port 0 for free ports.",
    );
  }
  const writer = new RecordingWriter(path, root);
  const recorders = new Map<Platform, Recorder>();
  try {
    for (const platform of platforms) {
      const recorder = await platform.recorder?.({
        ...options,
        scratch: mkdtempSync(join(folder, "c")),
        profile: defaultProfile(platform.network),
        capture: writer.captureFor(platform.name),
      });
      if (recorder) recorders.set(platform, recorder);
    }
    const all = [...recorders.values()];
    const environment = Object.assign({}, ...all.map((each) => each.environment));
    let status = 0;
    if (command.length > 0) {
      if (options.chains === undefined) requireUnset(recorders);
      const preloads = all.flatMap((each) => each.preloads ?? []);
      Object.assign(environment, preloading(preloads, folder));
      const run = all.find((each) => each.run)?.run;
      status = await (run?.() ?? runCommand(command, { ...options, environment }));
    } else {
      for (const [{ networkName }, { url }] of recorders) say(`${networkName}: ${url}`);
      say(`For your tools' environment: source ${writeEnvironment(folder, environment)}`);
      say("Press Ctrl-C for the report.");
      // The endpoints alone do not keep the process alive.
      const alive = setInterval(() => {}, 2 ** 30);
      if (!signal.aborted) await once(signal, "abort");
      clearInterval(alive);
    }
    for (const recorder of all) await recorder.finish();
    writer.end(status || (signal.aborted && command.length > 0 ? INTERRUPTED : 0));
    return command.length > 0 ? all.map(({ ifSilent }) => ifSilent) : [];
  } finally {
    writer.end(INTERRUPTED);
    for (const recorder of recorders.values()) await recorder.close();
  }
}
