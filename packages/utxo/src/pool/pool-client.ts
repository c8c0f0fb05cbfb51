import { type Constr, Data, type LucidEvolution, type UTxO } from "@lucid-evolution/lucid";
import { sha256 } from "@noble/hashes/sha2";
import { bytesToHex, hexToBytes } from "@noble/hashes/utils";
import {
  add,
  type Deposit,
  EMPTY_POOL,
  geometricMean,
  LOCKED_SHARES,
  type Outcome,
  type Pool,
  remove,
  swap,
  type Trade,
  type Withdrawal,
} from "@paradigms/shared-pool";
import { POOL_DEPOSIT } from "../game/limits.ts";
import { encode, refData, soldData } from "./contract.ts";
import type { Deployment } from "./deployment.ts";
import type { Draft, Output } from "./draft.ts";

/** A pool as it stands, and the output that a transaction must spend to change it. */
export interface LivePool extends Pool {
  readonly utxo: UTxO;
}

/**
 * Drafts the transactions of one pool of ada (A) and a token (B). The sender must work out the
 * result, so the specification runs here. What it refuses is drafted all the same, for the script to refuse.
 */
export class PoolClient {
  readonly deployment: Deployment;
  readonly token: string;
  readonly id: string;

  constructor(deployment: Deployment, token: string, id: string) {
    [this.deployment, this.token, this.id] = [deployment, token, id];
  }

  /** A new pool, named after one of the wallet's coins. It exists once that wallet sends the draft. */
  static async create(
    lucid: LucidEvolution,
    deployment: Deployment,
    token: string,
  ): Promise<{ pool: PoolClient; draft: Draft }> {
    const [seed] = await lucid.wallet().getUtxos();
    if (seed === undefined) throw new Error("The wallet has no coin to name a pool after.");
    const id = bytesToHex(sha256(hexToBytes(Data.to(refData(seed)))).slice(0, 28));
    const pool = new PoolClient(deployment, token, id);
    const draft = {
      reads: [deployment.references.pool],
      spends: [{ utxo: seed }],
      outputs: [pool.output(EMPTY_POOL)],
      mint: {
        assets: { [pool.nft]: 1n },
        redeemer: encode(0, refData(seed), ...pool.#tokenFields()),
      },
    };
    return { pool, draft };
  }

  get nft(): string {
    return `${this.deployment.policy}00${this.id}`;
  }

  get shareToken(): string {
    return `${this.deployment.policy}01${this.id}`;
  }

  async read(lucid: LucidEvolution): Promise<LivePool> {
    const [utxo] = await lucid.utxosAtWithUnit(this.deployment.addresses.pool, this.nft);
    if (!utxo?.datum) throw new Error(`No pool has the id ${this.id}.`);
    const { lovelace = 0n, [this.token]: reserveB = 0n } = utxo.assets;
    const shares = (Data.from(utxo.datum) as Constr<Data>).fields[3] as bigint;
    return { utxo, reserveA: lovelace - POOL_DEPOSIT, reserveB, shares };
  }

  add(pool: LivePool, deposit: Deposit): Draft {
    const { maxA, maxB, minShares } = deposit;
    const root = geometricMean(maxA, maxB);
    return this.change(pool, add(pool, deposit), encode(0, maxA, maxB, minShares, root));
  }

  remove(pool: LivePool, withdrawal: Withdrawal): Draft {
    const { shares, minA, minB } = withdrawal;
    return this.change(pool, remove(pool, withdrawal), encode(1, shares, minA, minB));
  }

  swap(pool: LivePool, trade: Trade): Draft {
    const { aForB, amountIn, minOut } = trade;
    return this.change(pool, swap(pool, trade), encode(2, soldData(aForB), amountIn, minOut));
  }

  /** Spends the pool, and makes it again as `outcome`. */
  change(pool: LivePool, outcome: Outcome, redeemer: string): Draft {
    const next = typeof outcome === "string" ? pool : outcome;
    const held = ({ shares }: Pool): bigint => (shares === 0n ? 0n : shares - LOCKED_SHARES);
    const minted = held(next) - held(pool);
    return {
      reads: [this.deployment.references.pool],
      spends: [{ utxo: pool.utxo, redeemer }],
      outputs: [this.output(next)],
      mint:
        minted === 0n ? undefined : { assets: { [this.shareToken]: minted }, redeemer: encode(1) },
    };
  }

  output({ reserveA, reserveB, shares }: Pool): Output {
    const tokens = reserveB === 0n ? {} : { [this.token]: reserveB };
    return {
      address: this.deployment.addresses.pool,
      assets: { lovelace: POOL_DEPOSIT + reserveA, [this.nft]: 1n, ...tokens },
      datum: encode(0, this.id, ...this.#tokenFields(), shares),
    };
  }

  #tokenFields(): [policy: string, name: string] {
    return [this.token.slice(0, 56), this.token.slice(56)];
  }
}
