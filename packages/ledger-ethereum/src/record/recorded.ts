/** What a recording holds for Ethereum. Its producers write this, and its analyser reads nothing else. */
import type { Role } from "@paradigms/shared-ledger";
import type { Compilation, ProjectBuild } from "../builds/build.ts";
import type { StorageLayout } from "../builds/storage-layout.ts";
import type { Execution } from "../inspect/execution.ts";

export interface RecordedExecution extends Execution {
  /** Why it cannot be measured, where the producer found that out. */
  readonly fault?: string | undefined;
  /** The test that made it, where the runner says. */
  readonly test?: string | undefined;
  /** Set for a set-up's call, and for a further run of a fuzz test. */
  readonly isSupplementary?: boolean | undefined;
  /** Set where its sender chose the gas limit, and neither an estimate nor the runner did. */
  readonly hasOwnLimit?: boolean | undefined;
}

export interface RecordedBuild extends Compilation {
  readonly layout?: StorageLayout | undefined;
  /** By their numbers in the source map: places in `Context.files`. */
  readonly files: Readonly<Record<number, number>>;
}

/** The builds of the code that ran. */
export interface Context {
  readonly builds: readonly RecordedBuild[];
  readonly files: readonly { readonly path: string; readonly text: string }[];
  /** Whose each file is, by its path. */
  readonly roles: Readonly<Record<string, Role>>;
}

const tests = new WeakMap<ProjectBuild, boolean>();

/** Foundry's tests and scripts. What they call counts as a transaction, and calls to them do not. */
export function isTestContract(build: ProjectBuild | undefined): boolean {
  if (build === undefined) return false;
  const { file, abi = [] } = build.compilation;
  const pattern = file.endsWith(".t.sol") ? /^(IS_TEST$|test|invariant)/ : /^IS_(TEST|SCRIPT)$/;
  const isTest =
    tests.get(build) ??
    abi.some(({ type, name = "" }) => type === "function" && pattern.test(name));
  tests.set(build, isTest);
  return isTest;
}
