/** The pool's pitfall: first shares that say nothing about the price. */

import { inEther } from "@paradigms/ledger-ethereum/coin.ts";
import { openHarness } from "@paradigms/ledger-ethereum/harness.ts";
import type { Build, Pitfall, PitfallRun, PitfallStep } from "@paradigms/shared-game";
import { Contract, ContractFactory, type InterfaceAbi, MaxUint256, type Wallet } from "ethers";
import accomplices from "../../artifacts/accomplices.json" with { type: "json" };
import real from "../../artifacts/pool.json" with { type: "json" };
import weakened from "../../artifacts/pool-weakened.json" with { type: "json" };

const NAME = "first-deposit-ratio";

/** Of equal value: 0.5 of a token with ether's 18 decimals, and 1,333 of one with USDC's 6. */
const [WEI, DOLLAR_UNITS] = [5n * 10n ** 17n, 1333n * 10n ** 6n];

export const pitfalls: readonly Pitfall[] = [
  {
    name: NAME,
    title: "A first deposit at the attacker's price",
    summary:
      "If the first shares count only the smaller amount, a depositor's minimum says nothing about the other token. An attacker deposits dust first, at any ratio, and the real deposit follows that ratio. Shares of `sqrt(a * b)` make the minimum a limit on the price.",
    elsewhere:
      "The arithmetic is the same, so both need the same formula. A Cardano deposit names the pool's output and fails once that is spent, but a wallet that rebuilds it with the same minimum is robbed.",
    changes: weakened[NAME].changes,
    run,
  },
];

async function run(build: Build): Promise<PitfallRun> {
  const harness = await openHarness(() => {});
  try {
    const { wallet, label } = harness.tools;
    const [victim, attacker] = [await wallet("victim"), await wallet("attacker")];
    const ether = await deploy(victim, accomplices.token);
    const dollar = await deploy(victim, accomplices.token);
    const { bytecode } = build === "real" ? real : weakened[NAME];
    const pool = await deploy(victim, { abi: real.abi, bytecode }, ether, dollar);
    label(pool, "the pool");
    for (const holder of [victim, attacker]) {
      for (const token of [ether, dollar]) {
        await token.connect(holder).getFunction("mint")(WEI);
        await token.connect(holder).getFunction("approve")(pool, MaxUint256);
      }
    }

    const steps: PitfallStep[] = [];
    async function step(description: string, signer: Wallet, name: string, ...args: unknown[]) {
      const transaction = await pool.getFunction(name).populateTransaction(...args);
      const build = async () => ({ signer, transaction });
      for (const signed of await harness.signTogether([build], { chained: false })) {
        steps.push({ description, error: (await harness.ledger.submit(signed)).error });
      }
    }
    /** Both tokens, in wei at the victim's price. */
    async function worth(holder: Wallet | Contract): Promise<bigint> {
      const balance = (token: Contract): Promise<bigint> => token.getFunction("balanceOf")(holder);
      return (await balance(ether)) + ((await balance(dollar)) * WEI) / DOLLAR_UNITS;
    }
    const parties = Object.entries({ victim, attacker, "the pool": pool });
    const before = await Promise.all(parties.map(([, holder]) => worth(holder)));

    const quote: bigint = await pool.getFunction("add").staticCall(WEI, DOLLAR_UNITS, 0n);
    await step(
      "The attacker sees the first deposit coming, and deposits 1,001 units of each token",
      attacker,
      "add",
      ...[1001n, 1001n, 0n],
    );
    await step(
      "The victim deposits 0.5 wrapped ether and 1,333 dollars, for no fewer shares than the empty pool quoted",
      victim,
      "add",
      ...[WEI, DOLLAR_UNITS, quote],
    );
    await step(
      "The attacker sells 0.0001 wrapped ether to the pool",
      attacker,
      "swap",
      ...[true, 10n ** 14n, 0n],
    );

    const money = await Promise.all(
      parties.map(async ([who, holder], at) => ({
        who,
        change: (await worth(holder)) - (before[at] ?? 0n),
      })),
    );
    const gain = money.find(({ who }) => who === "attacker")?.change ?? 0n;
    const harm = `The attacker took dollars worth ${inEther(gain)} from the victim's deposit.`;
    return { steps, money, harm: gain > 0n ? harm : null };
  } finally {
    await harness.ledger.close();
  }
}

async function deploy(
  by: Wallet,
  { abi, bytecode }: { readonly abi: InterfaceAbi; readonly bytecode: string },
  ...args: unknown[]
): Promise<Contract> {
  const { target } = await new ContractFactory(abi, bytecode, by).deploy(...args);
  return new Contract(target, abi, by);
}
