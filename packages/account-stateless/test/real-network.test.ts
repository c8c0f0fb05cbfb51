/** The client on a node that stalls, fails and lags as Agave's RPC does. */

import { NO_ACCOUNT } from "@paradigms/ledger-solana/vm/svm.ts";
import { ALMOST_WON, boardAfter, FIRST_CELL, FIRST_MOVE, HOST_WINS } from "@paradigms/shared-game";
import { Connection, Keypair, VersionedTransaction } from "@solana/web3.js";
import { beforeEach, expect, it } from "vitest";
import { TicTacToeClient } from "../src/game/client/index.ts";
import { PROGRAM_KEY } from "../src/game/game-account.ts";
import { SolanaChain } from "../src/game/solana-chain.ts";
import { STAKE } from "./fixture.ts";
import { MockNode } from "./mock-node.ts";

const chain = new SolanaChain();
const [host, guest, sponsor] = [1, 2, 3].map((seed) => {
  const keypair = Keypair.fromSeed(new Uint8Array(32).fill(seed));
  chain.svm.setAccount(keypair.publicKey, { ...NO_ACCOUNT, lamports: 10n * STAKE });
  return keypair;
});
const terms = { stake: STAKE, timeLimit: 600 };
const node = new MockNode(chain);
const fresh = await chain.snapshot();

/** Stands between the client and the node. `forward` passes the request on. */
let meddle = (_method, forward, _params) => forward();
const connection = new Connection("http://127.0.0.1", {
  fetch: async (_, request) => {
    const { id, method, params } = JSON.parse(request.body);
    const forward = () => node.connection._rpcRequest(method, params);
    return Response.json({ ...(await meddle(method, forward, params)), jsonrpc: "2.0", id });
  },
});
const connect = (options?) => new TicTacToeClient(connection, PROGRAM_KEY, options);

beforeEach(() => {
  meddle = (_, forward) => forward();
  node.landed.clear();
  return fresh.restore();
});

async function playTo(cells, client = connect()) {
  const { game } = await client.fundJointly(host, guest, terms);
  for (const [turn, cell] of cells.entries()) {
    await client.move([host, guest][turn % 2], game, Math.floor(cell / 3), cell % 3);
  }
  return game;
}

const accountReply = (game) =>
  node.connection._rpcRequest("getAccountInfo", [String(game), { encoding: "base64" }]);

it("finds a create that has left the status cache during a stall", async () => {
  meddle = (method, forward, params) => {
    if (method === "getBlockHeight") return { result: 1_000_000 };
    if (method !== "getSignatureStatuses" || params[1]?.searchTransactionHistory) return forward();
    return { result: { context: { slot: 1 }, value: [null] } };
  };
  const { game } = await connect().create(host, terms);
  expect(await connect().game(game)).toMatchObject(terms);
});

it.each(["sendTransaction", "getSignatureStatuses", "getBlockHeight"])(
  "stakes once where the reply to %s is lost",
  async (lost) => {
    let failed = false;
    meddle = async (method, forward) => {
      const reply = await forward();
      if (method !== lost || failed) return reply;
      failed = true;
      throw new Error("socket hang up");
    };
    const { game, signature } = await connect().create(host, terms);
    expect([...(await connect().games()).keys()]).toEqual([String(game)]);
    expect([...node.landed.keys()]).toEqual([signature]);
  },
);

it("sends the same bytes again where they never reached the node", async () => {
  const sent = [];
  meddle = (method, forward, [raw]) => {
    if (method === "getBlockHeight") return { result: 0 };
    if (method === "sendTransaction" && sent.push(raw) === 1) throw new Error("socket hang up");
    return forward();
  };
  await connect().create(host, terms);
  expect(sent).toEqual([sent[0], sent[0]]);
});

it("says that it does not know, and of what, when the node stays away", async () => {
  meddle = (_, forward) => (node.landed.size > 0 ? Promise.reject(new Error("down")) : forward());
  const error = await connect({ patience: 0.2 })
    .create(host, terms)
    .catch((error) => error);
  expect(error).toMatchObject({
    name: "UnknownOutcome",
    transactionId: [...node.landed.keys()][0],
  });
  expect(await new TicTacToeClient(node.connection, PROGRAM_KEY).game(error.game)).toMatchObject(
    terms,
  );
});

it("names the transaction and the game in a refusal", async () => {
  const game = await playTo([]);
  await expect(connect().move(guest, game, 0, 0)).rejects.toMatchObject({
    rule: "NotYourTurn",
    transactionId: expect.stringMatching(/^\w{86,88}$/),
    game,
  });
});

it("wins from a read that lacks the opponent's last move", async () => {
  const game = await playTo(HOST_WINS.slice(0, 3));
  const old = await accountReply(game);
  await connect().move(guest, game, 1, 1);
  meddle = (method, forward, [key]) =>
    method === "getAccountInfo" && key === String(game) ? old : forward();
  const client = connect();
  expect(await client.result(await client.move(host, game, 0, 2))).toMatchObject({ status: "won" });
});

it("waits for a node that is behind its own last transaction", async () => {
  const client = connect();
  const game = await playTo([], client);
  const old = await accountReply(game);
  await client.move(host, game, FIRST_MOVE.row, FIRST_MOVE.col);
  let behind = 2;
  meddle = (method, forward, [, config]) => {
    if (method !== "getAccountInfo" || behind-- <= 0) return forward();
    if (!config.minContextSlot) return old;
    return { error: { code: -32016, message: "Minimum context slot has not been reached" } };
  };
  expect(await client.game(game)).toMatchObject({ board: boardAfter([FIRST_CELL]) });
});

it("reads a result that the node stores late, from a transaction of version 1", async () => {
  const client = connect();
  const signature = await client.move(host, await playTo(ALMOST_WON), 0, 2);
  let late = 1;
  meddle = (_, forward, [, config]) => {
    if (late-- > 0) return { result: null };
    if (config.maxSupportedTransactionVersion >= 1) return forward();
    return { error: { code: -32015, message: "Transaction version (1) is not supported" } };
  };
  expect(await client.result(signature)).toMatchObject({ status: "won" });
});

it("limits loaded data to one page, except where the opponent's account is loaded", async () => {
  const limits = [];
  meddle = (method, forward, [raw]) => {
    if (method !== "sendTransaction") return forward();
    const { message } = VersionedTransaction.deserialize(Buffer.from(raw, "base64"));
    const limit = message.compiledInstructions.find(
      ({ data }) => data[0] === 4 && data.length === 5,
    );
    limits.push(limit && Buffer.from(limit.data).readUInt32LE(1));
    return forward();
  };
  const game = await playTo(ALMOST_WON);
  const account = chain.svm.account(guest.publicKey);
  const grown = { ...account, lamports: 1_000n * STAKE, data: Buffer.alloc(1_000_000) };
  chain.svm.setAccount(guest.publicKey, grown);
  await connect().move(host, game, 0, 2);
  expect(limits).toEqual([...Array(5).fill(32 * 1024), undefined]);
});

it("lets another account pay, so that an ordinary move only reads its player", async () => {
  const balance = () => chain.svm.balance(host.publicKey);
  const before = balance();
  await playTo(HOST_WINS, connect({ feePayer: sponsor }));
  const writes = [...node.landed.values()].map(({ access }) =>
    access.writes.includes(String(host.publicKey)),
  );
  expect(writes).toEqual([true, false, false, false, false, true]);
  expect(balance()).toBe(before + STAKE);
});
