import type { ReportHead } from "@paradigms/bench/platforms";
import type { Parameter } from "@paradigms/shared-ledger";

/** Amounts are decimal strings in the chain's smallest unit, but for `usd`. */
export interface CostsReport extends ReportHead {
  readonly chains: Readonly<Record<string, ChainCosts>>;
}

export interface ChainCosts {
  /** The fork or protocol version that the units were measured under. No profile changes it. */
  readonly protocol: string;
  /** The parameters in force. One that the user set has "user" as its source, and no date. */
  readonly profile: Readonly<Record<string, ProfileEntry>>;
  /** `repriced` where the profile changes a fee or deposit: they then come from the formula. */
  readonly pricing: "charged" | "repriced";
  /** create, join, move, winning move, drawing move, timeout, cancel, joint funding. */
  readonly actions: readonly Cost[];
  /** quickest win, draw, timeout, cancel, and quickest win with joint funding. */
  readonly games: readonly Cost[];
  /** A move onto a taken cell. */
  readonly refused: Cost & { readonly included: boolean };
  readonly payment: Cost;
  /** The least that any contract could charge for the quickest win. Arithmetic, not measured. */
  readonly floor: Money & { readonly arithmetic: string };
  readonly deployment: Cost;
  /** The quickest win's fees, plus its share of the deployment's fees and deposits. */
  readonly perGame: readonly (Money & { readonly games: number })[];
  /** Predicted from the ordinary move's receipt, for moves in separate games. */
  readonly capacity: Capacity;
  readonly designChoices: readonly DesignChoiceCosts[];
}

export type ProfileEntry = Pick<Parameter, "value" | "unit" | "description" | "source"> & {
  readonly date: string | null;
  readonly assumed: boolean;
};

export interface Money {
  readonly fee: string;
  /** The fee in US dollars, at the profile's `coinPrice`. */
  readonly usd: string;
}

export interface Cost extends Money {
  readonly name: string;
  readonly transactions: number;
  readonly units: Readonly<Record<string, number>>;
  /** On Ethereum, for actions and games. */
  readonly gasByFork?: Readonly<Record<string, number>>;
  readonly bytes: number;
  /** The part of the fee that any transaction pays. */
  readonly baseFee: string;
  /** The part that our contract adds. */
  readonly contractFee: string;
  readonly depositLocked: string;
  readonly depositReturned: string;
}

export interface Capacity {
  readonly movesPerBlock: number;
  /** In full blocks. Ethereum cannot keep that up. */
  readonly movesPerSecond: number;
  readonly sustainedMovesPerSecond: number;
  readonly bindingLimit: string;
  readonly limits: readonly { readonly limit: string; readonly moves: number }[];
}

export interface DesignChoiceCosts {
  readonly name: string;
  readonly measuredOn: string;
  /** Parameters that this comparison sets for itself, each with its unit. */
  readonly assumes: readonly string[];
  readonly options: readonly (Cost & { readonly chosen: boolean })[];
}
