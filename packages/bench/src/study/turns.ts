export type Turn = "study" | "engine";

/** Keeps track of whose code is running, so that the watchdog times only the study's. */
export class Turns {
  readonly #listener: (who: Turn) => void;
  #who: Turn = "engine";

  constructor(listener: (who: Turn) => void) {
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
