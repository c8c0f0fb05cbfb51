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
  getAccount,
  getAssociatedTokenAddressSync,
} from "@solana/spl-token";
import { type PublicKey, Transaction, type TransactionInstruction } from "@solana/web3.js";
import { upTo } from "../tokens/bundles.ts";
import { grant, issue } from "../tokens/spl.ts";
import type { WorkloadsOn } from "../tokens/types.ts";
import {
  DEPOSIT,
  FEW,
  FIRST_SWAP,
  GENEROUS,
  newcomer,
  ROUTE,
  swapWorkloads,
  trader,
} from "./market.ts";
import { type Exchange, sandwich } from "./sandwich.ts";

const PLENTY = 10n ** 15n;

/** A billion tokens of nine decimals. */
const LARGE = 10n ** 18n;

/** Deploys the program, and gives each holder `amount` of two new tokens. */
async function setUpPair(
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
  return openAccount(shareMint, owner);
}

function openAccount(mint: PublicKey, owner: PublicKey): TransactionInstruction {
  const account = getAssociatedTokenAddressSync(mint, owner);
  return createAssociatedTokenAccountInstruction(owner, account, owner, mint);
}

export async function workloads(tools: SolanaContext): Promise<WorkloadsOn<"solana">> {
  const { size, wallet, connection, label } = tools;
  const everyone = ["issuer", ...upTo(size).map(trader)];
  const [a, b] = await setUpPair(tools, everyone, PLENTY);

  async function signed(by: string, steps: (user: PublicKey) => TransactionInstruction[]) {
    const user = await wallet(by);
    return { signers: [user], transaction: new Transaction().add(...steps(user.publicKey)) };
  }
  async function openPool(words: string, pool: PoolClient, deposit = DEPOSIT): Promise<PoolClient> {
    await exchange.send(
      await signed("issuer", (by) => [
        pool.create(by),
        openShares(pool, by),
        pool.add(by, deposit),
      ]),
    );
    for (const [at, vault] of pool.vaults.entries()) label(vault, `${words}'s vault ${"AB"[at]}`);
    return pool;
  }

  const exchange: Exchange<PoolClient, Awaited<ReturnType<typeof signed>>> = {
    open: (index) =>
      openPool(index ? `pool ${index}` : "the pool", new PoolClient([a, b], BigInt(index))),
    swap: (pool, by, trade) => signed(by, (user) => [pool.swap(user, trade)]),
    async enrol(_, by) {
      for (const mint of [a, b]) await grant(tools, mint, [by], PLENTY);
    },
    send: ({ transaction, signers }) => connection.sendTransaction(transaction, signers),
    async balanceOfB(of) {
      const account = getAssociatedTokenAddressSync(b, (await wallet(of)).publicKey);
      return (await getAccount(connection, account)).amount;
    },
  };
  const { shared, workloads } = await swapWorkloads(size, exchange);

  const deep = new PoolClient([a, b], 1n);
  const second = new PoolClient([a, tools.keypair("token C").publicKey]);
  return {
    ...workloads,
    "first-swap": {
      ...FIRST_SWAP,
      setUp: () => grant(tools, a, upTo(FEW).map(newcomer), PLENTY),
      build: (i) =>
        signed(newcomer(i), (user) => [openAccount(b, user), shared.swap(user, GENEROUS)]),
    },
    "large-reserves": {
      description: "with reserves of 10^18, the program's long multiplication has twice the bits",
      size: FEW,
      async setUp() {
        for (const mint of [a, b]) await grant(tools, mint, ["issuer"], LARGE);
        await openPool("pool 1", deep, { ...DEPOSIT, maxA: LARGE, maxB: LARGE });
        for (const by of upTo(FEW).map(trader)) await exchange.enrol(deep, by);
      },
      build: (i) => exchange.swap(deep, trader(i), GENEROUS),
    },
    sandwich: sandwich(exchange),
    "two-hop": {
      description:
        "one instruction sells B in one pool, and a second buys C in another with the least that the first may give",
      async setUp() {
        await issue(tools, "token C", everyone, PLENTY);
        await openPool("the second pool", second);
      },
      build: (i) =>
        signed(trader(i), (user) => [
          shared.swap(user, { aForB: false, amountIn: ROUTE.amountIn, minOut: ROUTE.between }),
          second.swap(user, { aForB: true, amountIn: ROUTE.between, minOut: ROUTE.minOut }),
        ]),
    },
  };
}
