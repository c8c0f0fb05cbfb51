/** Runs a study in this process, and tells of each thing that happens. */
import { InputError, type Platform } from "@paradigms/shared-ledger";
import { findPlatform } from "../platforms.ts";
import { type Backend, openHarness } from "./backend.ts";
import type { ChainStudy, CommonTools } from "./definition.ts";
import type { WorkloadResult } from "./report.ts";
import { type CheckedStudy, checkWorkload, checkWorkloads } from "./shape.ts";
import { type Turn, Turns } from "./turns.ts";
import { measureWorkload } from "./workload.ts";

export interface Selection {
  readonly size: number;
  /** By chain name. */
  readonly chains: readonly string[];
  /** All of them where it is empty. Each is a name, or names with commas between. */
  readonly workloads: readonly string[];
  readonly breakdown: boolean;
  /** Workloads that an earlier process has measured, or has died in. */
  readonly skipped?: readonly Required<Place>[];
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
  working(who: Turn): void;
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
  backend?: Backend,
): Promise<void> {
  for (const [chain, part] of study.chains) {
    if (!selection.chains.includes(chain)) continue;
    await runChain(findPlatform(chain), part, selection, listener, backend).catch((fault) =>
      listener.fault({ chain }, fault),
    );
  }
}

export function sameName(a: string, b: string): boolean {
  return a.trim().toLowerCase() === b.trim().toLowerCase();
}

/** A node has no snapshots, so there set-up runs again for each workload after the first. */
async function runChain(
  platform: Platform,
  part: ChainStudy<object, unknown>,
  selection: Selection,
  listener: Listener,
  backend: Backend | undefined,
): Promise<void> {
  const skipped = (selection.skipped ?? []).filter(({ chain }) => chain === platform.name);
  const done = new Set(skipped.map(({ workload }) => workload));
  while (await runFromSetUp(platform, part, selection, listener, { backend, done }));
}

/** Measures the workloads that are not `done`. True where some are left for another set-up. */
async function runFromSetUp(
  platform: Platform,
  part: ChainStudy<object, unknown>,
  { size, workloads: asked, breakdown }: Selection,
  listener: Listener,
  { backend, done }: { readonly backend: Backend | undefined; readonly done: Set<string> },
): Promise<boolean> {
  const turns = new Turns((who) => listener.working(who));
  await listener.at({ chain: platform.name });
  turns.report();
  const harness = await openHarness(platform, backend, () => turns.report());
  const { ledger } = harness;
  const common: CommonTools = {
    size,
    now: () => ledger.now(),
    async wait(seconds) {
      if (Number.isSafeInteger(seconds) && seconds >= 0) return ledger.wait(seconds);
      throw new InputError(`wait() takes a whole number of seconds from 0, not ${seconds}.`);
    },
  };
  const wanted = asked.flatMap((each) => [each, ...each.split(",")]);
  try {
    const workloads = checkWorkloads(
      await turns.ofStudy(() => part({ ...harness.tools, ...common })),
    );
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
        const settings = { size, breakdown, turns };
        listener.result(
          here,
          await measureWorkload(platform, harness, checkWorkload(given), settings),
        );
      } catch (fault) {
        listener.fault(here, fault);
      }
    }
    return left.some(([workload]) => !done.has(workload));
  } finally {
    await harness.close?.();
    await ledger.close();
  }
}
