import type { Ledger, SignedTransaction } from "@paradigms/shared-ledger";
import type { Cancel, Create, Game, Join, Move, Player, Timeout } from "./game.ts";
import type { Observe, Receipt } from "./receipt.ts";

/** A game's identity on its chain. */
export type GameId = string;

/** `create` and `join` in one transaction that both sign. Only where `jointFunding` is true. */
export interface FundJointly extends Omit<Create, "do" | "opponent"> {
  readonly do: "fundJointly";
  readonly opponent: Player;
}

/** A plain payment, which runs no contract: the floor under every fee. */
export interface Pay {
  readonly do: "pay";
  readonly by: Player;
  readonly to: Player;
  readonly amount: bigint;
}

/** A move that, when `counted`, also adds one to the shared counter in the same transaction. */
export interface CountedMove extends Move {
  readonly counted?: boolean;
  /** Signs too, and pays the fee in the player's place. Only where `offers` has it. */
  readonly feePayer?: Player | undefined;
}

/** With `ownContract`, it deploys a contract for this game alone, which no other request can use. */
export interface PlacedCreate extends Create {
  /** Only where `offers` has it. */
  readonly ownContract?: boolean;
}

/**
 * Something to send. A null `game` names one that was never created. Values fit the wire formats
 * (`row` and `col` a byte, `timeLimit` 32 bits, `stake` 10⁹ coins) but may break any rule.
 */
export type Request =
  | PlacedCreate
  | FundJointly
  | Pay
  | ((Cancel | Join | CountedMove | Timeout) & { readonly game: GameId | null });

/** Signed and ready. Plain data: another chain in the same state accepts it too. */
export interface Transaction extends SignedTransaction {
  /** The game that it acts on or would create. Null for a payment. */
  readonly game: GameId | null;
}

/** What the games occupy on the chain. Both are zero when every game is over. */
export interface Footprint {
  /** Stakes and deposits. */
  readonly balance: bigint;
  /** Storage slots, accounts or unspent outputs. */
  readonly entries: number;
}

export interface ChainOptions {
  /** One of the platform's `hardforks`. A chain that has none of that name ignores it. */
  readonly hardfork?: string | undefined;
  /** Also deploy the shared counter that `counted` moves update. */
  readonly counter?: boolean;
}

/**
 * A local chain with the game deployed. It is deterministic: the same calls give the same keys,
 * transactions and receipts in every process. Await each call before making the next.
 */
export interface Chain extends Ledger {
  /**
   * Funds those who are new with `STARTING_COINS`. Where a wallet is a set of coins, `split` is
   * how many it has to spend from; the default is one.
   */
  addPlayers(players: readonly Player[], options?: { readonly split?: number }): Promise<void>;

  /** Builds and signs on the present state, and changes nothing. Legal or not, it is built. */
  prepare(request: Request): Promise<Transaction>;
  /**
   * Builds all on the present state, each player's as their wallet would: consecutive nonces, and
   * a different coin for each while there are any. With `chained`, one party builds them all and
   * lets each use what the earlier ones will make; that only matters where outputs are named.
   */
  prepareTogether(
    requests: readonly Request[],
    options?: { readonly chained?: boolean },
  ): Promise<Transaction[]>;
  /** Has the chain judge a transaction. A refusal is a receipt, never an exception. */
  submit(transaction: SignedTransaction | Transaction, observe?: Observe): Promise<Receipt>;
  /**
   * A shortcut for a chain where submitting is slow and a refusal leaves no trace anyway: the error
   * that the contract gives on each move's real transaction, or null. Changes nothing.
   */
  tryMoves?(game: GameId, moves: readonly Move[]): Promise<(string | null)[]>;

  /** Decoded from the chain's state. Null where it was never created or is over. */
  game(id: GameId): Promise<Game | null>;
  /** Replaces the client with one that remembers nothing, which finds every live game. */
  rediscover(): Promise<Map<GameId, Game>>;
  balance(player: Player): Promise<bigint>;
  footprint(): Promise<Footprint>;
  /** The shared counter's value. Only on a chain started with one. */
  counter(): Promise<number>;
}
