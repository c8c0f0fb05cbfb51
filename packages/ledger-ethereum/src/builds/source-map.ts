import type { SourceLine } from "@paradigms/shared-ledger";
import { OP, sizeOf } from "../inspect/replay/bytecode.ts";
import type { SourceFile } from "./source-file.ts";

export interface Location {
  readonly source: SourceLine;
  readonly file: SourceFile;
  /** The contract's first line, where the compiler puts dispatch and other code of its own. */
  readonly isVague: boolean;
}

/** solc's map from instructions to source. */
export class SourceMap {
  /** By program counter. */
  readonly locations: (Location | undefined)[];
  /** Where a jump goes into a function, or out of one. */
  readonly jumps: ("i" | "o" | undefined)[];
  /** By their numbers in the map. */
  readonly files = new Map<number, SourceFile>();
  readonly #code: Buffer;
  readonly #counters: number[] = [];
  /** For each jump into a function, where that is. */
  readonly #targets = new Map<number, number>();
  readonly #jumpedTo = new Set<string | undefined>();
  #constants: [bigint, string][] | undefined;
  readonly #reach = new Map<string, Set<string>>();

  /** `code` is in hex without a prefix. `fileOf` gives nothing for generated code. */
  constructor(map: string, code: string, fileOf: (id: number) => SourceFile | undefined) {
    const bytes = Buffer.from(code.replace(/__.{36}__/g, "0".repeat(40)), "hex");
    this.#code = bytes;
    this.locations = Array(bytes.length).fill(undefined);
    this.jumps = Array(bytes.length).fill(undefined);
    const known = new Map<string, Location | undefined>();
    const locate = (offset: number, id: number): Location | undefined => {
      const file = offset < 0 ? undefined : fileOf(id);
      if (file) this.files.set(id, file);
      return file && { source: file.lineAt(offset), file, isVague: file.startsContract(offset) };
    };
    let [counter, offset, id, jump] = [0, "-1", "-1", "-"];
    for (const entry of map.split(";")) {
      // A field that is left out repeats the one before.
      const [ownOffset, , ownId, ownJump] = entry.split(":");
      [offset, id, jump] = [ownOffset || offset, ownId || id, ownJump || jump];
      const place = `${offset} ${id}`;
      if (!known.has(place)) known.set(place, locate(Number(offset), Number(id)));
      this.locations[counter] = known.get(place);
      const pushed = bytes.subarray((this.#counters.at(-1) ?? 0) + 1, counter);
      if (bytes[counter] === OP.JUMP && (jump === "i" || jump === "o")) this.jumps[counter] = jump;
      if (this.jumps[counter] === "i" && pushed.length > 0 && pushed.length < 4)
        this.#targets.set(counter, pushed.readUIntBE(0, pushed.length));
      this.#counters.push(counter);
      counter += sizeOf(bytes[counter] ?? OP.STOP);
    }
    for (const target of this.#targets.values()) {
      const { file, source } = this.locations[target] ?? {};
      if (!file?.isModifier(source?.function)) this.#jumpedTo.add(source?.function);
    }
  }

  /** The name of the one constant of the sources that has this value. */
  constantOf(value: bigint): string | undefined {
    this.#constants ??= [...this.files.values()].flatMap((file) => file.constants());
    const [only, other] = new Set(
      this.#constants.flatMap(([each, name]) => (each === value ? name : [])),
    );
    return other ? undefined : only;
  }

  /** Whether a function of this name is called anywhere without being inlined. */
  isJumpedTo(name: string): boolean {
    return this.#jumpedTo.has(name);
  }

  /** Whether the text of one function leads to the other, through any number of calls and modifiers. */
  reaches(from: string, to: string): boolean {
    let names = this.#reach.get(from);
    if (names === undefined) {
      names = new Set([from]);
      for (const name of names)
        for (const file of this.files.values())
          for (const used of file.namesIn(name)) names.add(used);
      this.#reach.set(from, names);
    }
    return names.has(to);
  }

  /** The lines that write storage: by an instruction of their own or of generated code, or by assigning to one of `variables`. */
  writes(variables: readonly string[]): SourceLine[] {
    const stores = (start: number): boolean => {
      for (
        let at = start;
        at < this.#code.length && !this.locations[at];
        at += sizeOf(this.#code[at] as number)
      ) {
        if (this.#code[at] === OP.SSTORE) return true;
        if (this.jumps[at] === "o") break;
      }
      return false;
    };
    const storing = this.#counters.flatMap((counter) => {
      const target = this.#targets.get(counter);
      const writes = this.#code[counter] === OP.SSTORE || (target !== undefined && stores(target));
      return (writes && this.locations[counter]) || [];
    });
    return [...new Set(this.locations)].flatMap((own) => {
      if (!own?.source.function || !own.file.mayWrite(own.source.line)) return [];
      return storing.includes(own) || variables.includes(own.file.assignedIn(own.source.line))
        ? own.source
        : [];
    });
  }
}
