/** Whose code is running. */
export type Busy = "study" | "engine";

/** Keeps track of whose code is running, so that the watchdog times only the study's. */
export class Heartbeat {
  readonly #listener: (who: Busy) => void;
  #who: Busy = "engine";

  constructor(listener: (who: Busy) => void) {
    this.#listener = listener;
  }

  /** Says that the work goes on. */
  report(): void {
    this.#listener(this.#who);
  }

  async ofStudy<Result>(work: () => Result | Promise<Result>): Promise<Result> {
    this.#who = "study";
    this.report();
    try {
      return await work();
    } finally {
      this.#who = "engine";
      this.report();
    }
  }
}
