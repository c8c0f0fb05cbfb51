const [TABLE_OFFSET, ENTRY_SIZE, ENTRY_COUNT, NAMES_INDEX] = [40, 58, 60, 62];
const SECTION_HEADER_BYTES = 64;
export const SYMBOL_TABLE = 2;
const [STRING_TABLE, EXECUTABLE] = [3, 4];
const NAMES = "\0.shstrtab\0";

/**
 * The tracer aborts on a program without section headers, which sBPF v3 does not need. This adds
 * the least that it takes: the null section and the table of names. It changes no cost.
 */
export function withSectionHeaders(program: Uint8Array): Buffer {
  const original = Buffer.from(program);
  if (original.readUInt16LE(ENTRY_COUNT) > 0) return original;
  const namesAt = original.length;
  const tableAt = 8 * Math.ceil((namesAt + NAMES.length) / 8);
  const elf = Buffer.concat([original], tableAt + 2 * SECTION_HEADER_BYTES);
  elf.write(NAMES, namesAt, "latin1");

  const header = elf.subarray(tableAt + SECTION_HEADER_BYTES);
  header.writeUInt32LE(1, 0);
  header.writeUInt32LE(STRING_TABLE, 4);
  header.writeBigUInt64LE(BigInt(namesAt), 24);
  header.writeBigUInt64LE(BigInt(NAMES.length), 32);
  header.writeBigUInt64LE(1n, 48);

  elf.writeBigUInt64LE(BigInt(tableAt), TABLE_OFFSET);
  elf.writeUInt16LE(SECTION_HEADER_BYTES, ENTRY_SIZE);
  elf.writeUInt16LE(2, ENTRY_COUNT);
  elf.writeUInt16LE(1, NAMES_INDEX);
  return elf;
}

/** The tracer aborts on the long names in a symbol table, so this makes that a section of no kind. */
export function withoutSymbols(program: Buffer): Buffer {
  const elf = Buffer.from(program);
  for (const { type, header } of sectionsOf(elf)) if (type === SYMBOL_TABLE) header.fill(0, 0, 8);
  return elf;
}

export function isElf(bytes: unknown): boolean {
  const isLong = ArrayBuffer.isView(bytes) && bytes.byteLength >= SECTION_HEADER_BYTES;
  return isLong && Buffer.from(bytes.buffer, bytes.byteOffset, 4).toString("latin1") === "\x7fELF";
}

interface Section {
  readonly header: Buffer;
  readonly type: number;
  readonly isCode: boolean;
  readonly address: number;
  readonly bytes: Buffer;
  readonly link: number;
}

/** None, where their table does not lie inside the file. */
export function sectionsOf(elf: Buffer): Section[] {
  const [start, count] = [Number(elf.readBigUInt64LE(TABLE_OFFSET)), elf.readUInt16LE(ENTRY_COUNT)];
  if (start + count * SECTION_HEADER_BYTES > elf.length) return [];
  return Array.from({ length: count }, (_, index) => {
    const header = elf.subarray(start + index * SECTION_HEADER_BYTES);
    const u64 = (at: number): number => Number(header.readBigUInt64LE(at));
    return {
      header,
      type: header.readUInt32LE(4),
      isCode: (u64(8) & EXECUTABLE) !== 0,
      address: u64(16),
      bytes: elf.subarray(u64(24), u64(24) + u64(32)),
      link: header.readUInt32LE(40),
    };
  });
}
