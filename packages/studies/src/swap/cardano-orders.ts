/** Traders post orders, and a batcher settles them with the pool. */
import type { Address, LucidEvolution } from "@lucid-evolution/lucid";
import type { CardanoContext } from "@paradigms/bench/library/study";
import { sum } from "@paradigms/shared-ledger";
import { type Design, OrderBook, type PoolClient, send, transactionOf } from "@paradigms/utxo/pool";
import { addressOf } from "../tokens/native-assets.ts";
import type { WorkloadsOn } from "../tokens/types.ts";
import { GENEROUS, trader } from "./market.ts";

/** More than fit in any batch, whatever the study's size. */
const ORDERS = 100;

/** Our choice. The batcher pays the batch's fee from the tips, and keeps the rest. */
export const TIP = 500_000n;

export async function balanceAt(
  lucid: LucidEvolution,
  address: Address,
  unit: string,
): Promise<bigint> {
  return sum((await lucid.utxosAt(address)).map(({ assets }) => assets[unit] ?? 0n));
}

export function orderWorkloads(
  { wallet, seedPhrase }: CardanoContext,
  pool: PoolClient,
): WorkloadsOn<"cardano"> {
  /** A base address also names a stake key, which makes it 28 bytes longer. */
  async function withBaseAddress(name: string): Promise<LucidEvolution> {
    const lucid = await wallet(`staking ${name}`);
    lucid.selectWallet.fromSeed(seedPhrase(`staking ${name}'s seed`));
    return lucid;
  }

  function orders(design: Design, description: string, walletOf = (name: string) => wallet(name)) {
    const book = new OrderBook(pool, design);
    const before = new Map<Address, bigint>();
    async function settle(count: number) {
      const batcher = await walletOf("batcher");
      return { transaction: transactionOf(batcher, await book.settle(batcher, count)) };
    }
    return {
      description,
      size: ORDERS,
      async build(i: number) {
        const lucid = await walletOf(trader(i));
        const owner = await addressOf(lucid);
        before.set(owner, await balanceAt(lucid, owner, "lovelace"));
        return { transaction: transactionOf(lucid, book.post({ ...GENEROUS, owner, tip: TIP })) };
      },
      settle,
      /** What one trader is out of pocket, beside what they sold, once their deposit is back. */
      async observe() {
        const lucid = await walletOf("batcher");
        const [first] = await book.list(lucid);
        if (first === undefined) throw new Error("No order was posted.");
        const { owner, amountIn, tip } = first;
        await send((await settle(1)).transaction);
        const spent = (before.get(owner) ?? 0n) - (await balanceAt(lucid, owner, "lovelace"));
        return { "paid by a trader, in lovelace": spent - amountIn, "the tip, in lovelace": tip };
      },
    };
  }

  return {
    "orders-each": orders(
      "checkingOrder",
      "traders post orders, and each order's script checks the batch",
    ),
    "orders-stake": orders(
      "delegatingOrder",
      "traders post orders, and a stake validator checks the batch once",
    ),
    "orders-stake-base": orders(
      "delegatingOrder",
      "a stake validator checks the batch, and all have base addresses, as wallets usually do",
      withBaseAddress,
    ),
  };
}
