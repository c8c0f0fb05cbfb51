import { type Batch, playRounds, summarize, traceOf } from "@paradigms/bench/engine";
import { type SerialRun, serialRunOf } from "@paradigms/bench/timing";
import type { Chain, Paradigm, Request } from "@paradigms/shared-game";
import type { SignedTransaction, Snapshot } from "@paradigms/shared-ledger";
import { batchOf, rebuilder } from "./batch.ts";
import type { Measurement, Variant } from "./report.ts";
import { type SetUp, withCounter } from "./set-ups.ts";
import { type SetUpStep, Stage } from "./stage.ts";
import type { Experiment, Workload } from "./workloads.ts";

/** In place of its timing it has what the workers need to take it: null where nothing can be shared out. */
export type Untimed<Figures extends Measurement> = Omit<Figures, "timed"> & {
  readonly timed: (SerialRun & { readonly steps: readonly SetUpStep[] }) | null;
};

export interface UntimedResult {
  readonly main: Untimed<Measurement>;
  readonly variants: readonly Untimed<Variant>[];
}

interface Staged {
  readonly setUp: SetUp;
  readonly steps: readonly SetUpStep[];
  readonly requests: readonly Request[];
  readonly snapshot: Snapshot;
  /** By the number of counted moves, since `mixed` meets the other workloads at its ends. */
  readonly measured: Map<number, Untimed<Measurement>>;
  /** The first round with no move counted and with all of them, from which any mix is made. */
  readonly built: Map<number, Promise<readonly SignedTransaction[]>>;
}

/** Runs workloads on one chain. Experiments in a row that have the same set-up share it. */
export class WorkloadHarness {
  readonly #paradigm: Paradigm;
  readonly #chain: Chain;
  readonly #genesis: Snapshot;
  readonly #size: number;
  #staged: Staged | undefined;

  constructor(paradigm: Paradigm, chain: Chain, genesis: Snapshot, size: number) {
    this.#paradigm = paradigm;
    this.#chain = chain;
    this.#genesis = genesis;
    this.#size = size;
  }

  async run(workload: Workload): Promise<UntimedResult> {
    const main = await this.#measure(workload);
    const variants: Untimed<Variant>[] = [];
    for (const remedy of workload.remedies ?? []) {
      const { name, label, needs } = remedy;
      if (needs ? !this.#paradigm.offers.includes(needs) : main.rebuilds.performed === 0) continue;
      variants.push({ name, label, ...(await this.#measure(remedy)) });
    }
    for (const share of workload.shares ?? []) {
      const point = await this.#measure({ ...workload, share });
      variants.push({
        name: `share-${share}`,
        label: `${share}% counted`,
        share,
        ...point,
        timed: null,
        trace: null,
      });
    }
    return { main, variants };
  }

  async #measure({ setUp, share = 0, chained }: Experiment): Promise<Untimed<Measurement>> {
    const staged = await this.#enter(setUp);
    const { requests, steps, measured } = staged;
    const counted = Math.round((requests.length * share) / 100);
    const known = chained ? undefined : measured.get(counted);
    if (known !== undefined) return known;

    const batch = chained
      ? await batchOf(this.#chain, withCounter(requests, counted), true)
      : await this.#mix(staged, counted);
    const attempts = await playRounds(this.#paradigm, this.#chain, batch);
    const run = await serialRunOf(this.#chain, attempts);
    const measurement = {
      ...(await summarize(this.#paradigm, this.#chain, attempts)),
      timed: run && { ...run, steps },
      trace: await traceOf(this.#chain, attempts),
    };
    if (!chained) measured.set(counted, measurement);
    return measurement;
  }

  /** Each move of a mix has its own player, so its transaction is the same whatever the others do. */
  async #mix({ requests, built }: Staged, counted: number): Promise<Batch> {
    const mixed = withCounter(requests, counted);
    const transactions: SignedTransaction[] = [];
    for (const [index, request] of mixed.entries()) {
      const count = request === requests[index] ? 0 : requests.length;
      const all = built.get(count) ?? this.#chain.prepareTogether(withCounter(requests, count));
      built.set(count, all);
      transactions.push(...(await all).slice(index, index + 1));
    }
    return { transactions, rebuild: rebuilder(this.#chain, mixed) };
  }

  async #enter(setUp: SetUp): Promise<Staged> {
    if (this.#staged?.setUp === setUp) {
      await this.#staged.snapshot.restore();
      return this.#staged;
    }
    await this.#genesis.restore();
    const stage = new Stage(this.#paradigm, this.#chain);
    const requests = await setUp(stage, this.#size);
    const snapshot = await this.#chain.snapshot();
    this.#staged = {
      setUp,
      steps: stage.steps,
      requests,
      snapshot,
      measured: new Map(),
      built: new Map(),
    };
    return this.#staged;
  }
}
