/** Runs a study in this process, and tells of each thing that happens. */
import { dirname } from "node:path";
import type { Platform } from "@paradigms/shared-ledger";
import type { ForkSource } from "@paradigms/shared-ledger/rpc";
import { type Override, withOverrides } from "../input/profile.ts";
import { findPlatform } from "../platforms.ts";
import { type Backend, openHarness } from "./backend.ts";
import type { ChainStudy } from "./definition.ts";
import { type Busy, Heartbeat } from "./heartbeat.ts";
import type { WorkloadResult } from "./report.ts";
import { type CheckedStudy, checkWorkload } from "./shape.ts";
import { setUpChain } from "./stage.ts";
import { timeStudy } from "./timed-check.ts";
import { measureWorkload, type Settings } from "./workload.ts";

export interface Selection {
  readonly size: number;
  /** By chain name. */
  readonly chains: readonly string[];
  /** All of them where it is empty. Each is a name, or names with commas between. */
  readonly workloads: readonly string[];
  readonly breakdown: boolean;
  readonly hardfork?: string | undefined;
  /** The user's prices and other parameters. */
  readonly overrides?: readonly Override[] | undefined;
  /** How many processes check the predicted speed-up. */
  readonly workers?: number | undefined;
  /** Workloads that an earlier process has measured, or has died in. */
  readonly skipped?: readonly Required<Place>[];
}

/** Where the study runs. */
export interface Surroundings {
  readonly backend?: Backend | undefined;
  /** The study's file, where it has one. */
  readonly source?: { readonly file: string; readonly isOurs: boolean };
  /** `chains` are all that run. */
  forkOf?(platform: Platform, chains: readonly string[]): ForkSource | undefined;
}

export interface Place {
  readonly chain?: string;
  /** Missing during the chain's set-up. */
  readonly workload?: string;
}

export interface Listener {
  /** Awaited, so that all that was told before is out when the study's code next runs. */
  at(place: Place): Promise<void>;
  /** Told of each transaction, and whenever the work passes between the study's code and ours. */
  working(who: Busy): void;
  /** All that a chain has, selected or not. */
  workloads(names: readonly string[]): void;
  result(place: Required<Place>, result: WorkloadResult): void;
  fault(place: Place, fault: unknown): void;
}

/** A fault ends only the workload, or during set-up the chain, in which it happens. */
export async function runChains(
  study: CheckedStudy,
  selection: Selection,
  listener: Listener,
  { forkOf, ...surroundings }: Surroundings = {},
): Promise<void> {
  const chosen = [...study.chains].filter(([chain]) => selection.chains.includes(chain));
  const names = chosen.map(([chain]) => chain);
  const forks = names.map((chain) => forkOf?.(findPlatform(chain), names));
  for (const [at, [chain, part]] of chosen.entries()) {
    const skipped = (selection.skipped ?? []).filter((place) => place.chain === chain);
    const run = {
      ...surroundings,
      fork: forks[at],
      done: new Set(skipped.map(({ workload }) => workload)),
    };
    try {
      // A node has no snapshots, so there set-up runs again for each workload after the first.
      while (await runFromSetUp(findPlatform(chain), part, selection, listener, run));
    } catch (fault) {
      listener.fault({ chain }, run.fork?.fault ?? fault);
    }
  }
}

export function sameName(a: string, b: string): boolean {
  return a.trim().toLowerCase() === b.trim().toLowerCase();
}

interface Run extends Surroundings {
  readonly fork: ForkSource | undefined;
  readonly done: Set<string>;
}

/** Measures the workloads that are not `done`. True where some are left for another set-up. */
async function runFromSetUp(
  platform: Platform,
  part: ChainStudy<object, unknown>,
  { size, workloads: asked, breakdown, hardfork, workers, overrides = [] }: Selection,
  listener: Listener,
  { backend, source, fork, done }: Run,
): Promise<boolean> {
  const heartbeat = new Heartbeat((who) => listener.working(who));
  await listener.at({ chain: platform.name });
  heartbeat.report();
  const harness = await openHarness(platform, backend, () => heartbeat.report(), {
    fork,
    hardfork,
    folder: source && dirname(source.file),
  });
  const { ledger } = harness;
  const wanted = asked.flatMap((each) => [each, ...each.split(",")]);
  try {
    const workloads = await setUpChain(part, harness, size, heartbeat);
    if (fork?.fault) throw fork.fault;
    listener.workloads(workloads.map(([name]) => name));
    const afterSetUp = await ledger.snapshot();
    const left = workloads.filter(
      ([workload]) =>
        !done.has(workload) &&
        (wanted.length === 0 || wanted.some((name) => sameName(name, workload))),
    );
    for (const [workload, given] of backend === undefined ? left : left.slice(0, 1)) {
      done.add(workload);
      const here = { chain: platform.name, workload };
      await listener.at(here);
      try {
        if (backend === undefined) await afterSetUp.restore();
        const time: Settings["time"] =
          workers && source
            ? (run, digest) =>
                timeStudy({ ...source, ...here, size, hardfork }, workers, run, digest)
            : undefined;
        const settings = {
          size,
          breakdown,
          heartbeat,
          priced: withOverrides(platform, overrides),
          time,
        };
        const result = await measureWorkload(
          platform,
          harness,
          checkWorkload(given, workloads),
          settings,
        );
        if (fork?.fault) throw fork.fault;
        listener.result(here, result);
      } catch (fault) {
        listener.fault(here, fork?.fault ?? fault);
        if (fork) fork.fault = undefined;
      }
    }
    return left.some(([workload]) => !done.has(workload));
  } finally {
    await harness.close?.();
    await ledger.close();
  }
}
