/**
 * Gets traces of a project's Foundry tests. The user's own run comes first, as they typed it, and a
 * second one is traced. Where tests may write files, run programs or reach a node, the traced run
 * is the only one, so that nothing is done twice.
 */
import { withoutUrlSecrets } from "@paradigms/shared-ledger";
import type { Builds } from "../../../builds/builds.ts";
import type { Sink } from "../sink.ts";
import type { Ending, Forge, ForgeConfig } from "./forge.ts";
import { ForkedNodes } from "./forked-nodes.ts";
import { type TestResult, testResultsIn } from "./results.ts";
import { TestWalk, type Walked } from "./test-walk.ts";

/** Options that decide what is printed, or that our runs set for themselves. */
const PRINTING =
  /^(-v+|-q|--(json|junit|md|quiet|gas-report|summary|detailed|show-progress|suppress-successful-traces|flamegraph|flamechart|color))$/;
const OF_A_FIRST_RUN =
  /^(-o|--(force|rerun|fail-fast|ast|build-info|out|cache-path|build-info-path|fuzz-runs|fuzz-seed|ffi))$/;
const NAMING = /^--(mt|mc|match-test|match-contract)$/;
const WITH_VALUE =
  /^(-o|--(color|out|cache-path|build-info-path|fuzz-runs|fuzz-seed|mt|mc|match-test|match-contract))$/;
const FORK_URL = /^(-f|--fork-url|--rpc-url)$/;
/** forge keeps every step in memory, at some 300 MB for a million gas. */
const MOST_GAS_WITH_STEPS = 3_000_000;
/** A fuzz test runs with other seeds until it has taken no new branch this often in a row. */
const [BARREN_RUNS, MOST_SEEDS] = [3, 12];

export class ForgeTests {
  /** Set where the traced run is the only one. */
  readonly inPlaceOfCommand: (() => Promise<number>) | undefined;
  readonly #forge: Forge;
  readonly #builds: Builds;
  readonly #sink: Sink;
  readonly #walk: TestWalk;
  readonly #seed: bigint;
  /** Tests whose replay needs storage that only forge's steps show. */
  readonly #lacking = new Map<string, Walked>();
  readonly #fuzzed = new Map<string, { readonly sides: Set<number>; barren: number }>();
  /** By their bare names, since forge selects by those. */
  readonly #withSideEffects = new Set<string>();

  static async open(forge: Forge, builds: Builds, sink: Sink): Promise<ForgeTests> {
    return new ForgeTests(forge, builds, sink, await forge.config());
  }

  private constructor(forge: Forge, builds: Builds, sink: Sink, given: ForgeConfig) {
    const { args } = forge;
    const block = optionValue(args, /^--fork-block-number$/);
    const config = {
      ...given,
      eth_rpc_url: optionValue(args, FORK_URL) ?? given.eth_rpc_url,
      fork_block_number: block === undefined ? given.fork_block_number : Number(block),
    };
    this.#forge = forge;
    this.#builds = builds;
    this.#sink = sink;
    this.#walk = new TestWalk(builds, config, new ForkedNodes(config, forge.options.root));
    this.#seed = BigInt(optionValue(args, /^--fuzz-seed$/) ?? config.fuzz?.seed ?? 1);
    const mayWrite = config.fs_permissions?.some(
      ({ access }) => access === true || /write/.test(String(access)),
    );
    const isOnce = mayWrite || config.ffi || args.includes("--ffi") || config.eth_rpc_url;
    this.inPlaceOfCommand = isOnce ? () => this.#runOnce() : undefined;
  }

  async finish(): Promise<void> {
    const { signal } = this.#forge.options;
    if (!this.inPlaceOfCommand && !signal.aborted) {
      let tests = 0;
      const { complaint } = await this.#again(
        without(this.#forge.args, PRINTING, OF_A_FIRST_RUN),
        0,
        (test) => {
          tests++;
          return this.#takeFirst(test);
        },
      );
      if (tests === 0 && complaint)
        this.#sink.capture.unseen(`all tests, since forge gave no traces: ${complaint}`);
    }
    await this.#rerun([...this.#lacking.keys()], 0, ["-v"], async (test) => {
      this.#lacking.delete(test.id);
      this.#keep(await this.#walk.of(test));
    });
    for (const walked of this.#lacking.values()) this.#keep(walked);
    for (let seed = 1; seed <= MOST_SEEDS; seed++) {
      const open = [...this.#fuzzed].flatMap(([id, { barren }]) =>
        barren < BARREN_RUNS ? id : [],
      );
      for (const own of this.#fuzzed.values()) own.barren++;
      await this.#rerun(open, seed, [], async (test) => {
        const own = this.#fuzzed.get(test.id);
        const { calls } = await this.#walk.of(test);
        for (const { execution, outcome, sides } of calls) {
          if (!own || execution.fault || sides.every((side) => own.sides.has(side))) continue;
          for (const side of sides) own.sides.add(side);
          own.barren = 0;
          this.#sink.add({ ...execution, isSupplementary: true }, outcome);
        }
      });
    }
    this.#walk.close();
  }

  /** It shows the results itself, since forge prints either those or traces. */
  async #runOnce(): Promise<number> {
    const { args, options } = this.#forge;
    await this.#forge.build([...without(args, PRINTING, OF_A_FIRST_RUN), "--list"], this.#builds);
    const counts = new Map([
      ["Success", 0],
      ["Failure", 0],
      ["Skipped", 0],
    ]);
    const settings = { FOUNDRY_FUZZ_SEED: String(this.#seed) };
    const { status, complaint } = await this.#traced(without(args, PRINTING), settings, (test) => {
      counts.set(test.status, (counts.get(test.status) ?? 0) + 1);
      if (test.status === "Failure")
        options.say(withoutUrlSecrets(`[FAIL: ${test.reason}] ${test.id}`));
      return this.#takeFirst(test);
    });
    const [passed, failed, skipped] = counts.values();
    options.say(
      status !== 0 && failed === 0
        ? complaint
        : `forge: ${passed} passed, ${failed} failed, ${skipped} skipped.`,
    );
    return status;
  }

  async #takeFirst(test: TestResult): Promise<void> {
    const { id, name, kind, status } = test;
    const { capture } = this.#sink;
    this.#forge.load(this.#builds);
    const walked = await this.#walk.of(test);
    for (const { execution, outcome } of walked.setUp) this.#sink.add(execution, outcome);
    if (walked.hasSideEffects) this.#withSideEffects.add(name);
    if (status === "Failure")
      capture.unseen("the rest of a test that failed when it was traced", id);
    if ("Invariant" in kind)
      return capture.unseen("an invariant test, whose calls forge does not trace", id);
    if ("Fuzz" in kind)
      this.#fuzzed.set(id, {
        sides: new Set(walked.calls.flatMap(({ sides }) => sides)),
        barren: 0,
      });
    const needsSteps =
      walked.gas <= MOST_GAS_WITH_STEPS && walked.calls.some(({ lacksStorage }) => lacksStorage);
    if (needsSteps) this.#lacking.set(id, walked);
    else this.#keep(walked);
  }

  #keep({ calls }: Walked): void {
    for (const { execution, outcome } of calls) this.#sink.add(execution, outcome);
  }

  /** Runs some tests again, but none that wrote a file, ran a program or called a node. */
  async #rerun(
    ids: readonly string[],
    seed: number,
    more: readonly string[],
    take: (test: TestResult) => Promise<void>,
  ): Promise<void> {
    const wanted = ids
      .map((id) => /([^:]*)\.([^.(]*)\(/.exec(id) ?? [])
      .filter(([, , name = ""]) => !this.#withSideEffects.has(name));
    if (wanted.length === 0 || this.#forge.options.signal.aborted) return;
    const any = (place: number): string =>
      [...new Set(wanted.map((each) => each[place]))].join("|").replaceAll("$", "\\$");
    const naming = ["--match-contract", `^(${any(1)})$`, "--match-test", `^(${any(2)})(\\(|$)`];
    const args = [
      ...without(this.#forge.args, PRINTING, OF_A_FIRST_RUN, NAMING),
      ...naming,
      ...more,
    ];
    const isWanted = new Set(ids);
    await this.#again(
      args,
      seed,
      async (test) => void (isWanted.has(test.id) && (await take(test))),
    );
  }

  #again(
    args: readonly string[],
    seed: number,
    take: (test: TestResult) => Promise<void>,
  ): Promise<Ending> {
    const settings = {
      ...this.#forge.outsideProject(),
      FOUNDRY_FFI: "false",
      FOUNDRY_FUZZ_SEED: String(this.#seed + BigInt(seed)),
      FOUNDRY_FUZZ_RUNS: "1",
      FOUNDRY_INVARIANT_RUNS: "1",
      FOUNDRY_INVARIANT_DEPTH: "1",
    };
    return this.#traced(args, settings, take);
  }

  #traced(
    args: readonly string[],
    settings: Readonly<Record<string, string>>,
    take: (test: TestResult) => Promise<void>,
  ): Promise<Ending> {
    return this.#forge.run([...args, "--json", "-vvvv"], settings, async (output) => {
      for await (const test of testResultsIn(output)) {
        if (!this.#forge.options.signal.aborted)
          await take(test).catch((fault) => this.#sink.lose(fault, test.id));
      }
    });
  }
}

/** The arguments without these options and their values. */
function without(args: readonly string[], ...options: readonly RegExp[]): string[] {
  const isDropped = (word = ""): boolean =>
    options.some((option) => option.test(word.split("=")[0] ?? ""));
  return args.filter(
    (word, at) =>
      !isDropped(word) && !(isDropped(args[at - 1]) && WITH_VALUE.test(args[at - 1] ?? "")),
  );
}

function optionValue(args: readonly string[], option: RegExp): string | undefined {
  const words = args.flatMap((word) => (word.startsWith("-") ? word.split(/=(.*)/s, 2) : word));
  const at = words.findIndex((word) => option.test(word));
  return at < 0 ? undefined : words[at + 1];
}
