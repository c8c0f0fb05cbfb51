import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ForkSource } from "@paradigms/shared-ledger/rpc";
import { serve } from "@paradigms/shared-ledger/test/loopback.ts";
import { Keypair } from "@solana/web3.js";
import { describe, expect, it, onTestFinished } from "vitest";
import { findPlatform } from "../../src/platforms.ts";
import { keep, planFork, saveState } from "../../src/study/fork.ts";

async function open(chain, fork) {
  const harness = await findPlatform(chain).harness(() => {}, { fork });
  onTestFinished(async () => {
    await harness.close();
    await harness.ledger.close();
  });
  return harness.tools;
}

const ADDRESS = `0x${"c0".repeat(20)}`;
const KEY = Keypair.fromSeed(new Uint8Array(32).fill(7)).publicKey;
const CARDANO = "addr1wxn9efv2f6w82hagxqtn62ju4m293tqvw0uhmdl64ch8uwc0h43gt";
const READS = {
  ethereum: ["eth_getStorageAt", ({ provider }) => provider.getStorage(ADDRESS, 0)],
  solana: [KEY.toBase58(), ({ connection }) => connection.getAccountInfo(KEY)],
  cardano: [CARDANO, ({ provider }) => provider.getUtxos(CARDANO)],
};
const account = { owner: KEY.toBase58(), lamports: 9, executable: false, data: ["", "base64"] };
const output = {
  ...{ tx_hash: "ab".repeat(32), output_index: 0, address: CARDANO },
  ...{ data_hash: null, inline_datum: null, reference_script_hash: null },
};

it.each([
  ["ethereum", null],
  ["ethereum", "0xzz"],
  ["solana", { value: { ...account, data: undefined } }],
  ["solana", { value: { ...account, lamports: -1 } }],
  ["cardano", null],
  ["cardano", [{ ...output, amount: [] }]],
  ["cardano", [{ ...output, amount: [{ unit: "lovelace", quantity: "" }] }]],
])("a fork of %s neither believes nor keeps the answer %j", async (chain, bad) => {
  const [mark, read] = READS[chain];
  const real = await open(chain);
  const node = await serve(async ({ url, body }) => {
    const isRpc = body.length > 0;
    if (`${url}${body}`.includes(mark))
      return [200, isRpc ? { jsonrpc: "2.0", id: JSON.parse(body).id, result: bad } : bad];
    const path = isRpc ? "" : url.pathname + url.search;
    const reply = await fetch(real.url + path, isRpc ? { method: "POST", body } : {});
    return [reply.status, await reply.json()];
  });
  onTestFinished(node.stop);
  const kept = {};
  const fork = new ForkSource({ url: node.url }, (request, answer) => {
    kept[request] = answer;
  });
  await expect(read(await open(chain, fork))).rejects.toThrow();
  expect(fork.fault.message).toMatch(/gave an invalid|answered with null/);
  expect(Object.keys(kept).filter((request) => request.includes(mark))).toEqual([]);
});

it.each([
  ["osaka", {}],
  ["amsterdam", { slotNumber: "0x1" }],
])("a fork of a network on %s leads with that fork's gas", async (expected, fields) => {
  const { provider } = await open("ethereum");
  const header = { ...(await provider.send("eth_getBlockByNumber", ["0x0", false])), ...fields };
  const node = await serve(async ({ body }) => {
    const { id, method, params } = JSON.parse(body);
    const result = method === "eth_getBlockByNumber" ? header : await provider.send(method, params);
    return [200, { jsonrpc: "2.0", id, result }];
  });
  onTestFinished(node.stop);
  const fork = new ForkSource({ url: node.url });
  const { hardfork, ledger, close } = await findPlatform("ethereum").harness(() => {}, { fork });
  await Promise.all([close(), ledger.close()]);
  expect(hardfork).toBe(expected);
});

it("does not believe a state file either", async () => {
  const fork = new ForkSource({ file: "state.json", state: { "eth_chainId []": null } });
  await expect(open("ethereum", fork)).rejects.toThrow("state.json is damaged");
});

describe("a state file", () => {
  function newFile() {
    const folder = mkdtempSync(join(tmpdir(), "paradigms-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const file = join(folder, "state.json");
    const write = (request, scope) => {
      const plan = planFork({ url: "http://127.0.0.1", file }, scope);
      keep(plan, { chain: "stateless", request, answer: "A".repeat(5 * 2 ** 20) });
      saveState(plan, ["stateless"]);
      return Object.keys(planFork({ file }).states.stateless);
    };
    return { file, write };
  }

  it("keeps what other workloads and studies need, and is renewed by a run of all", () => {
    const { write } = newFile();
    expect(write("a", { files: ["one.ts"] })).toEqual(["a"]);
    expect(write("b", { files: ["one.ts"], someWorkloads: true })).toEqual(["a", "b"]);
    expect(write("c", { files: ["two.ts"] })).toEqual(["a", "b", "c"]);
    expect(write("d", { files: ["two.ts", "./one.ts"] })).toEqual(["d"]);
  });

  it("is left as it is when cut off, with advice that works", () => {
    const { file, write } = newFile();
    write("a");
    writeFileSync(file, readFileSync(file).subarray(0, 200));
    expect(() => write("b")).toThrow("delete it and write a new one");
    rmSync(file);
    expect(write("b")).toEqual(["b"]);
  });
});
