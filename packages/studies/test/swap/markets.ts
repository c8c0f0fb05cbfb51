import { compiledPool } from "@paradigms/account-stateful/pool";
import { open } from "@paradigms/shared-ledger/test/harness.ts";
import { MaxUint256 } from "ethers";
import { deploy, deployToken } from "../../src/tokens/erc20.ts";

export { solana } from "@paradigms/account-stateless/test/pool-market.ts";
export { cardano } from "@paradigms/utxo/test/pool-market.ts";

const USERS = ["ann", "bo"];
const PLENTY = 2n ** 63n - 1n;

export async function ethereum() {
  const tools = await open(import("@paradigms/ledger-ethereum/harness.ts"));
  const tokens = [await deployToken(tools, "A"), await deployToken(tools, "B")];
  const pool = await deploy(tools, "the pool", compiledPool, ...tokens);
  for (const user of USERS) {
    for (const token of tokens) {
      await token.mint(await tools.wallet(user), PLENTY);
      await token.connect(await tools.wallet(user)).approve(pool, MaxUint256);
    }
  }
  const call = async (user, method, ...args) =>
    tools.submit({
      signer: await tools.wallet(user),
      transaction: method.populateTransaction(...args),
    });
  return {
    ...tools,
    tokens,
    pool,
    act: (user, action, terms) => call(user, pool[action], ...Object.values(terms)),
    donate: (user, side, amount) => call(user, tokens[side].transfer, pool.target, amount),
    async state() {
      const [reserveA, reserveB] = await pool.reserves();
      return { reserveA, reserveB, shares: await pool.totalSupply() };
    },
    async holdings(user) {
      const wallet = await tools.wallet(user);
      return Promise.all([...tokens, pool].map((token) => token.balanceOf(wallet)));
    },
  };
}

/** Returns seeded numbers from 1 to `2 ** bits`, as often small as large. */
export function amounts(seed: bigint) {
  let state = seed;
  const next = () => {
    state = BigInt.asUintN(128, state * 0x2360ed051fc65da44385df649fccf645n + 1n);
    return state >> 64n;
  };
  return (bits: number) => 1n + BigInt.asUintN(1 + Number(next() % BigInt(bits)), next());
}
