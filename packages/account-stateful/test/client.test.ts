/** The exported files and the public client, over JSON-RPC, on a node that is not ours. */
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { startAnvil } from "@paradigms/ledger-ethereum/test/anvil.ts";
import { id, JsonRpcProvider, parseEther, toQuantity, Wallet } from "ethers";
import { afterAll, beforeAll, beforeEach, describe, expect, it, vi } from "vitest";
import { TicTacToeClient } from "../src/game/client/index.ts";
import { stateful } from "../src/index.ts";
import { deploy, play } from "./example.ts";

const CHAIN_ID = 424_242;
const terms = { stake: parseEther("1"), timeLimit: 600 };

const anvil = await startAnvil(CHAIN_ID);
// Blocks come faster here than ethers' cache expires.
const provider = new JsonRpcProvider(anvil.url, undefined, {
  cacheTimeout: -1,
  batchMaxCount: 1,
  pollingInterval: 20,
});
const host = new Wallet(id("host"), provider);
const guest = new Wallet(id("guest"), provider);
const folder = await mkdtemp(join(tmpdir(), "tictactoe-export-"));
let address: string;
let x: TicTacToeClient;
let o: TicTacToeClient;

beforeAll(async () => {
  for (const { fileName, content } of await stateful.artifacts()) {
    await writeFile(join(folder, fileName), content);
  }
  for (const { address } of [host, guest]) {
    await provider.send("anvil_setBalance", [address, toQuantity(parseEther("100"))]);
  }
});

beforeEach(async () => {
  address = await deploy(folder, host);
  [x, o] = [new TicTacToeClient(address, host), new TicTacToeClient(address, guest)];
});

afterAll(async () => {
  provider.destroy();
  anvil.stop();
  await rm(folder, { recursive: true });
});

describe("on anvil", () => {
  it("plays the example of the docs, and leaves nothing behind", async () => {
    const result = await play(address, host, guest);
    expect(result).toEqual({ status: "won", winner: host.address, board: "XXXOO...." });
    expect(await provider.getBalance(address)).toBe(0n);
    expect(await x.findGames()).toEqual([]);
  });

  it("pays a timeout, signed for the node's own chain id", async () => {
    const key = await x.create(terms);
    expect((await o.join(key)).result).toBeNull();
    await provider.send("evm_increaseTime", [600]);
    await provider.send("evm_mine", []);
    const before = await provider.getBalance(guest);
    const { receipt, result } = await o.timeout(key);
    expect(result).toEqual({ status: "forfeited", winner: guest.address, board: "........." });
    expect(await provider.getBalance(guest)).toBe(before + 2n * terms.stake - receipt.fee);
    expect((await receipt.getTransaction()).chainId).toBe(BigInt(CHAIN_ID));
  });

  it("throws the contract's error by name, and sends nothing", async () => {
    const key = await x.create(terms);
    const nonce = await guest.getNonce();
    await expect(o.cancel(key)).rejects.toMatchObject({ revert: { name: "NotHost" } });
    await expect(o.withdraw(guest.address)).rejects.toMatchObject({
      revert: { name: "NothingOwed" },
    });
    expect(await guest.getNonce()).toBe(nonce);
  });

  it("finds live games with only a provider, in queries of any length", async () => {
    const fromBlock = await provider.getBlockNumber();
    const [cancelled, started] = [await x.create(terms), await x.create(terms)];
    const open = await o.create({ ...terms, opponent: host.address });
    await x.cancel(cancelled);
    await o.join(started);

    const reader = new TicTacToeClient(address.toLowerCase(), provider);
    const found = await reader.findGames();
    expect(found).toMatchObject([
      { key: started, game: { phase: "playing", host: host.address, guest: guest.address } },
      { key: open, game: { phase: "open", host: guest.address, opponent: host.address } },
    ]);
    const getLogs = vi.spyOn(provider, "getLogs");
    expect(await reader.findGames({ fromBlock, blocksPerQuery: 2 })).toEqual(found);
    expect(getLogs).toHaveBeenCalledTimes(3);
    await expect(reader.findGames({ blocksPerQuery: 0 })).rejects.toThrow("blocksPerQuery");
    await expect(reader.findGames({ fromBlock: -1 })).rejects.toThrow("fromBlock");
    await expect(reader.cancel(open)).rejects.toThrow("construct it with a signer");
  });

  it("takes no result from another contract's event", async () => {
    const { receipt } = await x.cancel(await x.create(terms));
    expect(x.resultIn(receipt.logs)?.status).toBe("cancelled");
    expect(new TicTacToeClient(guest.address, provider).resultIn(receipt.logs)).toBeNull();
  });

  it("sends no stake to an address without a contract", async () => {
    const astray = new TicTacToeClient(new Wallet(id("nobody")).address, host);
    await expect(astray.create(terms)).rejects.toThrow("There is no contract at");
    await expect(astray.owed(host.address)).rejects.toThrow("There is no contract at");
    expect(await provider.getBalance(astray.address)).toBe(0n);
  });

  it("refuses a signer without a provider", () => {
    expect(() => new TicTacToeClient(address, new Wallet(id("host")))).toThrow("no provider");
  });
});
