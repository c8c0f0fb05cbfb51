import { CML } from "@lucid-evolution/lucid";
import { encode, Tagged } from "cborg";
import { describe, expect, it } from "vitest";
import { readBlock } from "../../src/blocks/block.ts";

const hex = (bytes) => Buffer.from(bytes).toString("hex");
const cbor = (value) => hex(encode(value));
const list = (...items) => (0x80 + items.length).toString(16) + items.join("");
const read = (text) => readBlock(Buffer.from(text, "hex"));
/** CML is the judge of what a transaction's id is. */
const idOf = (body) => CML.hash_transaction(CML.TransactionBody.from_cbor_hex(body)).to_hex();

const input = (byte) => [Buffer.alloc(32, byte), 0];
const key = (byte) => `${hex(Buffer.alloc(32, byte))}#0`;
const OUTPUT = [Buffer.alloc(29, 0x61), 2_000_000];
const body = (fields) =>
  cbor(
    new Map(
      Object.entries({ 0: [input(1)], 1: [OUTPUT], 2: 200_000, ...fields }).map(([name, value]) => [
        Number(name),
        value,
      ]),
    ),
  );
const HEADER = cbor([[7, 90], Buffer.alloc(4)]);

function block(bodies, { witnesses = bodies.map(() => "a0"), invalid = [] } = {}) {
  const failed = invalid === null ? [] : [cbor(invalid)];
  return list(HEADER, list(...bodies), list(...witnesses), "a0", ...failed);
}

describe("a Cardano block", () => {
  const scripted = body({ 13: [input(2)], 16: OUTPUT, 18: [input(3)] });

  it("writes inputs and outputs, and reads reference inputs and collateral", () => {
    expect(read(block([scripted])).transactions).toEqual([
      { reads: [key(3), key(2)], writes: [key(1), `${idOf(scripted)}#0`] },
    ]);
  });

  it("lets a failed transaction spend its collateral, and create only the return", () => {
    const { transactions, details } = read(block([scripted], { invalid: [0] }));
    expect(transactions).toEqual([
      { reads: [key(3), key(1)], writes: [key(2), `${idOf(scripted)}#1`] },
    ]);
    expect(details).toMatchObject({ blockNumber: 7, slot: 90, failedTransactions: 1 });
  });

  it("lets a failed transaction without a return create nothing", () => {
    const { transactions } = read(block([body({ 13: [input(2)] })], { invalid: [0] }));
    expect(transactions).toEqual([{ reads: [key(1)], writes: [key(2)] }]);
  });

  it("takes collateral that is also spent as a write", () => {
    expect(read(block([body({ 13: [input(1)] })])).transactions[0].reads).toEqual([]);
  });

  it.each([
    ["Shelley", "02", null],
    ["Allegra", "03", null],
    ["Mary", "04", null],
    ["Alonzo", "05", []],
    ["Babbage", "06", []],
    ["Conway", "07", []],
  ])("of %s is the same with the era wrapper as without", (_, era, invalid) => {
    const bare = block([body({})], { invalid });
    expect(read(list(era, bare))).toEqual(read(bare));
    expect(read(bare).transactions[0].writes).toEqual([key(1), `${idOf(body({}))}#0`]);
  });

  it.each([
    ["a set", body({ 0: new Tagged(258, [input(1)]) })],
    ["a map of no stated length", `bf${body({}).slice(2)}ff`],
    ["a number longer than need be", body({}).replace("1a00030d40", "1b0000000000030d40")],
  ])("hashes a body with %s as it is encoded", (_, odd) => {
    expect(idOf(odd)).not.toBe(idOf(body({})));
    expect(read(block([odd])).transactions[0].writes).toEqual([key(1), `${idOf(odd)}#0`]);
  });

  it.each([
    ["a chunked string", "5f41014102ff"],
    ["the deepest datum that fits a transaction", `${"81".repeat(16_000)}00`],
  ])("passes over %s", (_, datum) => {
    const { transactions } = read(block([body({})], { witnesses: [`a10481${datum}`] }));
    expect(transactions).toHaveLength(1);
  });

  it("may be empty", () => {
    expect(read(block([]))).toMatchObject({ transactions: [], workUnit: null });
  });

  it("is noted where its body is not the one that its header names", () => {
    expect(read(block([])).notes).toEqual([expect.stringContaining("does not match the hash")]);
  });

  it.each([
    [list("00", list("80", "80", "80")), /Byron/],
    [list("01", list("80", "80", "80")), /Byron/],
    [list(cbor([1, 2, 3, 4, 5]), "80", "80"), /Byron/],
    [list("08", block([])), /unknown era 8/],
    [list(body({}), "a0", "f5", "f6"), /a Cardano transaction, not a block/],
    [HEADER, /not a Cardano block/],
    [block([body({})]).slice(0, -20), /truncated/],
    [block([]).repeat(2), /one block at a time/],
    ["81ff", /damaged at byte 1/],
    ["9bffffffffffffffff", /damaged at byte 0/],
    ["81".repeat(20_001), /limit of 20,000 levels/],
    ["81".repeat(2 ** 21 + 1), /limit of 2 MiB/],
    [block([body({})], { invalid: [1] }), /failed transaction that it does not hold/],
    [block([body({})], { witnesses: [] }), /witnesses do not match/],
    [block([body({}), "a0"]), /transaction 1: its body lacks/],
    [block([body({ 18: [[Buffer.alloc(31), 0]] })]), /transaction 0: an input is not/],
  ])("is refused with its cause (%#)", (text, cause) => {
    expect(() => read(text)).toThrow(cause);
  });
});

describe("work", () => {
  const redeemers = (value) => cbor(new Map([[5, value]]));
  const asList = redeemers([0, 1].map((index) => [0, index, 42, [10, 300]]));
  const asMap = `a105a1${cbor([0, 0])}${cbor([42, [10, 500]])}`;
  const work = ({ transactions }) => transactions.map((each) => each.work);

  it("is the steps of the redeemers, as a list or a map", () => {
    const both = read(block([body({}), body({ 2: 1 })], { witnesses: [asList, asMap] }));
    expect([both.workUnit, work(both)]).toEqual(["script steps", [600, 500]]);
  });

  it("is set apart where a transaction runs no script", () => {
    const mixed = read(block([body({}), body({ 2: 1 })], { witnesses: [asList, "a0"] }));
    expect([mixed.workUnit, work(mixed)]).toEqual([null, [undefined, undefined]]);
    expect(work(mixed.variants.byScriptSteps)).toEqual([600, 0]);
  });
});
