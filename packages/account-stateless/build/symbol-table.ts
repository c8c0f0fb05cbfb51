/** Adds to a linked program the sections in which ELF keeps the names of functions. */

export type Field = [size: number, value: number];

const [PROGRAM_BITS, SYMBOL_TABLE, STRING_TABLE] = [1, 2, 3];
const [LOADED_CODE, GLOBAL_FUNCTION, SYMBOL_SIZE] = [0b110, 0x12, 24];
/** Their places among the sections, after the null one. */
const [TEXT, STRINGS] = [1, 3];

/** `code` is the end of `binary`. */
export function withSymbols(
  binary: Buffer,
  code: { readonly address: number; readonly bytes: Buffer },
  functions: readonly { readonly name: string; readonly address: number }[],
): Buffer {
  const names = ["", ".text", ".symtab", ".strtab", ...functions.map(({ name }) => name), ""];
  const strings = Buffer.from(names.join("\0"));
  const placeOf = (name: string): number => strings.indexOf(`\0${name}\0`) + 1;
  const symbols = Buffer.concat([
    Buffer.alloc(SYMBOL_SIZE),
    ...functions.map(({ name, address }) =>
      encode([
        [4, placeOf(name)],
        [2, GLOBAL_FUNCTION],
        [2, TEXT],
        [8, address],
        [8, 0],
      ]),
    ),
  ]);
  const section = (name: string, type: number, offset: number, { length }: Buffer): Buffer => {
    const [flags, address] = type === PROGRAM_BITS ? [LOADED_CODE, code.address] : [0, 0];
    const [link, firstGlobal, entry] =
      type === SYMBOL_TABLE ? [STRINGS, 1, SYMBOL_SIZE] : [0, 0, 0];
    const wide = [flags, address, offset, length].map((value): Field => [8, value]);
    return encode([
      [4, placeOf(name)],
      [4, type],
      ...wide,
      [4, link],
      [4, firstGlobal],
      [8, 1],
      [8, entry],
    ]);
  };
  const sections = [
    Buffer.alloc(64),
    section(".text", PROGRAM_BITS, binary.length - code.bytes.length, code.bytes),
    section(".symtab", SYMBOL_TABLE, binary.length, symbols),
    section(".strtab", STRING_TABLE, binary.length + symbols.length, strings),
  ];
  const tableAt = 8 * Math.ceil((binary.length + symbols.length + strings.length) / 8);
  const elf = Buffer.concat([Buffer.concat([binary, symbols, strings], tableAt), ...sections]);
  elf.set(encode([[8, tableAt]]), 40);
  elf.set(
    encode([
      [2, sections.length],
      [2, STRINGS],
    ]),
    60,
  );
  return elf;
}

/** Little-endian. */
export function encode(fields: readonly Field[]): Buffer {
  return Buffer.concat(
    fields.map(([size, value]) => {
      const field = Buffer.alloc(8);
      field.writeBigUInt64LE(BigInt(value));
      return field.subarray(0, size);
    }),
  );
}
