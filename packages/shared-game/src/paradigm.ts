import type { Platform, Profile } from "@paradigms/shared-ledger";
import type { Chain, ChainOptions } from "./chain.ts";
import type { CostStudies, Floor } from "./cost-studies.ts";
import type { StakeRange } from "./game.ts";
import type { GameNodes } from "./node.ts";
import type { Pitfall } from "./pitfall.ts";
import type { Receipt } from "./receipt.ts";

/** A platform with the game on it. Like a platform, it loads nothing until a method is called. */
export interface Paradigm extends Platform {
  readonly stakes: StakeRange;
  readonly jointFunding: boolean;
  readonly offers: readonly Offer[];

  /** The least that any contract could charge for the game of these receipts. */
  floor(game: readonly Receipt[], profile: Profile): Floor;
  start(options?: ChainOptions): Promise<Chain>;
  /** The game on a node at a URL, in place of the embedded VM. */
  nodes(): Promise<GameNodes>;
  pitfalls(): Promise<readonly Pitfall[]>;
  costStudies(options?: ChainOptions): Promise<CostStudies>;
  /** The files that the ecosystem's own tools deploy from. */
  artifacts(): Promise<readonly Artifact[]>;
}

/** A field of a `Request` that only some chains take. */
export type Offer = "feePayer" | "ownContract";

export interface Artifact {
  readonly fileName: string;
  readonly description: string;
  readonly content: string | Uint8Array;
}
