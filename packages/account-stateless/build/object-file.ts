/** Reads the parts of a relocatable 64-bit little-endian ELF file that linking needs. */

export interface Section {
  readonly name: string;
  readonly kind: "code" | "constants" | "variables" | "other";
  readonly alignment: number;
  readonly bytes: Buffer;
  readonly relocations: readonly Relocation[];
}

interface Relocation {
  readonly offset: number;
  readonly type: number;
  readonly symbol: number;
}

export interface ElfSymbol {
  readonly name: string;
  /** An index into `sections`. That of an undefined symbol is 0, which holds nothing. */
  readonly section: number;
  readonly offset: number;
  readonly isFunction: boolean;
}

export interface ObjectFile {
  readonly sections: readonly Section[];
  readonly symbols: readonly ElfSymbol[];
}

const SHT_SYMTAB = 2;
const STT_FUNC = 2;
const SHT_REL = 9;
const SHF_WRITE = 1;
const SHF_ALLOC = 2;
const SHF_EXECINSTR = 4;

export function readObjectFile(file: Buffer): ObjectFile {
  const tableStart = u64(file, 0x28);
  const table = file.subarray(tableStart, tableStart + 64 * file.readUInt16LE(0x3c));
  const headers = records(table, 64).map((header) => ({
    nameAt: header.readUInt32LE(0),
    type: header.readUInt32LE(4),
    flags: u64(header, 8),
    bytes: file.subarray(u64(header, 24), u64(header, 24) + u64(header, 32)),
    link: header.readUInt32LE(40),
    info: header.readUInt32LE(44),
    alignment: Math.max(1, u64(header, 48)),
  }));
  const text = (tableIndex: number, at: number): string => {
    const strings = headers[tableIndex]?.bytes;
    if (strings === undefined) throw new Error("The object file lacks a table of names.");
    return strings.toString("utf8", at, strings.indexOf(0, at));
  };

  const sections = headers.map(({ nameAt, flags, alignment, bytes }, index): Section => {
    const name = text(file.readUInt16LE(0x3e), nameAt);
    const relocations = headers
      .filter(({ type, info }) => type === SHT_REL && info === index)
      .flatMap((header) => records(header.bytes, 16))
      .map((record) => ({
        offset: u64(record, 0),
        type: record.readUInt32LE(8),
        symbol: record.readUInt32LE(12),
      }));
    return { name, kind: kindOf(flags), alignment, bytes, relocations };
  });
  const symbols = headers
    .filter(({ type }) => type === SHT_SYMTAB)
    .flatMap(({ bytes, link }) =>
      records(bytes, 24).map((record) => ({
        name: text(link, record.readUInt32LE(0)),
        section: record.readUInt16LE(6),
        offset: u64(record, 8),
        isFunction: (record.readUInt8(4) & 0xf) === STT_FUNC,
      })),
    );
  return { sections, symbols };
}

function kindOf(flags: number): Section["kind"] {
  if (!(flags & SHF_ALLOC)) return "other";
  if (flags & SHF_EXECINSTR) return "code";
  return flags & SHF_WRITE ? "variables" : "constants";
}

function records(table: Buffer, size: number): Buffer[] {
  return Array.from({ length: table.length / size }, (_, index) =>
    table.subarray(index * size, (index + 1) * size),
  );
}

function u64(bytes: Buffer, at: number): number {
  return Number(bytes.readBigUInt64LE(at));
}
