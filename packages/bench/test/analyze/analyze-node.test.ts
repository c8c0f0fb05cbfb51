import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { listIn, parseCbor } from "@paradigms/ledger-cardano/blocks/cbor.ts";
import { describe, expect, it, onTestFinished } from "vitest";
import { WebSocketServer } from "ws";
import { analyzeBlock, analyzeFiles, analyzeNode } from "../../src/analyze/index.ts";
import { MINER, ogmiosBlock, pathsOf } from "./made-up.ts";
import { CARDANO, folderOf } from "./samples.ts";
import { ethereumMethods, refusal, serve, solanaMethods } from "./stand-in.ts";

async function nodeOf(methods) {
  const node = await serve(methods);
  onTestFinished(node.stop);
  return node;
}

const numbersOf = ({ blocks }) => blocks.map(({ number }) => number.value);
const fail = (fault) => () => Promise.reject(fault);

describe("an Ethereum node", () => {
  it("gives the miner and the gas, and the same where it can answer only by transaction", async () => {
    const report = await analyzeNode((await nodeOf(ethereumMethods(9))).url, { last: 2 });
    const block = { longestChain: 1, weightedBy: "gas", details: { feeRecipient: MINER } };
    expect([numbersOf(report), report.blocks]).toMatchObject([
      [8, 9],
      [block, block],
    ]);

    const limited = await nodeOf({
      ...ethereumMethods(9),
      debug_traceBlockByNumber: null,
      eth_getBlockReceipts: null,
    });
    expect(await analyzeNode(limited.url, { from: 8, to: 9 })).toEqual(report);
  });

  it.each([
    [
      { debug_traceBlockByNumber: null, debug_traceTransaction: null },
      {},
      /no debug API.*--http.api/,
    ],
    [{}, { chain: "solana" }, /a node of ethereum, not of solana/],
    [{ eth_blockNumber: null }, {}, /answers as no Ethereum or Solana node/],
    [{ eth_blockNumber: () => "0x2" }, {}, /newest block is 2/],
    [{ eth_blockNumber: fail(refusal(1, "bad key secret-token")) }, {}, /bad key …/],
    [{ eth_blockNumber: () => new Promise(() => {}) }, { timeoutSeconds: 0.1 }, /within 0.1 s/],
  ])("is refused with its cause (%#)", async (changes, options, cause) => {
    const { url } = await nodeOf({ ...ethereumMethods(9), ...changes });
    const { message } = await analyzeNode(url, { from: 1, to: 5 }, options).catch((fault) => fault);
    expect(message).toMatch(cause);
    expect(message).not.toContain("secret-token");
  });

  it("that lacks old state is not asked for every block", async () => {
    const pruned = fail(refusal(-32000, "missing trie node"));
    const { url } = await nodeOf({
      ...ethereumMethods(999),
      debug_traceBlockByNumber: pruned,
      debug_traceTransaction: pruned,
    });
    const { errors } = await analyzeNode(url, { from: 1, to: 999 });
    expect(errors).toHaveLength(10);
    expect(errors[9].message).toMatch(/missing trie node.*archive node.*were not read/);
  });
});

describe("a Solana node", () => {
  it("has its empty slots skipped", async () => {
    const { url } = await nodeOf(solanaMethods(20, (slot) => slot % 3 === 0));
    expect(numbersOf(await analyzeNode(url, { from: 2, to: 6 }))).toEqual([2, 4, 5]);
    expect(numbersOf(await analyzeNode(url, { last: 5 }))).toEqual([14, 16, 17, 19, 20]);
    await expect(analyzeNode(url, { from: 3, to: 3 })).rejects.toThrow(/skipped/);
  });

  it("that fails midway loses nothing, and the next run resumes", async () => {
    const keep = folderOf({});
    const { getBlock } = solanaMethods(6);
    const failing = await nodeOf({
      ...solanaMethods(6),
      getBlock: (slot) => (slot < 4 ? getBlock(slot) : fail("drop")()),
    });
    const first = await analyzeNode(failing.url, { from: 1, to: 6 }, { keep });
    expect([numbersOf(first), first.errors]).toMatchObject([[1, 2, 3], [{ file: "block 4" }]]);

    writeFileSync(join(keep, readdirSync(keep)[0]), "{");
    const { url, calls } = await nodeOf(solanaMethods(6));
    const second = await analyzeNode(url, { from: 1, to: 6 }, { keep });
    expect(numbersOf(second)).toEqual([1, 2, 3, 4, 5, 6]);
    expect(calls.filter((name) => name === "getBlock")).toHaveLength(4);
    expect(await analyzeFiles([keep])).toEqual(second);
  });
});

it("Koios gives a block in pages and out of order, and its figures are those of its CBOR", async () => {
  const [, bodies, witnesses] = listIn(listIn(parseCbor(CARDANO))[1]).map(listIn);
  const hexOf = ({ start, end }) => CARDANO.toString("hex", start, end);
  const rows = bodies
    .map((body, index) => ({
      tx_hash: `${(5 * index) % 12}`,
      tx_block_index: index,
      cbor: `84${hexOf(body)}${hexOf(witnesses[index])}f5f6`,
    }))
    .sort((a, b) => a.tx_hash.localeCompare(b.tx_hash));
  const page = (query) => rows.slice(Number(query.get("offset"))).slice(0, 5);
  const { url } = await nodeOf({
    "/tip": () => [{ block_no: 7 }],
    "/genesis": () => [{ networkmagic: "2" }],
    "/blocks": (query) =>
      query.get("block_height") === "eq.7"
        ? [{ hash: "ab", block_height: 7, abs_slot: 90, tx_count: 12 }]
        : [],
    "/block_tx_cbor": page,
    "/block_tx_info": page,
  });
  const { hottest, variants, speedUps } = await analyzeBlock(CARDANO);
  const report = await analyzeNode(url, { last: 1 });
  expect(report.blocks).toMatchObject([{ longestChain: 3, hottest, variants, speedUps }]);
});

describe("Ogmios", () => {
  async function ogmiosOf(newest) {
    const { url, server } = await nodeOf({
      "queryNetwork/blockHeight": () => newest,
      "queryNetwork/genesisConfiguration": () => ({ networkMagic: 2 }),
    });
    new WebSocketServer({ server }).on("connection", (socket) => {
      let [height, rolledBack] = [0, false];
      socket.on("message", (data) => {
        const { method, params } = JSON.parse(data);
        const send = (fields) => socket.send(JSON.stringify({ jsonrpc: "2.0", method, ...fields }));
        if (method === "findIntersection") {
          const [point] = params.points;
          height = point === "origin" ? 0 : point.slot / 20;
          const known = point === "origin" || point.id === ogmiosBlock(height).id;
          send(known ? { result: { intersection: point } } : { error: refusal(1000) });
        } else if (!rolledBack) {
          rolledBack = true;
          send({ result: { direction: "backward" } });
        } else if (height < newest)
          send({ result: { direction: "forward", block: ogmiosBlock(++height) } });
      });
    });
    return url.replace("http", "ws");
  }

  it("is followed from genesis on a short chain", async () => {
    const report = await analyzeNode(await ogmiosOf(100), { last: 2 });
    expect([numbersOf(report), pathsOf(report)]).toEqual([
      [99, 100],
      [
        [3, 3],
        [3, 3],
      ],
    ]);
  });

  it("needs a point to start after on a long one", async () => {
    const url = await ogmiosOf(1_000_000);
    await expect(analyzeNode(url, { last: 2 })).rejects.toThrow(/--after SLOT.HASH/);
    await expect(analyzeNode(url, { last: 2 }, { after: "20.ab" })).rejects.toThrow(
      /not on this node's chain/,
    );
    const { slot, id } = ogmiosBlock(999_990);
    expect(numbersOf(await analyzeNode(url, { last: 1 }, { after: `${slot}.${id}` }))).toEqual([
      1_000_000,
    ]);
  });
});
