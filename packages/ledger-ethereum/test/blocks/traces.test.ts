import { describe, expect, it } from "vitest";
import { accessOf } from "../../src/blocks/access.ts";
import { blockReader } from "../../src/blocks/index.ts";
import { join } from "../../src/blocks/join.ts";
import { fit } from "../../src/blocks/part.ts";
import { readTrace } from "../../src/blocks/trace.ts";

const address = (digit) => `0x${digit.repeat(40)}`;
const [MINER, HOST, GUEST, TOKEN] = ["f", "a", "b", "c"].map(address);
const fields = (account) => ["balance", "nonce", "code"].map((field) => `${account}/${field}`);
const belongTogether = (a, b) => fit(a, [b]) === "adds";
const NO_CHANGE = { pre: {}, post: {} };

describe("what a transaction reads and writes", () => {
  it("reads all three fields of an account, and each listed slot", () => {
    expect(accessOf({ [TOKEN]: { storage: { "0x01": "0x05" } } }, NO_CHANGE)).toEqual({
      reads: [...fields(TOKEN), `${TOKEN}/0x01`],
      writes: [],
    });
  });

  it("writes the fields of post, and not those that pre merely repeats", () => {
    const pre = { [HOST]: { balance: "0x9", nonce: 1, code: "0x60" } };
    expect(accessOf(pre, { pre, post: { [HOST]: { balance: "0x0" } } })).toEqual({
      reads: [`${HOST}/nonce`, `${HOST}/code`],
      writes: [`${HOST}/balance`],
    });
  });

  it("writes a slot that is cleared, and one that is first set", () => {
    const pre = { [TOKEN]: { storage: { "0x01": "0x05" } } };
    const post = { [TOKEN]: { storage: { "0x02": "0x05" } } };
    expect(accessOf(pre, { pre, post }).writes).toEqual([`${TOKEN}/0x01`, `${TOKEN}/0x02`]);
  });

  it("writes nothing that post repeats, in any spelling", () => {
    const pre = {
      [TOKEN]: { balance: "0x5", nonce: 1, code: "0x6a", storage: { "0x01": "0x05" } },
    };
    const storage = { "0x01": "0x0005", "0x02": "0x00" };
    const post = {
      [TOKEN]: { balance: "0x05", nonce: "0x1", code: "0x6A", storage },
      [HOST]: { balance: "0x0", nonce: 0, code: "0x" },
    };
    expect(accessOf(pre, { pre, post }).writes).toEqual([]);
  });

  it("writes all of a deleted account", () => {
    const pre = { [TOKEN]: { balance: "0x1" } };
    expect(accessOf(pre, { pre, post: {} })).toEqual({ reads: [], writes: fields(TOKEN) });
  });

  it.each([
    [`0x${"0".repeat(64)}`, []],
    [`0x${"0".repeat(63)}1`, [`${TOKEN}/code`]],
  ])("takes the code hash %s as the writes %j", (codeHash, writes) => {
    expect(accessOf({}, { pre: {}, post: { [TOKEN]: { codeHash } } }).writes).toEqual(writes);
  });

  it("leaves out the fee recipient but for its slots, in any letter case", () => {
    const pre = { [MINER]: { balance: "0x1", storage: { "0x01": "0x05" } } };
    const diff = { pre: {}, post: { [MINER]: { balance: "0x2" } } };
    expect(accessOf(pre, diff, address("F"))).toEqual({ reads: [`${MINER}/0x01`], writes: [] });
  });
});

/** Both traces of a block in which each sender pays the miner, and touches `also`. */
function traces(senders, { hashes = true, balance = () => "0x9", also = {} } = {}) {
  const entries = (resultOf) =>
    senders.map((sender, index) => {
      const pre = { [MINER]: { balance: `0x${index + 1}` }, [sender]: { balance: balance(index) } };
      const post = { [MINER]: { balance: `0x${index + 2}` }, [sender]: { nonce: 1 } };
      return {
        txHash: hashes ? `${sender}${index}` : undefined,
        result: resultOf(pre, post, index),
      };
    });
  return [
    entries((pre, _, index) => ({ ...pre, [address(`${index}`)]: {}, ...also })),
    entries((pre, post) => ({ pre, post })),
  ].map((each) => readTrace(each));
}

describe("the fee recipient", () => {
  it("is the one account in every transaction", () => {
    const block = join(traces([HOST, GUEST]), {});
    expect(block).toMatchObject({ details: { feeRecipient: MINER }, upperBound: false, notes: [] });
    expect(block.transactions[0].writes).toEqual([`${HOST}/nonce`]);
  });

  it("is the one that is credited, among several", () => {
    const block = join(traces([HOST, GUEST], { also: { [TOKEN]: {} } }), {});
    expect(block).toMatchObject({ details: { feeRecipient: MINER }, upperBound: false });
    expect(block.notes[0]).toMatch(/Of 2 accounts .* is taken for the fee recipient/);
  });

  it("is not guessed among several without the diff", () => {
    const block = join(traces([HOST, GUEST], { also: { [TOKEN]: {} } }).slice(0, 1), {});
    expect(block).toMatchObject({ details: { feeRecipient: null }, upperBound: true });
    expect(block.notes[1]).toMatch(/cannot be inferred: 2 accounts .*--fee-recipient/);
    expect(block.transactions[0].writes).toContain(`${MINER}/balance`);
  });

  it("cannot be inferred where no account is in every transaction", () => {
    const prestate = readTrace([{ result: { [HOST]: {} } }, { result: { [GUEST]: {} } }]);
    expect(join([prestate], {}).notes[1]).toMatch(/cannot be inferred: no account/);
  });

  it("may be given", () => {
    const block = join(traces([HOST]), { feeRecipient: address("F") });
    expect(block).toMatchObject({ details: { feeRecipient: MINER }, upperBound: false });
  });

  it("is doubted where the given one is not in the block", () => {
    const block = join(traces([HOST, GUEST]), { feeRecipient: TOKEN });
    expect(block.upperBound).toBe(true);
    expect(block.notes[0]).toMatch(/is in no transaction/);
  });

  it("must be an address", () => {
    expect(() => join(traces([HOST]), { feeRecipient: "miner" })).toThrow(/40 hex digits/);
  });

  it("is pointed out where it sends a transaction itself", () => {
    expect(join(traces([HOST, MINER]), {}).notes[0]).toMatch(/nonce changes/);
  });
});

describe.each([true, false])("the two traces of a block (with hashes: %s)", (hashes) => {
  const [prestate, diff] = traces([HOST, GUEST], { hashes });

  it("belong together in either order", () => {
    expect(belongTogether(prestate.mark, diff.mark)).toBe(true);
    expect(belongTogether(diff.mark, prestate.mark)).toBe(true);
    expect(join([diff, prestate], {})).toEqual(join([prestate, diff], {}));
  });

  it("belong to no other block, and not to their own kind", () => {
    expect(belongTogether(prestate.mark, traces([HOST, TOKEN], { hashes })[1].mark)).toBe(false);
    expect(belongTogether(prestate.mark, traces([HOST], { hashes })[1].mark)).toBe(false);
    expect(belongTogether(prestate.mark, prestate.mark)).toBe(false);
  });
});

describe("a trace", () => {
  it("without its diff counts every key as written, and says so", () => {
    const block = join(traces([HOST, GUEST]).slice(0, 1), {});
    expect(block.transactions[0]).toEqual({
      reads: [],
      writes: [HOST, address("0")].flatMap(fields),
    });
    expect(block.upperBound).toBe(true);
    expect(block.notes).toEqual([expect.stringContaining("upper bound")]);
  });

  it("without its prestate is refused", () => {
    expect(() => join(traces([HOST]).slice(1), {})).toThrow(/diff without its prestate/);
  });

  it("without hashes is refused where only a middle transaction differs", () => {
    const senders = [HOST, GUEST, TOKEN];
    const [prestate] = traces(senders, { hashes: false });
    const [, diff] = traces(senders, { hashes: false, balance: (at) => ["0x9", "0x8"][at % 2] });
    expect(() => join([prestate, diff], {})).toThrow(/transaction 1: .*another block/);
  });

  it("may give null for a field that it leaves out", () => {
    const account = { balance: null, nonce: null, code: null, codeHash: null, storage: null };
    const result = { pre: { [HOST]: account }, post: { [HOST]: account, [GUEST]: { nonce: 1 } } };
    expect(readTrace([{ result }]).body.transactions).toEqual([
      { keys: [`${GUEST}/nonce`], balances: [], gains: [] },
    ]);
  });

  it("of an empty block is exact without a diff", () => {
    expect(join([readTrace([])], {})).toMatchObject({ transactions: [], upperBound: false });
  });

  it.each([
    [[{ error: "execution timeout" }], /transaction 0: .*execution timeout/],
    [[{ result: null }], /transaction 0: it has no trace/],
    [[{ result: { from: HOST, type: "CALL" } }], /another tracer/],
    [[{ result: { gas: 1, structLogs: [] } }], /another tracer/],
    [[{ result: { "0x12345678-64": 1 } }], /4byteTracer/],
    [[{ result: { name: 1 } }], /is not an address/],
    [[{ result: [{ action: {}, type: "call" }] }], /flatCallTracer/],
    [[{ action: {}, type: "call" }], /trace_block/],
    [[{ address: HOST, storageChanges: [] }], /EIP-7928/],
    [Buffer.from("f9010000", "hex"), /RLP.*EIP-7928/],
    [[{ result: {} }, { result: {} }], /every trace is empty/],
    [[{ result: NO_CHANGE }], /every trace is empty/],
    [[{ result: { [HOST]: { storage: [] } } }], /malformed/],
    [[{ result: { pre: {} } }], /both "pre" and "post"/],
    [[{ result: { [HOST]: {} } }, { result: NO_CHANGE }], /transaction 1: a diff in a file/],
    [{ parentHash: "0x00" }, /header without its transactions/],
  ])("is refused with its cause: %j", (content, cause) => {
    expect(blockReader.recognises(content)).toBe(true);
    expect(() => blockReader.read(content)).toThrow(cause);
  });
});
