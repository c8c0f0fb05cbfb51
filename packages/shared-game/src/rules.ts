/** The game, specified once. Each contract mirrors these five functions, check for check. */

import type { Seconds } from "@paradigms/shared-ledger";
import { EMPTY_BOARD, hasLine, isFree, isFull, markToMove, place } from "./board.ts";
import {
  type Action,
  type Cancel,
  type Create,
  type Game,
  type Join,
  MAX_TIME_LIMIT,
  MIN_TIME_LIMIT,
  type Move,
  type Player,
  type PlayingGame,
  type Result,
  type RuleError,
  type StakeRange,
  type Timeout,
} from "./game.ts";

/** A change to a player's balance: negative when they stake, positive when they are paid. */
export interface Payment {
  readonly player: Player;
  readonly amount: bigint;
}

export type Outcome =
  | { readonly accepted: false; readonly error: RuleError }
  | {
      readonly accepted: true;
      /** Null once the game is over. */
      readonly game: Game | null;
      /** Null until the game is over. */
      readonly result: Result | null;
      readonly payments: readonly Payment[];
    };

/** What the rules need to know of the chain that they run on. */
export interface Environment {
  readonly now: Seconds;
  readonly stakes: StakeRange;
}

/**
 * What `action` does to `game`, which is null where it was never created or is over.
 *
 * @example
 * const stakes = { min: 1n, max: 100n };
 * applyAction(null, { do: "create", by: "ann", stake: 5n, timeLimit: 600 }, { now: 0, stakes });
 */
export function applyAction(game: Game | null, action: Action, environment: Environment): Outcome {
  switch (action.do) {
    case "create":
      return create(action, environment.stakes);
    case "cancel":
      return cancel(game, action);
    case "join":
      return join(game, action, environment.now);
    case "move":
      return move(game, action, environment.now);
    case "timeout":
      return timeout(game, action, environment.now);
  }
}

// #region create
function create({ by, stake, timeLimit, opponent }: Create, stakes: StakeRange): Outcome {
  if (stake < stakes.min || stake > stakes.max) return refuse("InvalidStake");
  if (!wholeWithin(timeLimit, MIN_TIME_LIMIT, MAX_TIME_LIMIT)) return refuse("InvalidTimeLimit");
  if (opponent === by) return refuse("InvalidOpponent");

  const game: Game = { phase: "open", host: by, opponent: opponent ?? null, stake, timeLimit };
  return proceed(game, pay(by, -stake));
}
// #endregion create

// #region cancel
function cancel(game: Game | null, { by }: Cancel): Outcome {
  if (game === null) return refuse("GameNotFound");
  if (game.phase !== "open") return refuse("AlreadyStarted");
  if (by !== game.host) return refuse("NotHost");

  return end({ status: "cancelled", winner: null, board: EMPTY_BOARD }, pay(by, game.stake));
}
// #endregion cancel

// #region join
function join(game: Game | null, { by, stake: paid }: Join, now: Seconds): Outcome {
  if (game === null) return refuse("GameNotFound");
  if (game.phase !== "open") return refuse("AlreadyStarted");
  const { host, opponent, stake, timeLimit } = game;
  if (by === host || (opponent !== null && by !== opponent)) return refuse("NotInvited");
  if ((paid ?? stake) !== stake) return refuse("WrongStake");

  const deadline = now + timeLimit;
  return proceed(
    { phase: "playing", host, guest: by, stake, timeLimit, board: EMPTY_BOARD, deadline },
    pay(by, -stake),
  );
}
// #endregion join

// #region move
function move(game: Game | null, { by, row, col }: Move, now: Seconds): Outcome {
  if (game === null) return refuse("GameNotFound");
  if (game.phase !== "playing") return refuse("NotStarted");
  if (by !== playerToMove(game)) return refuse("NotYourTurn");
  if (now >= game.deadline) return refuse("DeadlinePassed");
  if (!wholeWithin(row, 0, 2) || !wholeWithin(col, 0, 2)) return refuse("InvalidCell");
  if (!isFree(game.board, row * 3 + col)) return refuse("CellTaken");

  const board = place(game.board, row * 3 + col);
  if (hasLine(board, markToMove(game.board))) {
    return end({ status: "won", winner: by, board }, pay(by, 2n * game.stake));
  }
  if (isFull(board)) {
    const refunds = [pay(game.host, game.stake), pay(game.guest, game.stake)];
    return end({ status: "drawn", winner: null, board }, ...refunds);
  }
  return proceed({ ...game, board, deadline: now + game.timeLimit });
}
// #endregion move

// #region timeout
function timeout(game: Game | null, { by }: Timeout, now: Seconds): Outcome {
  if (game === null) return refuse("GameNotFound");
  if (game.phase !== "playing") return refuse("NotStarted");
  if (by !== waitingPlayer(game)) return refuse("NotWaitingPlayer");
  if (now < game.deadline) return refuse("DeadlineNotReached");

  return end({ status: "forfeited", winner: by, board: game.board }, pay(by, 2n * game.stake));
}
// #endregion timeout

export function playerToMove(game: PlayingGame): Player {
  return markToMove(game.board) === "X" ? game.host : game.guest;
}

export function waitingPlayer(game: PlayingGame): Player {
  return markToMove(game.board) === "X" ? game.guest : game.host;
}

function wholeWithin(value: number, least: number, most: number): boolean {
  return Number.isInteger(value) && value >= least && value <= most;
}

function pay(player: Player, amount: bigint): Payment {
  return { player, amount };
}

function refuse(error: RuleError): Outcome {
  return { accepted: false, error };
}

function proceed(game: Game, ...payments: Payment[]): Outcome {
  return { accepted: true, game, result: null, payments };
}

function end(result: Result, ...payments: Payment[]): Outcome {
  return { accepted: true, game: null, result, payments };
}
