/** Runs a project's command, and reports on the calls that it makes. */
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import {
  InputError,
  type Platform,
  type Recorder,
  type RecorderOptions,
} from "@paradigms/shared-ledger";
import { PLATFORMS, pricedHead, selectPlatforms } from "../platforms.ts";
import { runCommand } from "./command.ts";
import type { RecordedFunction, RecordReport } from "./report.ts";
import { sharedState } from "./shared-state.ts";
import { FunctionTally } from "./tally.ts";

export interface RecordOptions extends Omit<RecorderOptions, "scratch" | "onCall"> {
  readonly chains: readonly string[] | undefined;
  readonly quiet: boolean;
  say(text: string): void;
}

export async function record({
  chains,
  quiet,
  say,
  ...options
}: RecordOptions): Promise<RecordReport> {
  const { command, signal } = options;
  const platforms = platformsFor(command, chains);
  if (options.port && platforms.length > 1) {
    throw new InputError(
      "--port is of one ledger. Say which with --chain, or use --port 0 for free ports.",
    );
  }
  const tallies = new Map<string, FunctionTally>();
  const recorders = new Map<Platform, Recorder>();
  const folder = mkdtempSync(join(tmpdir(), "paradigms-record-"));
  const clean = (): void => rmSync(folder, { recursive: true, force: true });
  process.on("exit", clean);
  try {
    for (const platform of platforms) {
      const recorder = await platform.recorder?.({
        ...options,
        scratch: mkdtempSync(join(folder, "c")),
        onCall(call) {
          const id = JSON.stringify([platform.name, call.contract, call.name, call.isDeployment]);
          const tally = tallies.get(id) ?? new FunctionTally(platform, call);
          tallies.set(id, tally);
          tally.add(call);
        },
      });
      if (recorder) recorders.set(platform, recorder);
    }
    const environment = Object.assign(
      {},
      ...[...recorders.values()].map((each) => each.environment),
    );
    let status = 0;
    if (command.length > 0) status = await runCommand(command, { ...options, environment, quiet });
    else {
      for (const [{ networkName }, { url }] of recorders) say(`${networkName}: ${url}`);
      say(`For your tools' environment: source ${writeEnvironment(folder, environment)}`);
      say("Press Ctrl-C for the report.");
      // The endpoints alone do not keep the process alive.
      const alive = setInterval(() => {}, 2 ** 30);
      if (!signal.aborted) await once(signal, "abort");
      clearInterval(alive);
    }

    const notes: string[] = [];
    for (const recorder of recorders.values()) notes.push(...(await recorder.finish()));
    if (tallies.size === 0 && status === 0) {
      const causes =
        command.length > 0 ? [...recorders.values()].map(({ ifSilent }) => ifSilent) : [];
      const who = command.length > 0 ? "the command sent" : "there was";
      throw new InputError(
        [`${who} no transaction that called a contract.`, ...notes, ...causes].join(" "),
      );
    }
    const all = [...tallies.values()];
    const seen = platforms.filter(({ name }) => all.some(({ id }) => id.chain === name));
    const results = (isDeployment: boolean): RecordedFunction[] =>
      all
        .flatMap((each) => (each.isDeployment === isDeployment ? each.result() : []))
        .sort(byContention);
    return {
      ...pricedHead(seen, options.hardfork),
      status,
      functions: results(false),
      deployments: results(true),
      shared: sharedState(all.filter(({ isDeployment }) => !isDeployment)),
      notes,
    };
  } finally {
    for (const recorder of recorders.values()) await recorder.close();
    process.off("exit", clean);
    clean();
  }
}

function platformsFor(
  command: readonly string[],
  chains: readonly string[] | undefined,
): readonly Platform[] {
  const own = PLATFORMS.filter((platform) => platform.runsOwnVm?.(command));
  return chains === undefined && own.length > 0 ? own : selectPlatforms(chains);
}

/** To a file, because it holds keys. */
function writeEnvironment(folder: string, environment: Readonly<Record<string, string>>): string {
  const path = join(folder, "environment.sh");
  const lines = Object.entries(environment).map(
    ([name, value]) => `export ${name}='${value.replaceAll("'", "'\\''")}'\n`,
  );
  writeFileSync(path, lines.join(""), { mode: 0o600 });
  return path;
}

function byContention(a: RecordedFunction, b: RecordedFunction): number {
  const count = ({ conflicts, cost }: RecordedFunction, condition: string): number =>
    cost === null ? -1 : conflicts.filter(({ when }) => when.startsWith(condition)).length;
  const [more = 0] = ["always", "unknown", "same"]
    .map((each) => count(b, each) - count(a, each))
    .filter(Boolean);
  return (
    more ||
    `${a.chain} ${a.contract} ${a.name}`.localeCompare(`${b.chain} ${b.contract} ${b.name}`, "en")
  );
}
