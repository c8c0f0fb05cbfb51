import { closeSync, mkdtempSync, openSync, readSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { InputError } from "@paradigms/shared-ledger";
import { describeFileFault } from "../input/wording.ts";

const IN_MEMORY_BYTES = 4 * 2 ** 20;

/** Holds bytes until they are needed: the first few megabytes in memory, the rest in a scratch file. */
export class SpillFile {
  #held = 0;
  #written = 0;
  #file: { readonly folder: string; readonly descriptor: number } | undefined;

  /** Gives the function that takes them back. */
  put(bytes: Uint8Array): () => Uint8Array {
    this.#held += bytes.length;
    if (this.#held > IN_MEMORY_BYTES) return this.#write(bytes);
    // A copy, since they may be a small view of a large buffer.
    const copy = new Uint8Array(bytes);
    return () => copy;
  }

  close(): void {
    if (this.#file === undefined) return;
    closeSync(this.#file.descriptor);
    rmSync(this.#file.folder, { recursive: true, force: true });
  }

  #write(bytes: Uint8Array): () => Uint8Array {
    try {
      this.#file ??= scratchFile();
      writeFileSync(this.#file.descriptor, bytes);
    } catch (fault) {
      throw new InputError(`cannot set traces aside in ${describeFileFault(tmpdir(), fault)}`);
    }
    const [{ descriptor }, { length }, position] = [this.#file, bytes, this.#written];
    this.#written += length;
    return () => {
      const read = new Uint8Array(length);
      readSync(descriptor, read, 0, length, position);
      return read;
    };
  }
}

function scratchFile(): { folder: string; descriptor: number } {
  const folder = mkdtempSync(join(tmpdir(), "paradigms-"));
  const descriptor = openSync(join(folder, "parts"), "w+");
  // An open file outlives its name, so even an interrupted run leaves nothing behind.
  if (process.platform !== "win32") rmSync(folder, { recursive: true });
  return { folder, descriptor };
}
