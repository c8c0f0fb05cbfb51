const [TABLE_OFFSET, ENTRY_SIZE, ENTRY_COUNT, NAMES_INDEX] = [40, 58, 60, 62];
const SECTION_HEADER_BYTES = 64;
const STRING_TABLE = 3;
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
