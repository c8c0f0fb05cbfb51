/** A transaction's gas: what it pays before and after its code runs, and that code's profile. */
import type { Breakdown } from "@paradigms/shared-ledger";
import { getBytes } from "ethers";
import { TRANSACTION_GAS } from "../network.ts";
import { underAmsterdam } from "./forks.ts";
import { type ContractLookup, GasProfile } from "./gas-profile.ts";
import type { Recording } from "./replay/recording.ts";
import { replay } from "./replay/replay.ts";

/** EIP-2028 prices a zero byte as one token and any other as four. */
const GAS_PER_TOKEN = 4;
/** EIP-3529 */
const MOST_REFUND = 1 / 5;

export async function breakdownOf(
  recording: Recording,
  hardfork: string,
  contracts: ContractLookup,
): Promise<Breakdown> {
  let profile = new GasProfile(contracts);
  const observers = (): GasProfile[] => {
    profile = new GasProfile(contracts);
    return [profile];
  };
  const isAmsterdam = hardfork === "amsterdam";
  const outcome = isAmsterdam
    ? await underAmsterdam(recording, observers)
    : await replay(recording, { hardfork, observers: observers() });
  const { tally, sources, unmapped, coarse } = profile;
  const notes: string[] = [];
  let used = profile.total;
  const add = (name: string, gas: number): void => {
    tally.add(name, [], { gas });
    used += gas;
  };

  const { input, to } = recording.transaction;
  const calldata =
    GAS_PER_TOKEN * getBytes(input).reduce((total, byte) => total + (byte === 0 ? 1 : 4), 0);
  const intrinsic = outcome.intrinsicGas;
  const base = isAmsterdam ? intrinsic - calldata : Number(TRANSACTION_GAS);
  add("base charge", base);
  add("calldata", calldata);
  add(
    to === null ? "contract creation" : "access list and authorizations",
    intrinsic - base - calldata,
  );
  if (isAmsterdam) add("authorizations and new state", (outcome.gasBeforeRefund ?? used) - used);
  add("refund", -Math.min(outcome.refund, Math.floor(used * MOST_REFUND)));
  add("calldata floor", outcome.gasUsed - used);
  if (!isAmsterdam && outcome.gasUsed !== recording.gasUsed) {
    add("remainder, not told apart", recording.gasUsed - used);
    notes.push(
      `A replay took ${outcome.gasUsed} gas and the node ${recording.gasUsed}, so the parts may be wrong.`,
    );
  }
  if (unmapped.size > 0) {
    notes.push(
      `No source lines for ${[...unmapped].join(", ")}. For a contract of your own, build it with Foundry or Hardhat, and in a study give label() the artifact.`,
    );
  }
  if (coarse.size > 0) {
    notes.push(
      `The compiler dropped some lines of ${[...coarse].join(", ")}, as it does with via-IR. Their gas counts with the last line that ran, or else with the contract's first.`,
    );
  }

  const baseFee = BigInt(recording.block.baseFeePerGas ?? 0);
  const fee = {
    "base fee": baseFee * BigInt(used),
    "priority fee": (recording.gasPrice - baseFee) * BigInt(used),
  };
  const breakdown = tally.breakdown(fee, notes);
  // What is paid before the code runs comes first.
  const units = breakdown.units.toSorted((a, b) => Number(isUpFront(b)) - Number(isUpFront(a)));
  return { ...breakdown, units, ...(Object.keys(sources).length > 0 && { sources }) };
}

function isUpFront({ name }: { readonly name: string }): boolean {
  return /^(base charge|calldata|contract creation|access list and authorizations)$/.test(name);
}
