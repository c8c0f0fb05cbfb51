/** Why a transaction that works under the older fork does not under the newer one, and the way out. Each figure is found by replaying. */
import type { Break } from "@paradigms/shared-ledger";
import { NEWER_FORK } from "../forks.ts";
import { MOST_GAS } from "../vm/evm-node.ts";
import type { MadeCall } from "./calls.ts";
import { attempt, behavesAs, type ForkComparison, least, WITH_RESERVOIR } from "./forks.ts";
import type { Run } from "./trace.ts";

export type Diagnosis = Omit<Break, "contract" | "name" | "role">;

const ABOVE_CAP =
  "Gas above 2^24 is a reservoir that pays only for new state, and estimates may stop short of it.";

/** Undefined where it works with a limit that a wallet would estimate. */
export function causeOf(
  older: Run,
  { actual, working, starved }: ForkComparison,
): Break["cause"] | undefined {
  if (actual !== working)
    return starved && actual.outcome.halt !== null ? "inner-gas" : "behaviour";
  if (actual.gasLimit <= MOST_GAS || older.outcome.halt !== null) return undefined;
  return older.log.calls.some(({ kind }) => kind === "create") ? "deployment" : "gas-limit";
}

/** Whether a transaction that works with a wallet's limit does not with the one that it was sent with. */
export async function failsAtOwnLimit(older: Run, { working }: ForkComparison): Promise<boolean> {
  const limit = BigInt(older.execution.transaction.gas);
  const { gasUsed, gasBeforeRefund = gasUsed } = working?.outcome ?? older.outcome;
  if (limit < older.outcome.gasUsed || limit > 2 * gasBeforeRefund) return false;
  return !(await works(older, limit).catch(() => false));
}

/** `nameOf` gives the contract and function of an inner call. */
export async function diagnose(
  cause: Break["cause"],
  older: Run,
  { actual, working, starved }: ForkComparison,
  nameOf: (call: MadeCall) => string,
): Promise<Diagnosis> {
  const leastLimit = (): Promise<number> =>
    least([0n, working?.gasLimit ?? WITH_RESERVOIR], (limit) => works(older, limit));
  if (cause === "gas-limit" || cause === "deployment") {
    const needed = await leastLimit();
    const own = Number(older.execution.transaction.gas);
    if (needed <= MOST_GAS) {
      const problem = `is sent with a gas limit of ${count(own)}, and now needs ${count(needed)}`;
      return {
        cause,
        problem,
        advice: "Estimate the gas, or raise the limit.",
        given: own,
        needed,
        gasLimit: needed,
      };
    }
    const problem = `now needs a gas limit of ${count(needed)}, which is above 2^24`;
    return {
      cause,
      problem,
      advice: `Set that limit yourself. ${ABOVE_CAP}`,
      needed,
      gasLimit: needed,
    };
  }
  const ending = actual.outcome.halt === null ? "succeeds, but ends otherwise" : "fails";
  if (starved?.fixed === undefined) {
    const { metering } = older.log;
    return metering
      ? {
          cause,
          problem: `${ending}, because it measures gas with gasleft()`,
          advice:
            "Check each amount or limit that follows from that. gasleft() does not see gas that the reservoir pays.",
          source: metering.source,
        }
      : { cause, problem: ending, advice: "Look for code that depends on a price in gas." };
  }
  const { gas: given, site } = starved.fixed;
  const withGas = (gas: bigint): Promise<boolean> =>
    works(older, MOST_GAS, new Map(working?.gasAt).set(site, gas));
  const needed = (await withGas(MOST_GAS))
    ? await least([BigInt(given), MOST_GAS], withGas)
    : undefined;
  const gasLimit = working && !working.gasAt ? await leastLimit() : undefined;
  const amount = given === 0 ? "only the stipend of 2,300 gas" : `${count(given)} gas`;
  const lack =
    needed === undefined ? "which is now too little" : `and it now needs ${count(needed)}`;
  const wayOut =
    gasLimit === undefined
      ? "No gas limit of the transaction helps."
      : `If you cannot, send with a gas limit of ${count(gasLimit)}: the part above 2^24 pays for new state, even in that call.`;
  return {
    cause,
    problem: `${ending}: it gives ${nameOf(starved)} ${amount}, ${lack}`,
    advice: `Give that call more gas. ${wayOut}`,
    given,
    needed,
    gasLimit,
    source: starved.source,
  };
}

async function works(
  older: Run,
  gasLimit: bigint,
  gasAt?: ReadonlyMap<string, bigint>,
): Promise<boolean> {
  return behavesAs(older, await attempt(older.execution, NEWER_FORK, gasLimit, gasAt));
}

function count(amount: number): string {
  return amount.toLocaleString("en");
}
