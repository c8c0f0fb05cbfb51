/** The public client on an ordinary `Connection`, against the exported program at a new address. */

import { NO_ACCOUNT } from "@paradigms/ledger-solana/vm/svm.ts";
import {
  Keypair,
  SendTransactionError,
  TransactionExpiredBlockheightExceededError,
} from "@solana/web3.js";
import { beforeEach, expect, it } from "vitest";
import * as entry from "../src/game/client/index.ts";
import { deploy } from "../src/game/costs/deployment.ts";
import { SolanaChain } from "../src/game/solana-chain.ts";
import { stateless } from "../src/index.ts";
import { play } from "./example.ts";
import { STAKE } from "./fixture.ts";
import { MockNode } from "./mock-node.ts";

const chain = new SolanaChain();
await chain.addPlayers(["deployer"]);
const so = (await stateless.artifacts()).find(({ fileName }) => fileName === "tictactoe.so");
await deploy(chain, "deployer", "my program", Buffer.from(so?.content ?? ""));
await chain.wait(1);
const programId = chain.wallets.keyOf("my program");

function funded(seed: number) {
  const keypair = Keypair.fromSeed(new Uint8Array(32).fill(seed));
  chain.svm.setAccount(keypair.publicKey, { ...NO_ACCOUNT, lamports: 10n * STAKE });
  return keypair;
}
const [host, guest] = [funded(1), funded(2)];
const terms = { stake: STAKE, timeLimit: 600 };
const node = new MockNode(chain);
const client = new entry.TicTacToeClient(node.connection, programId);
const fresh = await chain.snapshot();
beforeEach(() => {
  node.mode = "preflight";
  node.landed.clear();
  node.askedAsFinalized.clear();
  return fresh.restore();
});

it("exports only the client and its errors", () => {
  expect(Object.keys(entry).sort()).toEqual(["RuleRefusal", "TicTacToeClient", "UnknownOutcome"]);
});

it("plays the docs' example, and pays the priority fee", async () => {
  const result = await play(node.connection, programId, host, guest);
  expect(result).toEqual({ status: "won", winner: String(host.publicKey), board: "XXXOO...." });
  expect([...node.landed.values()].filter(({ fee }) => fee > 5_000n)).toHaveLength(7);
});

it("finds games with no memory, and ends them by cancel and by timeout", async () => {
  const open = await client.create(host, terms);
  const playing = await client.fundJointly(host, guest, terms);
  expect(await client.result(playing.signature)).toBeNull();
  const found = await new entry.TicTacToeClient(node.connection, programId).games();
  expect(Object.fromEntries(found)).toMatchObject({
    [String(open.game)]: { phase: "open", host: String(host.publicKey), opponent: null, ...terms },
    [String(playing.game)]: { phase: "playing", guest: String(guest.publicKey) },
  });

  await chain.wait(600);
  const results = [
    await client.result(await client.cancel(host, open.game)),
    await client.result(await client.timeout(guest, playing.game)),
  ];
  expect(results).toMatchObject([
    { status: "cancelled", winner: null },
    { status: "forfeited", winner: String(guest.publicKey) },
  ]);
  expect([await client.game(open.game), (await client.games()).size]).toEqual([null, 0]);
  // That method alone takes no commitment.
  expect([...node.askedAsFinalized]).toEqual(["getSignatureStatuses"]);
});

it("builds a transaction for a wallet to sign and send", async () => {
  const draft = client.draftCreate(host.publicKey, terms);
  const { transaction } = await client.build(draft);
  transaction.sign([host]);
  await node.connection.sendTransaction(transaction);
  expect(await client.game(draft.game)).toMatchObject(terms);
});

it.each(["preflight", "land"] as const)("names the rule behind a refusal: %s", async (mode) => {
  const { game } = await client.fundJointly(host, guest, terms);
  node.mode = mode;
  const refusal = await client.move(guest, game, 1, 1).catch((error) => error);
  expect(refusal).toBeInstanceOf(entry.RuleRefusal);
  expect(refusal.rule).toBe("NotYourTurn");
});

it("does not mistake the System program's error for a rule", async () => {
  const tooDear = client.create(host, { ...terms, stake: 11n * STAKE });
  await expect(tooDear).rejects.toBeInstanceOf(SendTransactionError);
});

it("gives up on a lost transaction once its blockhash has expired", async () => {
  node.mode = "lose";
  const lost = client.create(host, terms);
  await expect(lost).rejects.toBeInstanceOf(TransactionExpiredBlockheightExceededError);
  await expect(client.result("1".repeat(64))).rejects.toThrow("no log of transaction");
});

it.each([256, -1, 1.5, Number.NaN])("refuses to encode row %d", async (row) => {
  const move = client.move(host, programId, row, 0);
  await expect(move).rejects.toThrow(`row must be a whole number from 0 to 255, not ${row}.`);
});
