import type { SourceLine } from "@paradigms/shared-ledger";
import type { SourceFile } from "./source-file.ts";

export interface Location {
  readonly source: SourceLine;
  readonly file: SourceFile;
  /** The contract's first line, where the compiler puts dispatch and other code of its own. */
  readonly isVague: boolean;
}

const [PUSH0, PUSH32] = [0x5f, 0x7f];

/** solc's map from instructions to source. */
export class SourceMap {
  /** By program counter. */
  readonly #locations: (Location | undefined)[] = [];

  /** `code` is in hex without a prefix. `fileOf` gives nothing for generated code. */
  constructor(map: string, code: string, fileOf: (id: number) => SourceFile | undefined) {
    const known = new Map<string, Location | undefined>();
    const locate = (offset: number, id: number): Location | undefined => {
      const file = offset < 0 ? undefined : fileOf(id);
      return file && { source: file.lineAt(offset), file, isVague: file.startsContract(offset) };
    };
    let [counter, offset, id] = [0, "-1", "-1"];
    for (const entry of map.split(";")) {
      // A field that is left out repeats the one before.
      const [ownOffset, , ownId] = entry.split(":");
      [offset, id] = [ownOffset || offset, ownId || id];
      const place = `${offset} ${id}`;
      if (!known.has(place)) known.set(place, locate(Number(offset), Number(id)));
      this.#locations[counter] = known.get(place);
      const opcode = Number.parseInt(code.slice(2 * counter, 2 * counter + 2), 16);
      counter += 1 + (opcode > PUSH0 && opcode <= PUSH32 ? opcode - PUSH0 : 0);
    }
  }

  /** Generated code has no line, so it counts with the last instruction that had one. */
  at(counter: number, last?: Location): Location | undefined {
    const own = this.#locations[counter];
    return own === undefined || (own.isVague && last !== undefined) ? last : own;
  }

  isVagueAt(counter: number): boolean {
    return this.#locations[counter]?.isVague ?? false;
  }

  /**
   * The line that was running at the first of these program counters, which go back in time. None
   * where the compiler dropped it, since the last line that it kept may be another statement's.
   */
  lineOf(trail: readonly number[]): SourceLine | undefined {
    const found = trail.map((each) => this.#locations[each]).find(Boolean);
    return found?.isVague ? undefined : found?.source;
  }
}
