/** The methods that describe the cluster, its clock and its blockhashes. */
import { createHash } from "node:crypto";
import { network } from "../network.ts";
import { SLOTS_PER_SECOND } from "../vm/clock.ts";
import type { SolanaLedger } from "../vm/ledger.ts";
import { atSlot, base58, keyIn, type Methods, wholeIn } from "./params.ts";

const GENESIS_HASH = base58(createHash("sha256").update("embedded ledger").digest());

export function clusterMethods(ledger: SolanaLedger): Methods {
  const { svm, bank } = ledger;
  const { clock } = svm;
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
    getEpochInfo() {
      const { schedule, slot, blockHeight } = clock;
      const [epoch, slotIndex] = schedule.getEpochAndSlotIndex(slot);
      const slotsInEpoch = schedule.getSlotsInEpoch(epoch);
      const transactionCount = bank.height;
      return { absoluteSlot: slot, blockHeight, epoch, slotIndex, slotsInEpoch, transactionCount };
    },
    getLatestBlockhash: () => atSlot(clock.slot, ledger.latestBlockhash()),
    isBlockhashValid: (hash) => atSlot(clock.slot, bank.isRecent(keyIn(hash).toBase58())),
    // Nobody competes for a block here.
    getRecentPrioritizationFees: () => [],
  };
}
