/** The smallest sBPF programs, assembled here. */
const [MOVE, LOAD_WORD, LOAD_CONSTANT, JUMP_IF_UNEQUAL, EXIT] = [0xb7, 0x79, 0x18, 0x5d, 0x95];
const [ADD, STORE_WORD] = [0x07, 0x7b];
/** Where the first account's address, lamports and data are in a program's input. */
const [FIRST_KEY, FIRST_LAMPORTS, FIRST_DATA] = [16, 80, 96];
/** From one account to the next, apart from its data. */
const ACCOUNT_BYTES = 10_336;

function op(code, target = 0, source = 0, offset = 0, constant = 0) {
  const bytes = Buffer.of(code, target | (source << 4), 0, 0, 0, 0, 0, 0);
  bytes.writeInt16LE(offset, 2);
  bytes.writeInt32LE(constant, 4);
  return bytes;
}

/** It fails unless each of four words, which `load` puts in registers 2 and 3, are equal. */
function comparing(load, first = []) {
  const size = load(0).length + 1;
  const checks = [0, 1, 2, 3].flatMap((word) => [
    ...load(8 * word),
    op(JUMP_IF_UNEQUAL, 2, 3, size * (3 - word) + 1),
  ]);
  return elfOf([...first, op(MOVE, 0, 0, 0, 1), ...checks, op(MOVE), op(EXIT)]);
}

/** Accepts anything, in so many compute units. */
export const accepts = (units = 2) => elfOf([...Array(units - 1).fill(op(MOVE)), op(EXIT)]);

/** Its first account must have this address. */
export const onlyFor = (key, first) =>
  comparing(
    (at) => [
      op(LOAD_WORD, 2, 1, FIRST_KEY + at),
      op(LOAD_CONSTANT, 3, 0, 0, key.toBuffer().readInt32LE(at)),
      op(0, 0, 0, 0, key.toBuffer().readInt32LE(at + 4)),
    ],
    first,
  );

/** The same, and it moves a lamport there from its second account. */
export const paysOut = (key) =>
  onlyFor(
    key,
    [1, -1].flatMap((amount, account) => {
      const at = FIRST_LAMPORTS + account * ACCOUNT_BYTES;
      return [op(LOAD_WORD, 2, 1, at), op(ADD, 2, 0, 0, amount), op(STORE_WORD, 1, 2, at)];
    }),
  );

/** Its first account holds 32 bytes, which must be its second account's address. */
export const checksStoredKey = () =>
  comparing((at) => [
    op(LOAD_WORD, 2, 1, FIRST_DATA + at),
    op(LOAD_WORD, 3, 1, FIRST_KEY + ACCOUNT_BYTES + 32 + at),
  ]);

/** Where its first account is the Clock sysvar, it fails at this Unix time. */
export const onlyAfter = (time) =>
  elfOf([
    op(MOVE),
    op(LOAD_WORD, 2, 1, FIRST_DATA + 32),
    op(MOVE, 3, 0, 0, time),
    op(JUMP_IF_UNEQUAL, 2, 3, 1),
    op(MOVE, 0, 0, 0, 1),
    op(EXIT),
  ]);

function elfOf(instructions) {
  const [text, names] = [Buffer.concat(instructions), Buffer.alloc(24)];
  names.write("\0.text\0.shstrtab");
  const pack = (sizes, ...values) =>
    Buffer.concat(
      values.map((value, at) =>
        Buffer.from(BigUint64Array.of(BigInt(value)).buffer, 0, Number(sizes[at])),
      ),
    );
  const [start, end] = [120, 120 + text.length];
  return Buffer.concat([
    Buffer.from("7f454c46020101000000000000000000", "hex"),
    pack("2248884222222", 3, 247, 1, start, 64, end + names.length, 0, 64, 56, 1, 64, 3, 2),
    pack("44888888", 1, 5, start, start, start, text.length, text.length, 4096),
    text,
    names,
    Buffer.alloc(64),
    pack("4488884488", 1, 1, 6, start, start, text.length, 0, 0, 1, 0),
    pack("4488884488", 7, 3, 0, 0, end, 17, 0, 0, 1, 0),
  ]);
}
