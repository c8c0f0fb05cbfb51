import type { TxBuilder, UTxO } from "@lucid-evolution/lucid";
import { CoinPicker, lovelaceOf, RESERVE } from "@paradigms/ledger-cardano/utxos.ts";
import type { Account } from "@paradigms/ledger-cardano/vm/accounts.ts";
import {
  type GameId,
  MIN_TIME_LIMIT,
  type Request,
  type Transaction,
} from "@paradigms/shared-game";
import { encodeGame } from "./client/plutus-data.ts";
import { type LiveGame, WITH_TRUSTED_COINS } from "./client/transactions.ts";
import { MIN_STAKE } from "./limits.ts";
import type { LocalNode } from "./node.ts";

const NOWHERE = "00".repeat(32);

/** Builds on the present state, with other coins for each request while there are any. */
export async function prepareSideBySide(
  node: LocalNode,
  requests: readonly Request[],
): Promise<Transaction[]> {
  const picker = new CoinPicker(node.ledger.utxos);
  const transactions: Transaction[] = [];
  for (const request of requests) transactions.push(await prepare(node, request, picker));
  return transactions;
}

/** Builds each on the outputs that those before it will make: their names are known beforehand. */
export async function prepareChained(
  node: LocalNode,
  requests: readonly Request[],
): Promise<Transaction[]> {
  const transactions: Transaction[] = [];
  const assumed: (() => void)[] = [];
  try {
    for (const request of requests) {
      const transaction = await prepare(node, request);
      assumed.push(node.ledger.state.assume(transaction.raw));
      transactions.push(transaction);
    }
    return transactions;
  } finally {
    for (const undo of assumed.reverse()) undo();
  }
}

export async function prepare(
  node: LocalNode,
  request: Request,
  picker = new CoinPicker(node.ledger.utxos),
): Promise<Transaction> {
  const { accounts, client, lucid } = node;
  const sender = accounts.of(request.by);
  const purse = (account: Account, price: bigint) =>
    covering(picker.pick(account, price), account, price);
  const signed = async (tx: TxBuilder, game: GameId | null, ...others: Account[]) => ({
    raw: await node.finish(tx, [sender, ...others]),
    game,
  });

  switch (request.do) {
    case "pay": {
      const { to, amount: lovelace } = request;
      node.actAs(sender, purse(sender, lovelace));
      return signed(lucid.newTx().pay.ToAddress(accounts.of(to).address, { lovelace }), null);
    }
    case "create": {
      const opponent =
        request.opponent === undefined ? undefined : accounts.of(request.opponent).address;
      node.actAs(sender, purse(sender, atLeast(MIN_STAKE, request.stake)));
      const { id, tx } = await client.build.create({ ...request, opponent });
      return signed(tx, id);
    }
    case "fundJointly": {
      const guest = accounts.of(request.opponent);
      node.actAs(sender, purse(sender, atLeast(2n * MIN_STAKE, request.stake)));
      const { id, tx } = await client.build[WITH_TRUSTED_COINS](
        request,
        guest.address,
        purse(guest, request.stake),
      );
      return signed(tx, id, guest);
    }
    default: {
      const game = await gameOrMissing(node, request.game, sender);
      const price = request.do === "join" ? (request.stake ?? game.state.stake) : 0n;
      node.actAs(sender, purse(sender, price));
      return signed(await act(node, game, request), request.game);
    }
  }
}

async function act(
  { client: { build }, counter }: LocalNode,
  game: LiveGame,
  request: Extract<Request, { game: unknown }>,
): Promise<TxBuilder> {
  if (request.do === "join") return build.join(game, request.stake);
  if (request.do !== "move") return build[request.do](game);
  const tx = await build.move(game, request.row, request.col);
  return request.counted ? counter.raise(tx) : tx;
}

/** For a game that is not there, an output that is not there either, for the ledger to miss. */
async function gameOrMissing(
  node: LocalNode,
  id: GameId | null,
  { address: host }: Account,
): Promise<LiveGame> {
  const game = id === null ? null : await node.client.game(id);
  if (game !== null) return game;
  const { lobby, token } = node.contract;
  const state = {
    phase: "open",
    host,
    opponent: null,
    stake: MIN_STAKE,
    timeLimit: MIN_TIME_LIMIT,
  } as const;
  const assets = { lovelace: MIN_STAKE, [token.hash + NOWHERE]: 1n };
  const utxo = {
    txHash: NOWHERE,
    outputIndex: 0,
    address: lobby.address,
    assets,
    datum: encodeGame(state),
  };
  return { id: NOWHERE, state, utxo };
}

/**
 * Lucid will not build what a wallet cannot pay for. Told that a coin is worth more than it is, it
 * does, and the ledger then finds that the transaction spends more than it has.
 */
function covering(coins: UTxO[], { address }: Account, price: bigint): UTxO[] {
  const short = price + RESERVE - lovelaceOf(coins);
  if (short <= 0n) return coins;
  const [coin = { txHash: NOWHERE, outputIndex: 1, address, assets: {} }, ...rest] = coins;
  return [{ ...coin, assets: { ...coin.assets, lovelace: lovelaceOf([coin]) + short } }, ...rest];
}

/** Lucid tops an output up to its minimum ada, so too low a stake costs more than it says. */
function atLeast(least: bigint, stake: bigint): bigint {
  return stake < MIN_STAKE ? least : stake;
}
