import { accessSync, constants, mkdirSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { promisify } from "node:util";
import { gzip } from "node:zlib";
import { InputError } from "@paradigms/shared-ledger";
import { type OutputKind, writeOutput } from "../files/index.ts";
import { describeFileFault } from "../input/wording.ts";
import type { Connection } from "./connect.ts";
import { contentOf } from "./content.ts";

/** A block could not be saved, so no later one can. */
export class KeepError extends InputError {}

/** We choose the name, so whatever has it is a kept block, however damaged. */
const KEPT_BLOCK: OutputKind = { name: "a kept block", recognises: () => true };

/** A folder with a file for each block. The names hold the network, so that none is mixed up. */
export class KeptBlocks {
  readonly #folder: string;
  readonly #prefix: string;

  constructor(folder: string, { platform, node }: Connection) {
    this.#folder = folder;
    this.#prefix = `${platform.networkName}-${node.network.replace(/\W/g, "").slice(0, 10)}`;
    try {
      mkdirSync(folder, { recursive: true });
      accessSync(folder, constants.W_OK);
    } catch (fault) {
      throw new KeepError(describeFileFault(folder, fault));
    }
  }

  pathOf(number: number): string {
    return join(this.#folder, `${this.#prefix}-${number}.json.gz`);
  }

  /** Rejects where the file is missing or damaged. */
  async read(number: number): Promise<unknown> {
    return contentOf(await readFile(this.pathOf(number)));
  }

  async write(number: number, content: object): Promise<void> {
    const packed = await promisify(gzip)(JSON.stringify(content));
    try {
      writeOutput(this.pathOf(number), packed, KEPT_BLOCK);
    } catch (fault) {
      throw new KeepError((fault as InputError).message);
    }
  }
}
