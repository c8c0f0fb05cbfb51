/** A transaction's gas: what it pays before and after its code runs, and that code's profile. */
import type { Breakdown } from "@paradigms/shared-ledger";
import { getBytes } from "ethers";
import { TRANSACTION_GAS } from "../network.ts";
import { CallLog } from "./calls.ts";
import type { Attempt } from "./forks.ts";
import { type ContractLookup, GasProfile } from "./gas-profile.ts";
import { replay } from "./replay/replay.ts";

/** EIP-2028 prices a zero byte as one token and any other as four. */
const GAS_PER_TOKEN = 4;
/** EIP-3529 */
const MOST_REFUND = 1 / 5;

/** Of the run that these options give. */
export async function breakdownOf(
  {
    execution,
    hardfork,
    gasLimit,
    gasAt,
  }: Pick<Attempt, "execution" | "hardfork" | "gasLimit" | "gasAt">,
  contracts: ContractLookup,
): Promise<Breakdown> {
  const profile = new GasProfile(contracts);
  const observers = [profile, new CallLog({ gasAt })];
  const outcome = await replay(execution, { hardfork, gasLimit, observers });
  const hasStateGas = outcome.gasBeforeRefund !== undefined;
  const { tally, sources, unmapped, coarse } = profile;
  const notes: string[] = [];
  let used = profile.total;
  const add = (name: string, gas: number): void => {
    tally.add(name, [], { gas });
    used += gas;
  };

  const { input, to } = execution.transaction;
  const calldata =
    GAS_PER_TOKEN * getBytes(input).reduce((total, byte) => total + (byte === 0 ? 1 : 4), 0);
  const intrinsic = outcome.intrinsicGas;
  const base = hasStateGas ? intrinsic - calldata : Number(TRANSACTION_GAS);
  add("base charge", base);
  add("calldata", calldata);
  add(
    to === null ? "contract creation" : "access list and authorizations",
    intrinsic - base - calldata,
  );
  if (hasStateGas) add("authorizations and new state", (outcome.gasBeforeRefund ?? used) - used);
  add("refund", -Math.min(outcome.refund, Math.floor(used * MOST_REFUND)));
  add("calldata floor", outcome.gasUsed - used);
  const { gasUsed = outcome.gasUsed } = hardfork === execution.hardfork ? execution : {};
  if (outcome.gasUsed !== gasUsed) {
    add("remainder, not told apart", gasUsed - used);
    notes.push(
      `A replay took ${outcome.gasUsed} gas and the node ${gasUsed}, so the parts may be wrong.`,
    );
  }
  if (unmapped.size > 0) {
    notes.push(
      `No source lines for ${[...unmapped].join(", ")}. For a contract of your own, build it with Foundry or Hardhat, and in a study give label() the artifact.`,
    );
  }
  if (coarse.size > 0) {
    notes.push(
      `The compiler dropped some lines of ${[...coarse].join(", ")}, as it does with via-IR. Their gas is on no line.`,
    );
  }

  const baseFee = BigInt(execution.block.baseFeePerGas ?? 0);
  const fee = {
    "base fee": baseFee * BigInt(used),
    "priority fee": (BigInt(execution.gasPrice) - baseFee) * BigInt(used),
  };
  const breakdown = tally.breakdown(fee, notes);
  // What is paid before the code runs comes first.
  const units = breakdown.units.toSorted((a, b) => Number(isUpFront(b)) - Number(isUpFront(a)));
  return { ...breakdown, units, ...(Object.keys(sources).length > 0 && { sources }) };
}

function isUpFront({ name }: { readonly name: string }): boolean {
  return /^(base charge|calldata|contract creation|access list and authorizations)$/.test(name);
}
