/** Heartbeat recordings into a report. Each chain's analyser reads that chain's executions. */
import { setImmediate } from "node:timers/promises";
import {
  type Analyser,
  type AnalyserOptions,
  type Call,
  type Conclusions,
  defaultProfile,
  type Platform,
  withoutUrlSecrets,
} from "@paradigms/shared-ledger";
import { pricedHead } from "../platforms.ts";
import type { OnProgress } from "../progress.ts";
import { INTERRUPTED } from "./command.ts";
import { CONTENTIONS } from "./contention.ts";
import { groupBy } from "./group-by.ts";
import { executionsIn, survey } from "./recording-reader.ts";
import type { RecordedFunction, RecordedUnseen, RecordReport } from "./report.ts";
import { causesOf, hotState, sharedState } from "./shared-state.ts";
import { FunctionTally } from "./tally.ts";

export interface AnalyseOptions
  extends Pick<AnalyserOptions, "breakdown" | "sourceLines" | "hardfork"> {
  readonly root: string;
  /** Aborted when the user interrupts. */
  readonly signal: AbortSignal;
  readonly onProgress?: OnProgress | undefined;
}

interface Missed {
  readonly chain: string;
  readonly reason: string;
  readonly name: string | readonly string[] | undefined;
  readonly hidesCalls: boolean;
}

const ROLES = ["own", "dependency", "helper"];

export async function analyse(
  platforms: readonly Platform[],
  paths: readonly string[],
  { root, signal, onProgress, breakdown, sourceLines, hardfork }: AnalyseOptions,
): Promise<RecordReport> {
  // A signal that ended the command is spent, and what was captured until then is still reported.
  const wasAborted = signal.aborted;
  const isStopped = (): boolean => signal.aborted && !wasAborted;
  const { status, executions, contexts, unseen, notes } = await survey(paths, root);
  const missed = unseen.map(
    ({ unseen: reason, chain, name }): Missed => ({ chain, reason, name, hidesCalls: true }),
  );
  const tallies = new Map<string, FunctionTally>();
  const idOf = (chain: string, { contract, name }: Pick<Call, "contract" | "name">): string =>
    JSON.stringify([chain, contract, name]);
  const add = (platform: Platform, call: Call): void => {
    const { name: chain } = platform;
    const tally = tallies.get(idOf(chain, call)) ?? new FunctionTally(platform, call);
    tallies.set(idOf(chain, call), tally);
    tally.add(call);
    const { unmeasured: reason, contract, name } = call;
    if (reason)
      missed.push({
        chain,
        reason,
        name: [`${contract}.${name}`, call.test ?? []].flat(),
        hidesCalls: false,
      });
  };

  const analysers = new Map<Platform, Analyser | undefined>();
  let done = 0;
  for (const path of paths) {
    for await (const { chain, execution } of executionsIn(path)) {
      const platform = platforms.find(({ name }) => name === chain);
      if (isStopped()) break;
      if (platform === undefined) continue;
      if (!analysers.has(platform)) {
        const context = contexts.flatMap((each) => (each.chain === chain ? [each.context] : []));
        const profile = defaultProfile(platform.network);
        analysers.set(
          platform,
          await platform.analyser?.({ context, profile, breakdown, sourceLines, hardfork }),
        );
      }
      try {
        for (const call of (await analysers.get(platform)?.analyse(execution)) ?? [])
          add(platform, call);
      } catch (fault) {
        const cause = withoutUrlSecrets(fault instanceof Error ? fault.message : String(fault));
        missed.push({
          chain,
          reason: `the analysis failed: ${cause}`,
          name: undefined,
          hidesCalls: true,
        });
      }
      onProgress?.(++done, executions);
      // Lets a signal in.
      await setImmediate();
    }
  }

  const conclusions: (Conclusions & { chain: string })[] = [];
  for (const [platform, analyser] of isStopped() ? [] : analysers) {
    const own = (await analyser?.conclude()) ?? {};
    for (const call of own.calls ?? []) add(platform, call);
    for (const paths of own.untaken ?? [])
      tallies.get(idOf(platform.name, paths))?.addUntaken(paths);
    conclusions.push({ ...own, chain: platform.name });
  }
  await setImmediate();

  const seen = [...tallies]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .flatMap(([, tally]) => (tally.isSeen ? tally : []));
  const called = seen.filter(({ isDeployment }) => !isDeployment);
  const real = called.filter(({ role }) => role !== "helper");
  const causeOf = causesOf(called);
  const results = (those: readonly FunctionTally[]): RecordedFunction[] =>
    those.map((each) => each.result(causeOf)).sort(byImportance);
  const chains = new Set([...seen.map(({ id }) => id), ...missed].map(({ chain }) => chain));
  const isChosen = ({ chain }: Missed): boolean => platforms.some(({ name }) => name === chain);
  return {
    ...pricedHead(
      platforms.filter(({ name }) => chains.has(name)),
      hardfork,
    ),
    status: status || (isStopped() ? INTERRUPTED : 0),
    findings: conclusions.flatMap(({ findings = [] }) => findings),
    breaks: conclusions.flatMap(({ chain, breaks = [] }) =>
      breaks.map((each) => ({ chain, ...each })),
    ),
    functions: results(called),
    deployments: results(seen.filter(({ isDeployment }) => isDeployment)),
    hotState: hotState(real.length > 0 ? real : called),
    shared: sharedState(called),
    unseen: unseenOf(missed.filter(isChosen)),
    unreached: conclusions.flatMap(({ unreached = [] }) => unreached),
    notes: [...new Set([...notes, ...conclusions.flatMap(({ notes = [] }) => notes)])],
  };
}

function unseenOf(missed: readonly Missed[]): RecordedUnseen[] {
  return [...groupBy(missed, ({ chain, reason }) => `${chain} ${reason}`)]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .flatMap(([, all]) => {
      const names = [...new Set(all.flatMap(({ name }) => name ?? []))].sort();
      const hidesCalls = all.some((each) => each.hidesCalls);
      return all
        .slice(0, 1)
        .map(({ chain, reason }) => ({ chain, reason, count: all.length, names, hidesCalls }));
    });
}

function byImportance(a: RecordedFunction, b: RecordedFunction): number {
  const rank = ({ cost, contention = "none" }: RecordedFunction): number =>
    cost === null ? CONTENTIONS.length : CONTENTIONS.indexOf(contention);
  return (
    ROLES.indexOf(a.role) - ROLES.indexOf(b.role) ||
    rank(a) - rank(b) ||
    `${a.chain} ${a.contract} ${a.name}`.localeCompare(`${b.chain} ${b.contract} ${b.name}`, "en")
  );
}
