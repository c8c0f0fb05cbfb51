/** Time, slots and epochs, as the sysvars show them to programs. */
import { createHash } from "node:crypto";
import {
  EpochSchedule,
  PublicKey,
  SYSVAR_CLOCK_PUBKEY,
  SYSVAR_EPOCH_SCHEDULE_PUBKEY,
  SYSVAR_RENT_PUBKEY,
  SYSVAR_SLOT_HASHES_PUBKEY,
} from "@solana/web3.js";
import { type Native, native } from "./native.ts";

export const SLOTS_PER_SECOND = 5;

/** The sysvars in which a ledger differs from a new LiteSVM. */
export const CLUSTER_SYSVARS = [
  SYSVAR_CLOCK_PUBKEY,
  SYSVAR_EPOCH_SCHEDULE_PUBKEY,
  SYSVAR_RENT_PUBKEY,
  SYSVAR_SLOT_HASHES_PUBKEY,
];

const GENESIS_TIME = Date.UTC(2026, 0, 1) / 1000;
const SLOTS_PER_EPOCH = 432_000n;
const [RECENT_SLOTS, ENTRY_BYTES] = [512, 40];
const SYSVAR_OWNER = new PublicKey("Sysvar1111111111111111111111111111111111111").toBytes();

export class Clock {
  slot = 0;
  /** In Unix seconds. */
  time = 0;
  readonly #svm: Native.LiteSvm;
  #start = { slot: 0, time: 0 };
  /** The newest first, as the SlotHashes sysvar lists them. */
  #recent: Buffer = Buffer.alloc(0);

  constructor(svm: Native.LiteSvm) {
    this.#svm = svm;
    svm.setEpochSchedule(new native.EpochSchedule(SLOTS_PER_EPOCH, SLOTS_PER_EPOCH, false, 0n, 0n));
    this.startAt(Number(svm.getClock().slot) + 1, GENESIS_TIME);
  }

  get schedule(): EpochSchedule {
    const given = this.#svm.getEpochSchedule();
    return new EpochSchedule(
      Number(given.slotsPerEpoch),
      Number(given.leaderScheduleSlotOffset),
      given.warmup,
      Number(given.firstNormalEpoch),
      Number(given.firstNormalSlot),
    );
  }

  /**
   * It follows time alone. A slot also ends with each transaction that is sent to the endpoint, and a
   * client that saw those as blocks would take the blockhash that it has cached for expired.
   */
  get blockHeight(): number {
    return this.#start.slot + SLOTS_PER_SECOND * (this.time - this.#start.time);
  }

  startAt(slot: number, time: number): void {
    this.#start = { slot, time };
    this.#set(slot, time, entries(slot, slot + 1));
  }

  /** Returns the way back. */
  advance(seconds: number, slots = Math.max(1, seconds * SLOTS_PER_SECOND)): () => void {
    const [slot, time, recent] = [this.slot, this.time, this.#recent];
    const all = Buffer.concat([entries(slot + slots, slots), recent]);
    this.#set(slot + slots, time + seconds, all.subarray(0, RECENT_SLOTS * ENTRY_BYTES));
    return () => this.#set(slot, time, recent);
  }

  #set(slot: number, time: number, recent: Buffer): void {
    [this.slot, this.time, this.#recent] = [slot, time, recent];
    const [epoch, index] = this.schedule.getEpochAndSlotIndex(slot);
    const began = BigInt(time - Math.floor(index / SLOTS_PER_SECOND));
    this.#svm.setClock(
      new native.Clock(BigInt(slot), began, BigInt(epoch), BigInt(epoch + 1), BigInt(time)),
    );
    const data = Buffer.concat([Buffer.alloc(8), recent], 8 + RECENT_SLOTS * ENTRY_BYTES);
    data.writeUInt32LE(recent.length / ENTRY_BYTES);
    const account = new native.Account(1n, data, SYSVAR_OWNER, false, 0n);
    this.#svm.setAccount(SYSVAR_SLOT_HASHES_PUBKEY.toBytes(), account);
  }
}

/** The slots up to `newest`, each with a hash that is the same in every process. */
function entries(newest: number, slots: number): Buffer {
  const count = Math.min(slots, RECENT_SLOTS);
  const hash = createHash("shake256", { outputLength: count * ENTRY_BYTES });
  const bytes = hash.update(String(newest)).digest();
  for (let at = 0; at < count; at++) bytes.writeBigUInt64LE(BigInt(newest - at), at * ENTRY_BYTES);
  return bytes;
}
