/** A transaction's gas under Amsterdam, for which Hardhat's own figures are wrong. */
import type { UnderFork } from "@paradigms/shared-ledger";
import { MOST_GAS } from "../vm/evm-node.ts";
import { MissingState, type Recording } from "./replay/recording.ts";
import { type Observer, type Outcome, replay } from "./replay/replay.ts";

/** Beyond the cap on a transaction's gas, Amsterdam allows more for new state alone (EIP-8037). */
const WITH_RESERVOIR = 60_000_000n;

/** With the gas limit that a wallet would then set, and not the one that it has. */
export async function underAmsterdam(
  recording: Recording,
  observers: () => Observer[] = () => [],
): Promise<Outcome> {
  const run = (gasLimit: bigint): Promise<Outcome> =>
    replay(recording, { hardfork: "amsterdam", gasLimit, observers: observers() });
  const usedAll = ({ gasUsed }: Outcome): boolean => gasUsed > 0.9 * Number(MOST_GAS);
  const outcome = await run(MOST_GAS).catch(async (fault) => {
    // A factory whose creation ran out of gas goes on with address zero, which it never read before.
    const larger = fault instanceof MissingState && (await run(WITH_RESERVOIR));
    if (larger && usedAll(larger)) return larger;
    throw fault;
  });
  // Amsterdam also takes larger contracts.
  const maySucceed = recording.succeeded || recording.transaction.to === null;
  return outcome.halt !== null && maySucceed && usedAll(outcome) ? run(WITH_RESERVOIR) : outcome;
}

export interface ForkComparison {
  readonly amsterdam: UnderFork;
  /** What it takes of a block's two limits there (EIP-7778, EIP-8037). */
  readonly details: { readonly stateGas: number; readonly executionGas: number };
  /** Where the call goes another way under Amsterdam. */
  readonly warning: string | undefined;
}

/** `error` is the transaction's under today's fork. */
export async function compareForks(
  recording: Recording,
  error: string | null,
): Promise<ForkComparison> {
  const inner = { starved: 0 };
  const watch = (): Observer[] => {
    inner.starved = 0;
    return [
      {
        leave({ execResult }) {
          if (/out of gas/i.test(execResult.exceptionError?.error ?? "")) inner.starved++;
        },
      },
    ];
  };
  const {
    gasUsed,
    halt,
    stateGas,
    gasBeforeRefund = gasUsed,
  } = await underAmsterdam(recording, watch);
  const { starved } = inner;
  let warning: string | undefined;
  if (recording.succeeded && starved > 0)
    await replay(recording, { hardfork: "osaka", observers: watch() });
  if (recording.succeeded && (halt !== null || starved > inner.starved)) {
    const cause = starved > 0 ? "runs out of gas" : "fails";
    warning =
      halt === null
        ? "Under Amsterdam an inner call runs out of gas that succeeds today. It is given a fixed amount of gas."
        : `It succeeds today and ${cause} under Amsterdam, whatever its gas limit. Look for a call that is given a fixed amount of gas.`;
  }
  const failure = error ?? (starved > 0 ? "OutOfGas" : "Reverted");
  return {
    amsterdam: { units: { gas: gasUsed }, error: halt === null ? null : failure },
    details: { stateGas, executionGas: gasBeforeRefund - stateGas },
    warning,
  };
}
