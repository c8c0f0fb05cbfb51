import type { Capture } from "@paradigms/shared-ledger";
import type { Outcome } from "../../inspect/replay/replay.ts";
import type { RecordedExecution } from "../recorded.ts";

/** Where Ethereum's producers put their executions. */
export class Sink {
  /** All code that ran or was deployed, whose builds the recording needs. */
  readonly codes = new Set<string>();
  readonly capture: Capture;

  constructor(capture: Capture) {
    this.capture = capture;
  }

  add(execution: RecordedExecution, outcome: Pick<Outcome, "written"> | undefined): void {
    for (const [key, value] of [...Object.entries(execution.state), ...(outcome?.written ?? [])])
      if (key.endsWith("/code") && value !== "0x") this.codes.add(value);
    this.capture.execution(execution);
  }

  lose(fault: unknown, name?: string): void {
    const cause = fault instanceof Error ? fault.message : String(fault);
    this.capture.unseen(`a transaction that could not be read, since ${cause}`, name);
  }
}
