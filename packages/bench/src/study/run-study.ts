import { statSync } from "node:fs";
import { resolve } from "node:path";
import { InputError } from "@paradigms/shared-ledger";
import { type Override, withOverrides } from "../input/profile.ts";
import { describeFileFault } from "../input/wording.ts";
import type { NodeCredentials } from "../keys/index.ts";
import { checkHardfork, PLATFORMS, pricedHead, reportHead, selectPlatforms } from "../platforms.ts";
import type { OnProgress } from "../progress.ts";
import { findBackend } from "./backend.ts";
import { Collector, unknownWorkloads } from "./collector.ts";
import type { Study } from "./definition.ts";
import { causeOf } from "./fault.ts";
import type { ForkPlan } from "./fork.ts";
import type { StudiesReport, StudyReport } from "./report.ts";
import { runChains, type Selection } from "./run-chains.ts";
import { checkSize, checkStudy } from "./shape.ts";
import { supervise } from "./supervisor.ts";

export interface StudyOptions {
  /** Transactions at once: 64 by default. */
  readonly size?: number | undefined;
  /** By paradigm or network, such as `utxo` or `cardano`. All that the study has by default. */
  readonly chains?: readonly string[] | undefined;
  /** All of them by default. */
  readonly workloads?: readonly string[] | undefined;
  /** Adds where the cost goes to each workload's transaction of median cost. */
  readonly breakdown?: boolean | undefined;
  /** The fork of Ethereum's gas and fees: `amsterdam`, which is the default, or `osaka`. */
  readonly hardfork?: string | undefined;
}

export interface StudyFile {
  /** As the user gave it. */
  readonly name: string;
  /** Set for a built-in study: where its module is. */
  readonly builtIn?: string | undefined;
}

const DEFAULT_SIZE = 64;

/**
 * Measures a study on new embedded ledgers in this process, as `paradigms study` does. What fails
 * on one chain or in one workload is among the report's `problems`.
 *
 * @throws InputError where the study has the wrong shape, or an option is bad.
 *
 * @example
 * const { workloads } = await runStudy(study, { size: 16, chains: ["ethereum"] });
 */
export async function runStudy(study: Study, options: StudyOptions = {}): Promise<StudyReport> {
  const selection = selectionOf(options);
  const checked = checkStudy(study, "study");
  const collector = new Collector(checked.name);
  collector.chains = [...checked.chains.keys()];
  await runChains(checked, selection, {
    at: async () => {},
    working: () => {},
    workloads: (names) => {
      for (const name of names) collector.known.add(name);
    },
    result: (place, result) => collector.result(place, result),
    fault: (place, fault) => collector.problem(place, causeOf(fault)),
  });
  const [unknown] = unknownWorkloads(selection.workloads, [collector]);
  if (unknown !== undefined) throw new InputError(unknown);
  return collector.report(selection);
}

/** Each file runs in a process of its own. `timeout` is the seconds that one may go without a transaction. */
export async function runStudyFiles(
  files: readonly StudyFile[],
  options: StudyOptions & {
    readonly timeout: number;
    readonly onProgress?: OnProgress;
    readonly overrides?: readonly Override[];
    readonly workers?: number | undefined;
    readonly fork?: ForkPlan | undefined;
    /** A development node to run on, and the key file that funds the wallets. */
    readonly on?: { readonly access: NodeCredentials; readonly keyFile: string } | undefined;
  },
): Promise<StudiesReport> {
  const { overrides = [], fork, workers } = options;
  const selection = { ...selectionOf(options), overrides, workers };
  const collectors: Collector[] = [];
  for (const { name, builtIn } of files) if (builtIn === undefined) requireFile(name);
  const { on } = options;
  const { backend, node } = on
    ? await findBackend(selectPlatforms(options.chains), on.access, on.keyFile)
    : {};
  for (const [index, { name, builtIn }] of files.entries()) {
    const collector = new Collector(name);
    collectors.push(collector);
    await supervise(
      { file: builtIn ?? resolve(name), isOurs: builtIn !== undefined, selection, backend, fork },
      collector,
      {
        timeout: options.timeout,
        onPlace({ chain = "", workload = "set-up" }) {
          const chains = (collector.chains ?? []).filter((each) => selection.chains.includes(each));
          const done = index * chains.length + chains.indexOf(chain);
          options.onProgress?.(done, files.length * chains.length, `${chain}: ${workload}`);
        },
      },
    );
  }
  for (const message of unknownWorkloads(selection.workloads, collectors))
    collectors[0]?.problem({}, message);

  const studies = collectors.map((collector) => collector.report(selection));
  const measured = studies.flatMap(({ workloads }) =>
    workloads.flatMap(({ chains }) => Object.keys(chains)),
  );
  const platforms = PLATFORMS.filter(({ name }) => measured.includes(name)).map((each) =>
    withOverrides(each, overrides),
  );
  // With `--fork`, the network decides it.
  const { hardfork = options.hardfork } =
    studies
      .flatMap(({ workloads }) => workloads.flatMap(({ chains }) => Object.values(chains)))
      .find((result) => result.hardfork) ?? {};
  return {
    // A node charges its own prices.
    ...(node ? reportHead(platforms) : pricedHead(platforms, hardfork)),
    ...(node && { node }),
    studies,
  };
}

function selectionOf({
  size = DEFAULT_SIZE,
  chains,
  workloads = [],
  breakdown = false,
  hardfork,
}: StudyOptions): Selection {
  checkSize(size);
  checkHardfork(hardfork);
  return {
    size,
    chains: selectPlatforms(chains).map(({ name }) => name),
    workloads,
    breakdown,
    hardfork,
  };
}

function requireFile(path: string): void {
  try {
    if (statSync(path).isDirectory()) throw Object.assign(new Error(), { code: "EISDIR" });
  } catch (fault) {
    throw new InputError(describeFileFault(path, fault));
  }
}
