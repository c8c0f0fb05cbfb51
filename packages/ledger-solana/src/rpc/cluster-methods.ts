/** The methods that describe the cluster, its clock and its blockhashes. */

import { createHash } from "node:crypto";
import { fieldsOf } from "@paradigms/shared-ledger";
import { network } from "../network.ts";
import { SLOTS_PER_SECOND } from "../vm/clock.ts";
import type { SolanaLedger } from "../vm/ledger.ts";
import { atSlot, base58, invalid, keyIn, type Methods, wholeIn } from "./params.ts";

const GENESIS_HASH = base58(createHash("sha256").update("embedded ledger").digest());
const MOST_SLOTS = 1000 * 365 * 86_400 * SLOTS_PER_SECOND;

export function clusterMethods(ledger: SolanaLedger): Methods {
  const { svm, bank } = ledger;
  const { clock } = svm;
  const getEpochInfo = (): object => {
    const { schedule, slot, blockHeight } = clock;
    const [epoch, slotIndex] = schedule.getEpochAndSlotIndex(slot);
    const slotsInEpoch = schedule.getSlotsInEpoch(epoch);
    const transactionCount = bank.height;
    return { absoluteSlot: slot, blockHeight, epoch, slotIndex, slotsInEpoch, transactionCount };
  };
  return {
    getHealth: () => "ok",
    getVersion: () => ({ "solana-core": `${network.protocol.split(" ")[1]}.0`, "feature-set": 0 }),
    getGenesisHash: () => GENESIS_HASH,
    getSlot: () => clock.slot,
    getBlockHeight: () => clock.blockHeight,
    getTransactionCount: () => bank.height,
    getBlockTime: (slot) =>
      wholeIn(slot) > clock.slot
        ? null
        : clock.time - Math.floor((clock.slot - wholeIn(slot)) / SLOTS_PER_SECOND),
    getEpochSchedule: () => ({ ...clock.schedule }),
    getEpochInfo,
    /** Surfpool's cheatcode, by which tests move the clock. Its timestamp is in milliseconds. */
    surfnet_timeTravel(target) {
      const { absoluteTimestamp, absoluteSlot, absoluteEpoch } = fieldsOf(target);
      const slotOf = (): number =>
        absoluteEpoch === undefined
          ? wholeIn(absoluteSlot)
          : clock.schedule.getFirstSlotInEpoch(wholeIn(absoluteEpoch));
      const slots =
        absoluteTimestamp === undefined
          ? slotOf() - clock.slot
          : (Math.floor(wholeIn(absoluteTimestamp) / 1000) - clock.time) * SLOTS_PER_SECOND;
      if (slots < 0 || slots > MOST_SLOTS) {
        throw invalid(
          "Invalid param: the target must be ahead of the clock, and within 1,000 years.",
        );
      }
      svm.wait(Math.floor(slots / SLOTS_PER_SECOND), slots);
      return getEpochInfo();
    },
    getLatestBlockhash: () => atSlot(clock.slot, ledger.latestBlockhash()),
    isBlockhashValid: (hash) => atSlot(clock.slot, bank.isRecent(keyIn(hash).toBase58())),
    // Nobody competes for a block here.
    getRecentPrioritizationFees: () => [],
  };
}
