/** What a user parts with for an action at given prices, by arithmetic on the measured transactions. */
import type { CostsReport } from "@paradigms/game-runner/costs";
import type { StudyFigures } from "./study-figures.ts";

export interface Prices {
  /** In gwei, with the tip. */
  readonly gas: number;
  /** In micro-lamports for each compute unit. */
  readonly priority: number;
  /** In dollars, by chain. */
  readonly coins: Readonly<Record<string, number>>;
  readonly fork: string;
}

/** Amounts are in the chain's smallest unit. */
interface Measured {
  readonly fee: string;
  readonly units: Readonly<Record<string, number>>;
  readonly gasByFork?: Readonly<Record<string, number | undefined>> | undefined;
  /** Rent, or the minimum ada that goes with a token. */
  readonly given?: string | undefined;
}

/** An action's transactions, by chain. */
export type Action = (chain: string) => readonly Measured[];

/** Assumed, as `examples/profiles/busy-day.yaml` has them. */
export const BUSY = { gas: 32, priority: 100_000 } as const;

/** Of the two instructions that set a Solana transaction's limit and price. */
const BUDGET_UNITS = 300;
const DECIMALS: Readonly<Record<string, number>> = { stateful: 18, stateless: 9, utxo: 6 };

export function quietPrices({ chains, about }: CostsReport): Prices {
  const coins = Object.entries(chains).map(([chain, { profile }]) => [
    chain,
    Number(profile.coinPrice?.value),
  ]);
  const gas = Number(chains.stateful?.profile.baseFee?.value);
  return {
    gas,
    priority: 0,
    coins: Object.fromEntries(coins),
    fork: about.stateful?.hardfork ?? "",
  };
}

export function actionsOf(costs: CostsReport, tokens: StudyFigures, swap: StudyFigures) {
  const studied = (study: StudyFigures, workload: string, chain: string): Measured[] => {
    const figures = study.workloads[workload]?.[chain];
    if (figures === undefined) throw new Error(`There are no figures of ${workload} on ${chain}.`);
    const { fee, units, forks = {}, deposit } = figures;
    const gas = Object.entries(forks).map(([fork, under]) => [fork, under.units.gas]);
    return [{ fee, units, gasByFork: Object.fromEntries(gas), given: deposit }];
  };
  // A shared pool on Cardano takes orders. The trader's balance shows the fee and the tip together.
  const paid =
    swap.workloads["orders-stake-base"]?.utxo?.observed?.["paid by a trader, in lovelace"];
  const paidByOrder = { fee: String(paid), units: {} };
  return {
    move: (chain) => costs.chains[chain]?.actions.filter(({ name }) => name === "move") ?? [],
    refusal: (chain) => [costs.chains[chain]?.refused ?? []].flat(),
    transfer: (chain) => studied(tokens, "separate", chain),
    firstTransfer: (chain) => studied(tokens, "new-holder", chain),
    swap: (chain) => (chain === "utxo" ? [paidByOrder] : studied(swap, "one-pool", chain)),
    firstSwap(chain) {
      // A wallet's first output with a new token locks more ada, as a new token account locks rent.
      if (chain === "utxo")
        return [{ ...paidByOrder, given: studied(swap, "first-swap", chain)[0]?.given }];
      const steps = chain === "stateful" ? ["approve", "first-swap"] : ["first-swap"];
      return steps.flatMap((each) => studied(swap, each, chain));
    },
  } satisfies Record<string, Action>;
}

export function dollarsOf(action: Action, chain: string, prices: Prices): number {
  const amounts = action(chain).map(
    ({ fee, units: { gas, computeUnits }, gasByFork, given = 0 }) => {
      if (gas !== undefined) return (gasByFork?.[prices.fork] ?? Number.NaN) * prices.gas * 1e9;
      const bid =
        computeUnits === undefined ? 0 : ((computeUnits + BUDGET_UNITS) * prices.priority) / 1e6;
      return Number(fee) + Math.ceil(bid) + Number(given);
    },
  );
  const coins = amounts.reduce((sum, each) => sum + each, 0) / 10 ** (DECIMALS[chain] ?? 0);
  return coins * (prices.coins[chain] ?? 0);
}

/** The gas price above which the action costs more on Ethereum than on Cardano. */
export function turningPoint(action: Action, prices: Prices): number {
  return dollarsOf(action, "utxo", prices) / dollarsOf(action, "stateful", { ...prices, gas: 1 });
}
