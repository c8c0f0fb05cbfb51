import { isDeepStrictEqual } from "node:util";
import { slices } from "@paradigms/bench";
import { Replayer } from "@paradigms/bench/timing";
import type * as Tasks from "./replay-worker.ts";
import type { SetUpStep } from "./stage.ts";

const SLICE = 64;

/** A worker process with the game on its ledger. */
export class GameReplayer extends Replayer<typeof Tasks> {
  readonly #chain: Tasks.ChainChoice;
  #steps: readonly SetUpStep[] | undefined;

  constructor(chain: string, hardfork?: string) {
    super("replay-worker", import.meta.url);
    this.#chain = { chain, hardfork };
  }

  /** Brings the VM to the state after these steps. That is quick when it was there before. */
  async goTo(steps: readonly SetUpStep[]): Promise<void> {
    if (isDeepStrictEqual(steps, this.#steps)) return this.rewind();
    await this.run("reset", this.#chain);
    for (const step of steps) {
      if ("transactions" in step) await this.submit(step.transactions);
      else {
        for (const players of slices(step.players, SLICE)) {
          await this.run("addPlayers", { players, split: step.split });
        }
      }
    }
    await this.run("mark", undefined);
    this.#steps = steps;
  }
}
