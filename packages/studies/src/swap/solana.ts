import {
  POOL_IDL,
  POOL_PROGRAM_ID,
  PoolClient,
  poolProgram,
  poolSymbols,
} from "@paradigms/account-stateless/pool";
import type { SolanaContext } from "@paradigms/bench/library/study";
import {
  createAssociatedTokenAccountInstruction,
  getAssociatedTokenAddressSync,
} from "@solana/spl-token";
import { type PublicKey, Transaction, type TransactionInstruction } from "@solana/web3.js";
import { upTo } from "../tokens/bundles.ts";
import { issue } from "../tokens/spl.ts";
import type { WorkloadsOn } from "../tokens/types.ts";
import { DEPOSIT, swapWorkloads, trader } from "./market.ts";

/** Deploys the program, and gives each holder `amount` of two new tokens. */
export async function setUpPair(
  tools: SolanaContext,
  holders: readonly string[],
  amount: bigint,
): Promise<[PublicKey, PublicKey]> {
  await tools.addProgram(POOL_PROGRAM_ID, poolProgram, poolSymbols);
  tools.label(POOL_PROGRAM_ID, "the pool program", POOL_IDL);
  return [
    await issue(tools, "token A", holders, amount),
    await issue(tools, "token B", holders, amount),
  ];
}

export function openShares({ shareMint }: PoolClient, owner: PublicKey): TransactionInstruction {
  const account = getAssociatedTokenAddressSync(shareMint, owner);
  return createAssociatedTokenAccountInstruction(owner, account, owner, shareMint);
}

export async function workloads(tools: SolanaContext): Promise<WorkloadsOn<"solana">> {
  const { size, wallet, connection, label } = tools;
  const mints = await setUpPair(tools, ["issuer", ...upTo(size).map(trader)], 10n ** 15n);
  const issuer = await wallet("issuer");

  const { workloads } = await swapWorkloads(size, {
    async open(index) {
      const pool = new PoolClient(mints, BigInt(index));
      const { publicKey: by } = issuer;
      const steps = [pool.create(by), openShares(pool, by), pool.add(by, DEPOSIT)];
      await connection.sendTransaction(new Transaction().add(...steps), [issuer]);
      for (const [at, vault] of pool.vaults.entries()) {
        label(vault, `${index ? `pool ${index}` : "the pool"}'s vault ${"AB"[at]}`);
      }
      return pool;
    },
    async swap(pool: PoolClient, i, trade) {
      const user = await wallet(trader(i));
      return {
        signers: [user],
        transaction: new Transaction().add(pool.swap(user.publicKey, trade)),
      };
    },
  });
  return workloads;
}
