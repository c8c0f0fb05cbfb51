import type { SignedTransaction } from "@paradigms/shared-ledger";
import type { Tinypool } from "tinypool";
import { startWorkers } from "../workers.ts";
import type * as ReplayTasks from "./replay-tasks.ts";

type Task<Tasks, Name extends keyof Tasks> = Extract<Tasks[Name], (input: never) => unknown>;

/** One worker process, seen from outside. It is a pool of one, since its VM has state. */
export class Replayer<Own = object> {
  readonly #pool: Tinypool;
  #pinned: Promise<boolean> | undefined;

  /** The worker's module exports the replay tasks and its `Own`. */
  constructor(name: string, from: string) {
    this.#pool = startWorkers(name, from, { count: 1, runtime: "child_process" });
  }

  run<Name extends keyof Own & string>(
    name: Name,
    input: Parameters<Task<Own, Name>>[0],
  ): Promise<Awaited<ReturnType<Task<Own, Name>>>> {
    return this.#pool.run(input, { name });
  }

  /** Whether the process could be confined to one core. The first `place` given stays. */
  pin(place: number): Promise<boolean> {
    this.#pinned ??= this.#pool.run(place, { name: "pinToCore" });
    return this.#pinned;
  }

  rewind(): Promise<void> {
    return this.#pool.run(undefined, { name: "rewind" });
  }

  submit(transactions: readonly SignedTransaction[]): Promise<ReplayTasks.Verdict[]> {
    return this.#pool.run(transactions, { name: "submit" });
  }

  /** Submits them `passes` times, each from the same state. */
  repeat(transactions: readonly SignedTransaction[], passes: number): Promise<void> {
    return this.#pool.run({ transactions, passes }, { name: "repeat" });
  }

  read(keys: readonly string[]): Promise<string[]> {
    return this.#pool.run(keys, { name: "read" });
  }

  close(): Promise<void> {
    return this.#pool.destroy();
  }
}
