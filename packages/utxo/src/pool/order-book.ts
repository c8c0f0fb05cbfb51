import { Constr, Data, type LucidEvolution, type UTxO } from "@lucid-evolution/lucid";
import { byReference } from "@paradigms/ledger-cardano/decoded-transaction.ts";
import { InputError } from "@paradigms/shared-ledger";
import { type Pool, swap } from "@paradigms/shared-pool";
import { ORDER_DEPOSIT } from "../game/limits.ts";
import {
  decodeOrder,
  encode,
  encodeOrder,
  holding,
  type Order,
  orderValue,
  refData,
  soldData,
} from "./contract.ts";
import type { Draft, Output } from "./draft.ts";
import type { PoolClient } from "./pool-client.ts";

/** Each order checks its batch, or leaves that to the stake validator. */
export type Design = "checkingOrder" | "delegatingOrder";

export interface PostedOrder extends Order {
  readonly utxo: UTxO;
}

/** Drafts the transactions of one pool's orders, for their owners and for a batcher. */
export class OrderBook {
  readonly #pool: PoolClient;
  readonly #design: Design;

  constructor(pool: PoolClient, design: Design) {
    [this.#pool, this.#design] = [pool, design];
  }

  /** A plain payment: it runs no script, and does not touch the pool. */
  post(terms: Omit<Order, "pool">): Draft {
    // No batch would take such an order, so its deposit would lie there until it was cancelled.
    if (terms.tip < 0n) throw new InputError(`an order's tip cannot be negative: ${terms.tip}.`);
    if (terms.amountIn <= 0n) {
      throw new InputError(`an order must sell more than 0, not ${terms.amountIn}.`);
    }
    const { deployment, token, id } = this.#pool;
    const order = { ...terms, pool: id };
    const address = deployment.addresses[this.#design];
    return {
      reads: [],
      spends: [],
      outputs: [{ address, assets: orderValue(token, order), datum: encodeOrder(order) }],
    };
  }

  cancel({ utxo, owner }: PostedOrder): Draft {
    const reads = [this.#pool.deployment.references[this.#design]];
    return { reads, spends: [{ utxo, redeemer: encode(1) }], outputs: [], signer: owner };
  }

  /** The well-formed orders for this pool, in the order in which a script sees inputs. */
  async list(lucid: LucidEvolution): Promise<PostedOrder[]> {
    const { deployment, token, id } = this.#pool;
    const utxos = await lucid.utxosAt(deployment.addresses[this.#design]);
    return utxos.sort(byReference).flatMap((utxo) => {
      const order = decodeOrder(deployment.network, token, utxo);
      // The scripts read only an inline datum, and a batch pays for any script that an input holds.
      const isPlain = !utxo.datumHash && !utxo.scriptRef;
      return isPlain && order?.pool === id && order.tip >= 0n ? [{ ...order, utxo }] : [];
    });
  }

  /**
   * Settles the first `most` orders whose minimum the pool meets, and throws if there are none.
   * Anyone may send it, and gets the tips.
   */
  async settle(lucid: LucidEvolution, most: number): Promise<Draft> {
    const { references, rewardAddress } = this.#pool.deployment;
    const before = await this.#pool.read(lucid);
    let pool: Pool = before;
    const filled: { order: PostedOrder; amountOut: bigint }[] = [];
    for (const order of await this.list(lucid)) {
      const next = swap(pool, order);
      if (typeof next === "string" || filled.length >= most) continue;
      const amountOut = order.aForB ? pool.reserveB - next.reserveB : pool.reserveA - next.reserveA;
      filled.push({ order, amountOut });
      pool = next;
    }
    if (filled.length === 0) {
      throw new InputError(`a batch of at most ${most} would be empty: no order can be filled.`);
    }

    const fills = filled.map(
      ({ order, amountOut }) => new Constr(0, [soldData(order.aForB), order.amountIn, amountOut]),
    );
    const { reads, spends, outputs } = this.#pool.change(before, pool, encode(3, fills));
    const draft = {
      reads: [...reads, references[this.#design]],
      spends: [...spends, ...filled.map(({ order: { utxo } }) => ({ utxo, redeemer: encode(0) }))],
      outputs: [
        ...outputs,
        ...filled.map(({ order, amountOut }) => this.#payout(order, amountOut)),
      ],
    };
    if (this.#design === "checkingOrder") return draft;

    // Zero, unless somebody has paid into the account: a withdrawal must take all that is there.
    const { rewards: amount } = await lucid.delegationAt(rewardAddress);
    const withdrawal = { from: rewardAddress, amount };
    return { ...draft, reads: [...draft.reads, references.stakeValidator], withdrawal };
  }

  #payout({ owner, aForB, utxo }: PostedOrder, amountOut: bigint): Output {
    const assets = holding(this.#pool.token, !aForB, amountOut, ORDER_DEPOSIT);
    return { address: owner, assets, datum: Data.to(refData(utxo)) };
  }
}
