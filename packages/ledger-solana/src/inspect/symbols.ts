/** A program's functions, from the symbol table of a build that was not stripped. */
import { InputError } from "@paradigms/shared-ledger";
import { demangle } from "./demangle.ts";
import { SYMBOL_TABLE, sectionsOf } from "./elf.ts";

/** Names, by the number of each function's first instruction. */
export type Functions = ReadonlyMap<number, string>;

const [SYMBOL_BYTES, INSTRUCTION_BYTES, FUNCTION] = [24, 8, 2];

/** @throws InputError where `unstripped` holds other code than `program`. */
export function functionsIn(unstripped: Uint8Array, program: Uint8Array): Functions {
  const sections = sectionsOf(Buffer.from(unstripped));
  const table = sections.find(({ type }) => type === SYMBOL_TABLE);
  const names = table && sections[table.link]?.bytes;
  const code = sections.find(({ isCode }) => isCode);
  const functions = new Map<number, string>();
  if (!table || !names || !code) return functions;
  if (!Buffer.from(program).includes(code.bytes)) {
    throw new InputError("the file with the symbols is of another build than the program.");
  }
  for (let at = 0; at + SYMBOL_BYTES <= table.bytes.length; at += SYMBOL_BYTES) {
    const symbol = table.bytes.subarray(at);
    const isFunction = (symbol.readUInt8(4) & 0xf) === FUNCTION;
    if (!isFunction || sections[symbol.readUInt16LE(6)] !== code) continue;
    const start = symbol.readUInt32LE(0);
    const offset = Number(symbol.readBigUInt64LE(8)) - code.address;
    const name = names.toString("utf8", start, names.indexOf(0, start));
    functions.set(offset / INSTRUCTION_BYTES, demangle(name));
  }
  return functions;
}
