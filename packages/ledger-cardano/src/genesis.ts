/** What sets one Cardano network apart from another: its addresses, slots and epochs. */
import { type Network, SLOT_CONFIG_NETWORK, type SlotConfig } from "@lucid-evolution/lucid";

/** A slot is one second long. */
export interface Genesis {
  readonly name: Network;
  readonly magic: number;
  /** In Unix seconds. */
  readonly systemStart: number;
  /** From the start of the Shelley era. */
  readonly slots: SlotConfig;
  /** The epoch that begins at `slots.zeroSlot`. */
  readonly firstEpoch: number;
  readonly epochSlots: number;
  /** The slots for which no hard fork can change the clock: 3k/f. */
  readonly safeZone: number;
}

export const MAINNET: Genesis = {
  name: "Mainnet",
  magic: 764_824_073,
  systemStart: 1_506_203_091,
  slots: SLOT_CONFIG_NETWORK.Mainnet,
  firstEpoch: 208,
  epochSlots: 432_000,
  safeZone: 129_600,
};

export const PREPROD: Genesis = {
  ...MAINNET,
  name: "Preprod",
  magic: 1,
  systemStart: 1_654_041_600,
  slots: SLOT_CONFIG_NETWORK.Preprod,
  firstEpoch: 4,
};

const PREVIEW: Genesis = {
  name: "Preview",
  magic: 2,
  systemStart: 1_666_656_000,
  slots: SLOT_CONFIG_NETWORK.Preview,
  firstEpoch: 0,
  epochSlots: 86_400,
  safeZone: 25_920,
};

export function publicGenesis(magic: number): Genesis | undefined {
  return [MAINNET, PREPROD, PREVIEW].find((each) => each.magic === magic);
}

export function secondOf(slot: number, { slots }: Genesis = MAINNET): number {
  return slots.zeroTime / 1000 + slot - slots.zeroSlot;
}

export function slotAt(second: number, genesis: Genesis): number {
  return Math.floor(second) - secondOf(0, genesis);
}

export function epochOf(slot: number, { slots, firstEpoch, epochSlots }: Genesis): number {
  return firstEpoch + Math.floor((slot - slots.zeroSlot) / epochSlots);
}

export function firstSlotOf(epoch: number, { slots, firstEpoch, epochSlots }: Genesis): number {
  return slots.zeroSlot + (epoch - firstEpoch) * epochSlots;
}

/** The first slot whose time a node cannot tell yet. */
export function horizonAt(slot: number, genesis: Genesis): number {
  return firstSlotOf(epochOf(slot + genesis.safeZone, genesis) + 1, genesis);
}
