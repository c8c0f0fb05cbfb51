import {
  fromText,
  mintingPolicyToId,
  scriptFromNative,
  type TxBuilder,
} from "@lucid-evolution/lucid";
import type { CardanoContext } from "@paradigms/bench/library/study";
import {
  bothSwaps,
  type Draft,
  deployPool,
  type LivePool,
  OrderBook,
  PoolClient,
  send,
  transactionOf,
} from "@paradigms/utxo/pool";
import { upTo } from "../tokens/bundles.ts";
import { addressOf } from "../tokens/native-assets.ts";
import type { WorkloadsOn } from "../tokens/types.ts";
import { balanceAt, orderWorkloads, TIP } from "./cardano-orders.ts";
import {
  after,
  DEPOSIT,
  FIRST_SWAP,
  GENEROUS,
  newcomer,
  RESERVE,
  ROUTE,
  swapWorkloads,
  trader,
} from "./market.ts";
import { type Attack, type Exchange, type Steps, sandwich, threeSwaps } from "./sandwich.ts";

interface Built {
  readonly transaction: TxBuilder;
}

export async function workloads(tools: CardanoContext): Promise<WorkloadsOn<"cardano">> {
  const { size, wallet, label, addOutput } = tools;
  const issuer = await wallet("issuer");
  const deployment = await deployPool(issuer);
  // Anyone may mint them, as with the ERC-20.
  const policy = scriptFromNative({ type: "all", scripts: [] });
  const unitOf = (name: string): string => mintingPolicyToId(policy) + fromText(name);
  const [b, c] = [unitOf("GOLD"), unitOf("IRON")];
  label(deployment.addresses.pool, "the pool");

  const built = async (by: string, draft: Draft): Promise<Built> => ({
    transaction: transactionOf(await wallet(by), draft),
  });
  const giveB = async (to: string, amount: bigint) =>
    addOutput({ address: await addressOf(await wallet(to)), assets: { [b]: amount } });
  async function openPool(index: number, token: string): Promise<PoolClient> {
    const maker = await wallet(`market maker ${index}`);
    const { pool, draft } = await PoolClient.create(maker, deployment, token);
    const whose = index === 0 ? "its" : `pool ${index}'s`;
    label(pool.nft, `${token === c ? "the second pool's" : whose} NFT`);
    await send(transactionOf(maker, draft));
    const deposit = transactionOf(maker, pool.add(await pool.read(maker), DEPOSIT));
    await send(deposit.mintAssets({ [token]: DEPOSIT.maxB }).attach.MintingPolicy(policy));
    return pool;
  }

  const exchange: Exchange<PoolClient, Built> = {
    open: (index) => openPool(index, b),
    swap: async (pool, by, trade) => built(by, pool.swap(await pool.read(issuer), trade)),
    enrol: (_, by) => giveB(by, RESERVE),
    send: ({ transaction }) => send(transaction),
    balanceOfB: async (of) => balanceAt(issuer, await addressOf(await wallet(of)), b),
  };
  const { shared, workloads } = await swapWorkloads(size, exchange);

  /** The victim names the output that they saw, which the attacker's purchase spends. */
  async function againstSwap(attack: Attack<PoolClient>): Promise<Steps<Built>> {
    const { pool, victim, attacker, trade, front, back } = attack;
    const seen = await pool.read(issuer);
    let moved: LivePool | undefined;
    return [
      () => exchange.swap(pool, attacker, front),
      async () => {
        const isRebuilt = moved !== undefined;
        if (isRebuilt) return exchange.swap(pool, victim, trade);
        moved = await pool.read(issuer);
        return built(victim, pool.swap(seen, trade));
      },
      () => built(attacker, pool.swap(moved as LivePool, back(moved as LivePool))),
    ];
  }

  /** An order names no output of the pool, so its batcher chooses the price at which it is filled. */
  async function againstOrder(attack: Attack<PoolClient>): Promise<Steps<Built>> {
    const { pool, victim, attacker, trade } = attack;
    const book = new OrderBook(pool, "delegatingOrder");
    const owner = await addressOf(await wallet(victim));
    await exchange.send(await built(victim, book.post({ ...trade, owner, tip: TIP })));
    const settle = async () => built(attacker, await book.settle(issuer, 1));
    return threeSwaps(exchange, attack).with(1, settle);
  }

  const [direct, ordered] = [sandwich(exchange, againstSwap), sandwich(exchange, againstOrder)];
  let second: PoolClient;
  return {
    ...workloads,
    "first-swap": { ...FIRST_SWAP, build: (i) => exchange.swap(shared, newcomer(i), GENEROUS) },
    sandwich: {
      ...direct,
      description: `${direct.description}. The victim's swap is voided, and rebuilt once the attacker has sold`,
      chained: true,
    },
    "sandwich-order": {
      ...ordered,
      description: `${ordered.description}. The victim has posted an order, and the attacker is its batcher`,
      chained: true,
    },
    "two-hop": {
      description:
        "one transaction spends two pools: it sells B in one, and with all that it gets buys C in the other",
      async setUp() {
        second = await openPool(1, c);
        for (const by of upTo(size).map(trader)) await giveB(by, ROUTE.amountIn);
      },
      async build(i) {
        const [from, to] = [await shared.read(issuer), await second.read(issuer)];
        const sale = { aForB: false, amountIn: ROUTE.amountIn, minOut: ROUTE.between };
        const amountIn = from.reserveA - after(from, sale).reserveA;
        const purchase = { aForB: true, amountIn, minOut: ROUTE.minOut };
        return built(trader(i), bothSwaps(shared.swap(from, sale), second.swap(to, purchase)));
      },
    },
    ...orderWorkloads(tools, shared),
  };
}
