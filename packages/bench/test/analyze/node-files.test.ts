import { randomBytes } from "node:crypto";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { documentsIn } from "../../src/analyze/documents.ts";
import { analyzeBlock, analyzeFiles, readLabels } from "../../src/analyze/index.ts";
import { SpillFile } from "../../src/analyze/spill-file.ts";
import {
  address,
  ethereumBlock,
  MINER,
  ogmiosBlock,
  pathsOf,
  reply,
  SHOP,
  solanaBlock,
} from "./made-up.ts";
import { CARDANO, folderOf, SOLANA } from "./samples.ts";

const analyze = (files) => analyzeFiles([folderOf(files)]);
const traced = ({ prestate, diff }, options) =>
  analyzeBlock([reply(prestate), reply(diff)], options);
const VAULTS = ["11", "19", "1a"].map((end) => `0x42${end.padStart(38, "0")}`);

describe.each([2, 9])("the fee recipient of %i transactions", (size) => {
  it.each([
    ["a shop, where gas is free", { to: () => SHOP, tip: 0, empty: [MINER] }, size, null],
    [
      "a shop, where the fee is burnt",
      { to: () => SHOP, tip: 0, burn: 7, empty: [MINER] },
      size,
      null,
    ],
    ["a miner that starts empty", { empty: [MINER] }, 1, MINER],
    ["the vaults of an OP Stack chain", { miners: VAULTS }, 1, VAULTS[0]],
  ])("is told from %s", async (_, terms, longestChain, feeRecipient) => {
    const block = await traced(ethereumBlock({ size, ...terms }));
    expect(block).toMatchObject({ longestChain, upperBound: false, details: { feeRecipient } });
  });

  it("is not guessed where a shop is paid as often, but is taken from the header", async () => {
    const block = ethereumBlock({ size, to: () => SHOP });
    expect(await traced(block)).toMatchObject({
      upperBound: true,
      details: { feeRecipient: null },
    });
    expect(await analyzeBlock([block.header, block.diff, block.prestate])).toMatchObject({
      longestChain: size,
      upperBound: false,
      number: { unit: "block", value: 1 },
      details: { feeRecipient: MINER },
    });
  });

  it("may be several", async () => {
    const feeRecipient = [MINER, address(0xfef)];
    const block = await traced(ethereumBlock({ size, miners: feeRecipient }), { feeRecipient });
    expect(block).toMatchObject({ longestChain: 1, upperBound: false });
  });
});

describe("an Ethereum block", () => {
  it("is weighed by gas where its receipts are given, in any file", async () => {
    const blocks = [1, 2, 3].map((number) => ethereumBlock({ number, size: number === 2 ? 0 : 4 }));
    const files = ["diff", "header", "prestate", "receipts"].map((part) => [
      part,
      blocks.map((block) => reply(block[part])).join("\n"),
    ]);
    const report = await analyze(Object.fromEntries(files));
    expect(report.errors).toEqual([]);
    const weighed = { weightedBy: "gas", speedUpBound: 2, checking: [{}, { speedUpBound: 2 }] };
    expect(report.blocks).toMatchObject([weighed, { transactions: 0 }, weighed]);
    expect(report.blocks.map(({ number }) => number.value)).toEqual([1, 2, 3]);
  });

  it("says that it was traced without storage", async () => {
    const block = ethereumBlock();
    block.prestate[0].result[SHOP] = { code: "0x6000" };
    expect((await traced(block)).notes).toEqual([expect.stringContaining("disableStorage")]);
  });

  it("says that one of its traces is empty", async () => {
    const block = ethereumBlock();
    block.prestate[3].result = block.diff[3].result = {};
    expect((await traced(block)).notes).toEqual([expect.stringContaining("empty for 1 of")]);
  });

  it("may be the trace of one transaction", async () => {
    const { prestate, diff } = ethereumBlock();
    const report = await analyze({ a: reply(prestate[0].result), b: reply(diff[0].result) });
    expect(report.blocks).toMatchObject([
      { transactions: 1, upperBound: false, notes: [expect.stringContaining("one transaction")] },
    ]);
  });

  it("is refused as a header alone", async () => {
    await expect(analyzeBlock(ethereumBlock().header)).rejects.toThrow(/without the state/);
  });

  it("names a well-known account", async () => {
    const block = ethereumBlock({ to: () => "0xc02aaa39b223fe8d0a0e5c4f27ead9083c756cc2" });
    expect((await analyzeBlock(block)).hottest[0].label).toBe("WETH");
  });
});

describe("a Solana block", () => {
  const block = solanaBlock(5);
  const text = JSON.stringify(block);

  it.each([
    [
      "a notification",
      {
        jsonrpc: "2.0",
        method: "blockNotification",
        params: { result: { value: { slot: 5, block } } },
      },
    ],
    [
      "web3.js's names",
      text
        .replaceAll("accountKeys", "staticAccountKeys")
        .replaceAll("instructions", "compiledInstructions"),
    ],
    ["numbers as text", text.replace(/:(\d+)/g, ':"$1"')],
  ])("is read with %s", async (_, input) => {
    expect(await analyzeBlock(input)).toMatchObject({
      longestChain: 3,
      weightedBy: "compute units",
    });
  });

  it("is not weighed where built-in programs cost nothing", async () => {
    expect(await analyzeBlock(solanaBlock(5, 3, (index) => 300 * index))).toMatchObject({
      weightedBy: null,
      notes: [expect.stringContaining("built-in programs")],
    });
  });
});

describe("a Cardano block", () => {
  const embedded = (bytes) =>
    Buffer.concat([Buffer.from([0xd8, 24, 0x59, bytes.length >> 8, bytes.length]), bytes]);

  it.each([
    ["under tag 24", embedded(CARDANO)],
    ["in a message of the node", Buffer.concat([Buffer.from([0x82, 4]), embedded(CARDANO)])],
    ["as a field of JSON", { cborHex: CARDANO.toString("hex") }],
  ])("is read %s", async (_, input) => {
    expect(await analyzeBlock(input)).toEqual(await analyzeBlock(CARDANO));
  });

  it("is read from a session with Ogmios, and can be checked all at once", async () => {
    const results = [
      { direction: "backward", point: "origin" },
      { direction: "forward", block: ogmiosBlock(5) },
    ];
    const log = results
      .map((result) => JSON.stringify({ jsonrpc: "2.0", method: "nextBlock", result }))
      .join("\n");
    expect(await analyze({ log })).toMatchObject({
      blocks: [{ longestChain: 3, checking: [{ longestChain: 1, speedUpBound: 3 }] }],
      errors: [],
    });
  });

  it("is refused by the name of a later era", async () => {
    await expect(analyzeBlock({ ...ogmiosBlock(5), era: "dijkstra" })).rejects.toThrow(/dijkstra/);
  });
});

describe("a file of many blocks", () => {
  const blocks = [2, 3, 4].map((size) => solanaBlock(size, size));
  const lines = blocks.map(reply);
  const hex = CARDANO.toString("hex");
  const FORMS = [
    ["one a line", lines.join("\r\n")],
    ["end to end", lines.join("")],
    [
      "with long strings",
      lines
        .map((line) => line.replace("{", `{"log":${JSON.stringify(`${"}".repeat(99)}\\"]\\`)},`))
        .join(""),
    ],
    ["indented", blocks.map((block) => JSON.stringify(block, null, 2)).join("\n")],
    ["a batch of replies", `[${lines}]`],
    ["an array", JSON.stringify(blocks, null, 1)],
    ["gzip", Buffer.concat(lines.map((line) => gzipSync(line)))],
    ["UTF-16", Buffer.from(`\ufeff${lines.join("\n")}`, "utf16le")],
  ];
  const CBOR_FORMS = [
    ["CBOR", Buffer.concat([CARDANO, CARDANO, CARDANO])],
    ["hex", `0x${hex}\n`.repeat(3)],
  ];

  it.each(FORMS)("may be %s", async (_, file) => {
    const report = await analyze({ file });
    expect([pathsOf(report), report.errors]).toEqual([
      [
        [2, 2],
        [3, 3],
        [4, 4],
      ],
      [],
    ]);
    expect(report.networks.solana.bottlenecks).toEqual([
      { name: "Shop", label: null, blocks: 3, addedToLongestChains: 6 },
    ]);
  });

  it.each([...FORMS, ...CBOR_FORMS])("splits alike however it arrives: %s", async (_, file) => {
    const bytes = Buffer.from(file);
    const split = async (size) => {
      async function* chunks() {
        for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
      }
      return (await Array.fromAsync(documentsIn(chunks()))).map((each) =>
        (each.json ?? each.binary).toString("hex"),
      );
    };
    const whole = await split(bytes.length);
    expect(whole).toHaveLength(3);
    for (const size of [1, 7]) expect(await split(size)).toEqual(whole);
  });

  it("loses only the lines that are damaged", async () => {
    const file = [lines[0], lines[1].slice(0, 60), "<html>busy</html>", lines[2]].join("\n");
    const report = await analyze({ file });
    expect(pathsOf(report)).toEqual([
      [2, 2],
      [4, 4],
    ]);
    expect(report.errors[0].message).toMatch(/^entry 2: the JSON is/);
  });

  it("says that its array is cut short", async () => {
    const report = await analyze({ file: `[${lines}` });
    expect([report.blocks.length, report.errors[0].message]).toEqual([
      3,
      expect.stringMatching(/truncated/),
    ]);
  });

  it("has its traces set aside on disk without loss", () => {
    const spill = new SpillFile();
    const given = Array.from({ length: 7 }, () => randomBytes(2 ** 20));
    const taken = given.map((bytes) => spill.put(bytes)).map((take) => take());
    spill.close();
    expect(Buffer.concat(taken).equals(Buffer.concat(given))).toBe(true);
  });
});

it("a block that is saved twice counts once, on every chain", async () => {
  const { prestate, diff } = ethereumBlock();
  const once = { cardano: CARDANO, diff: reply(diff), prestate: reply(prestate), solana: SOLANA };
  const again = Object.entries(once).map(([name, file]) => [`${name} (1)`, gzipSync(file)]);
  const { blocks, errors } = await analyze({ ...once, ...Object.fromEntries(again) });
  const counted = { upperBound: false, notes: [expect.stringContaining("counted once")] };
  expect([blocks, errors]).toMatchObject([[counted, counted, counted], []]);
});

it.each([
  JSON.stringify({ [SHOP]: "Shop, Inc" }),
  JSON.stringify({ tokens: [{ address: SHOP, symbol: "Shop, Inc" }] }),
  `# mine\n${SHOP}: Shop, Inc\n`,
  `\ufeffaddress,name\r\n${SHOP},"Shop, Inc",more\r\n`,
  `${SHOP.toUpperCase()};Shop, Inc`,
  `${SHOP} Shop, Inc`,
  `name\taddress\nShop, Inc\t${SHOP}`,
])("labels may be written as %j", async (labels) => {
  expect(await readLabels(join(folderOf({ labels }), "labels"))).toEqual({ [SHOP]: "Shop, Inc" });
});
