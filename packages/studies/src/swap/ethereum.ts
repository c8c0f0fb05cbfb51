import { compiledPool, compiledRouter } from "@paradigms/account-stateful/pool";
import type { EthereumContext } from "@paradigms/bench/library/study";
import { type Contract, MaxUint256, type Signer, type TransactionRequest } from "ethers";
import { upTo } from "../tokens/bundles.ts";
import { deploy, deployToken } from "../tokens/erc20.ts";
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

export async function workloads(tools: EthereumContext): Promise<WorkloadsOn<"ethereum">> {
  const { size, wallet } = tools;
  const mint = async (token: Contract, to: string) =>
    token.getFunction("mint")(await wallet(to), 10n ** 18n);
  const approve = async (token: Contract, by: string, spender: Contract) =>
    token.connect(await wallet(by)).getFunction("approve")(spender, MaxUint256);
  const call = async (by: string, contract: Contract, method: string, ...args: unknown[]) => ({
    signer: await wallet(by),
    transaction: await contract.getFunction(method).populateTransaction(...args),
  });
  async function openPool(words: string, tokens: readonly Contract[]): Promise<Contract> {
    const pool = await deploy(tools, words, compiledPool, ...tokens);
    for (const token of tokens) await approve(token, "issuer", pool);
    await pool.getFunction("add")(DEPOSIT.maxA, DEPOSIT.maxB, DEPOSIT.minShares);
    return pool;
  }

  const [a, b] = [await deployToken(tools, "token A"), await deployToken(tools, "token B")];
  const everyone = ["issuer", ...upTo(size).map(trader)];
  for (const name of everyone) {
    for (const token of [a, b]) await mint(token, name);
  }

  const exchange: Exchange<Contract, { signer: Signer; transaction: TransactionRequest }> = {
    open: (index) => openPool(index ? `pool ${index}` : "the pool", [a, b]),
    admit: (pool, by) => approve(a, by, pool),
    swap: (pool, by, { aForB, amountIn, minOut }) =>
      call(by, pool, "swap", aForB, amountIn, minOut),
    async enrol(pool, by) {
      for (const token of [a, b]) {
        await mint(token, by);
        await approve(token, by, pool);
      }
    },
    send: ({ signer, transaction }) => signer.sendTransaction(transaction),
    balanceOfB: async (of) => b.getFunction("balanceOf")(await wallet(of)),
  };
  const { shared, workloads } = await swapWorkloads(size, exchange);

  let [second, router]: Contract[] = [];
  return {
    ...workloads,
    approve: {
      description: "each trader lets the pool take a token, as they must before they first sell it",
      size: FEW,
      build: (i) => call(newcomer(i), a, "approve", shared.target, MaxUint256),
    },
    "first-swap": {
      ...FIRST_SWAP,
      async setUp() {
        for (const by of upTo(FEW).map(newcomer)) {
          await mint(a, by);
          await approve(a, by, shared);
        }
      },
      build: (i) => exchange.swap(shared, newcomer(i), GENEROUS),
    },
    sandwich: sandwich(exchange),
    "two-hop": {
      description: "a router sells B in one pool, and with all that it gets buys C in another",
      async setUp() {
        const c = await deployToken(tools, "token C");
        router = await deploy(tools, "the router", compiledRouter);
        for (const name of everyone) {
          await mint(c, name);
          await approve(b, name, router);
        }
        second = await openPool("the second pool", [a, c]);
      },
      build: (i) =>
        call(trader(i), router as Contract, "swap", shared, second, ROUTE.amountIn, ROUTE.minOut),
    },
  };
}
