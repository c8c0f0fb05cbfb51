/**
 * Links one BPF object into an sBPF v3 executable, which LLVM's own linker cannot do. The format
 * (SIMD-0178 and SIMD-0189) is two segments at fixed addresses, with nothing left to relocate.
 */
import { type ElfSymbol, readObjectFile, type Section } from "./object-file.ts";
import { encode, type Field, withSymbols } from "./symbol-table.ts";

const R_BPF_64_64 = 1;
const R_BPF_64_32 = 10;
const INSTRUCTION_SIZE = 8;
const FILE_HEADER_SIZE = 64;
const SEGMENT_HEADER_SIZE = 56;

interface Segment {
  readonly address: number;
  readonly permissions: number;
  readonly bytes: Buffer;
  /** Where each section starts in `bytes`. */
  readonly offsets: ReadonlyMap<Section, number>;
}

export interface Linked {
  readonly binary: Buffer;
  /** The same with a symbol table, for tools that name its functions. */
  readonly unstripped: Buffer;
}

export function link(objectFile: Buffer): Linked {
  const { sections, symbols } = readObjectFile(objectFile);
  const ofKind = (kind: Section["kind"]): Section[] => sections.filter((s) => s.kind === kind);
  const [variables] = ofKind("variables");
  if (variables) throw new Error(`A program can have no writable section: ${variables.name}.`);

  // Constants start after a gap, because Rust takes a reference to address 0 for `None`.
  const constants = { address: 0, permissions: 0b100, ...pack(ofKind("constants"), 8) };
  const code = { address: 2 ** 32, permissions: 0b001, ...pack(ofKind("code"), 0) };
  const segments = [constants, code];

  const addressOf = (symbol: ElfSymbol | undefined): number => {
    const section = symbol && sections[symbol.section];
    for (const { address, offsets } of segments) {
      const start = section && offsets.get(section);
      if (symbol && start !== undefined) return address + start + symbol.offset;
    }
    throw new Error(`Nothing in the program defines ${symbol?.name ?? "its entry point"}.`);
  };

  for (const { address, bytes, offsets } of segments) {
    for (const [{ relocations }, start] of offsets) {
      for (const { offset, type, symbol } of relocations) {
        const at = start + offset;
        relocate(bytes.subarray(at), type, address + at, addressOf(symbols[symbol]));
      }
    }
  }
  const entry = addressOf(symbols.find(({ name }) => name === "entrypoint"));
  const binary = Buffer.concat([headers(entry, segments), ...segments.map(({ bytes }) => bytes)]);
  const functions = symbols
    .filter(({ isFunction }) => isFunction)
    .map((symbol) => ({ name: symbol.name, address: addressOf(symbol) }));
  return { binary, unstripped: withSymbols(binary, code, functions) };
}

function pack(sections: readonly Section[], gap: number): Pick<Segment, "bytes" | "offsets"> {
  const offsets = new Map<Section, number>();
  let size = gap;
  for (const section of sections) {
    const start = roundUp(size, section.alignment);
    offsets.set(section, start);
    size = start + section.bytes.length;
  }
  const bytes = Buffer.alloc(roundUp(size, INSTRUCTION_SIZE));
  for (const [section, start] of offsets) bytes.set(section.bytes, start);
  return { bytes, offsets };
}

/** Points the instruction at `target`, plus the addend that its operand holds. */
function relocate(instruction: Buffer, type: number, address: number, target: number): void {
  const addend = instruction.readInt32LE(4);
  if (type === R_BPF_64_64) {
    // A 64-bit load is two instructions, with half of the value in each.
    const value = BigInt(target + addend);
    instruction.writeUInt32LE(Number(BigInt.asUintN(32, value)), 4);
    instruction.writeUInt32LE(Number(value >> 32n), INSTRUCTION_SIZE + 4);
  } else if (type === R_BPF_64_32) {
    // A call counts instructions from the next one. The addend already holds that -1.
    instruction.writeInt32LE((target - address) / INSTRUCTION_SIZE + addend, 4);
  } else {
    throw new Error(`The linker knows loads and calls, but not BPF relocation type ${type}.`);
  }
}

function headers(entry: number, segments: readonly Segment[]): Buffer {
  const fields: Field[] = [
    [2, 3], // A shared object
    [2, 247], // for BPF,
    [4, 1], // in the one version of ELF.
    [8, entry],
    [8, FILE_HEADER_SIZE], // The segments' headers follow this one,
    [8, 0], // and sections have none.
    [4, 3], // The version of sBPF.
    [2, FILE_HEADER_SIZE],
    [2, SEGMENT_HEADER_SIZE],
    [2, segments.length],
    [2, 64], // The size that a section's header would have,
    [4, 0], // their number, and that of the one with their names.
  ];
  let offset = FILE_HEADER_SIZE + SEGMENT_HEADER_SIZE * segments.length;
  for (const { address, permissions, bytes } of segments) {
    fields.push([4, 1], [4, permissions], [8, offset], [8, address], [8, address]);
    fields.push([8, bytes.length], [8, bytes.length], [8, INSTRUCTION_SIZE]);
    offset += bytes.length;
  }

  const identity = Buffer.alloc(16);
  identity.write("\x7fELF\x02\x01\x01", "latin1");
  return Buffer.concat([identity, encode(fields)]);
}

function roundUp(size: number, alignment: number): number {
  return Math.ceil(size / alignment) * alignment;
}
