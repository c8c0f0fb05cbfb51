/** The game on a node at a URL. Players are addresses here, and amounts the smallest unit. */
import {
  InputError,
  type Key,
  type KeyFormat,
  type LedgerNode,
  type NodeAddress,
  type Outgoing,
  type Send,
} from "@paradigms/shared-ledger";
import type { GameId } from "./chain.ts";
import type { Action, Game, Result } from "./game.ts";

export interface GameNodes {
  readonly keys: KeyFormat;
  connect(address: NodeAddress): Promise<GameNode>;
}

/** Where the game is on a network, as a deployment file holds it. */
export type Placement = Readonly<Record<string, string>>;

/** The node answered, and the game's code is not at the placement. */
export class NotDeployedError extends InputError {
  readonly code = "NOT_DEPLOYED";

  constructor(found: string) {
    super(`${found}. Deploy the game again.`);
  }
}

export interface GameNode {
  readonly ledger: LedgerNode;
  /** Sends only what is still missing, where the chain can show that. */
  deploy(key: Key, send: Send): Promise<Placement>;
  /** Checks first that the code there is the game's, since the other player may have named it. */
  open(placement: Placement): Promise<Deployed>;
}

/** `by` is the key's address. A null `game` names one that was never created. */
export type Order = Action & { readonly game: GameId | null };

export interface GameTransaction extends Outgoing {
  /** The game that it acts on or would create. */
  readonly game: GameId;
  readonly by: string;
}

/** `refusal` is the error that a free trial gave. Some refused actions fit no transaction. */
export type Tried =
  | { readonly refusal: null; readonly transaction: GameTransaction }
  | { readonly refusal: string; readonly transaction: GameTransaction | null };

/** What a transaction in a block meant for its game. */
export interface GameEffect {
  readonly error: string | null;
  readonly result: Result | null;
  /** Locked for the game's host beside the stakes, or released when negative. */
  readonly deposit: bigint;
}

export interface Deployed {
  /** Whether the text has the form of a game's id. */
  isId(text: string): boolean;
  /** Null where it was never created or is over. */
  game(id: GameId): Promise<Game | null>;
  games(): Promise<Map<GameId, Game>>;
  /** Signs and tries, and sends nothing. `asEmbedded` leaves out what only helps on a busy network. */
  prepare(key: Key, order: Order, options?: { readonly asEmbedded?: boolean }): Promise<Tried>;
  effectOf(transaction: GameTransaction): Promise<GameEffect>;
}
