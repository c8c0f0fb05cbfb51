import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import { describeFileFault } from "@paradigms/bench/input/wording.ts";
import { InputError } from "@paradigms/shared-ledger";

/** What a run writes down for the next one, in case it is cut off. It never holds a key. */
export class StateFile<Content> {
  readonly path: string;

  /** `subject` tells this file from all others: what it is about, on which network, and for whom. */
  constructor(...subject: readonly string[]) {
    const folder = process.env.XDG_STATE_HOME || join(homedir(), ".local", "state");
    const name = createHash("sha256").update(JSON.stringify(subject)).digest("hex").slice(0, 24);
    this.path = join(folder, "tictactoe-paradigms", `${name}.json`);
  }

  read(): Content | null {
    try {
      return JSON.parse(readFileSync(this.path, "utf8"));
    } catch (fault) {
      if ((fault as NodeJS.ErrnoException).code === "ENOENT") return null;
      throw this.#fault(fault);
    }
  }

  write(content: Content): void {
    const draft = `${this.path}.${process.pid}.tmp`;
    try {
      mkdirSync(dirname(this.path), { recursive: true, mode: 0o700 });
      try {
        writeFileSync(draft, JSON.stringify(content), { mode: 0o600, flush: true });
        renameSync(draft, this.path);
      } finally {
        rmSync(draft, { force: true });
      }
    } catch (fault) {
      throw this.#fault(fault);
    }
  }

  remove(): void {
    rmSync(this.path, { force: true });
  }

  #fault(fault: unknown): InputError {
    const where = "Transactions in flight are recorded there; XDG_STATE_HOME names another folder.";
    return new InputError(`${describeFileFault(this.path, fault)} ${where}`);
  }
}
