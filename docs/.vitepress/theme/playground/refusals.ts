import type { ActionStep } from "@paradigms/game-runner/scenario";
import { count } from "@paradigms/report";
import { MAX_TIME_LIMIT, MIN_TIME_LIMIT, RULE_ERRORS } from "@paradigms/shared-game";
import { moverOf, type Position } from "./position.ts";

type Reason = (step: ActionStep, position: Position) => string;

const plays = (by: string, { host, guest }: Position): boolean => by === host || by === guest;

const REASONS: Readonly<Record<string, Reason>> = {
  InvalidStake: () => "The stake is outside the range that the contract takes.",
  InvalidTimeLimit: () =>
    `The time limit must be from ${count(MIN_TIME_LIMIT)} to ${count(MAX_TIME_LIMIT)} seconds.`,
  InvalidOpponent: () => "A host cannot invite themselves.",
  GameNotFound: (_, { game }) =>
    game === null
      ? "Nobody has created this game yet."
      : "The game is over, and its state was deleted at the payout. Only this page still has the board.",
  AlreadyStarted: (step) =>
    step.do === "join"
      ? "The game has both its players already."
      : "A game can be cancelled only before anyone joins.",
  NotHost: (_, { host }) => `Only the ${host}, who created the game, can cancel it.`,
  NotInvited: ({ by }, { host }) =>
    by === host
      ? "Nobody can join their own game."
      : `The game is reserved for another player than the ${by}.`,
  WrongStake: () => "Whoever joins must pay the same stake as the game's creator.",
  NotStarted: () => "Play starts when a second player joins.",
  NotYourTurn: ({ by }, position) =>
    plays(by, position)
      ? `It is the ${moverOf(position)}'s turn.`
      : `The ${by} is not a player of this game, and so never has a turn.`,
  DeadlinePassed: ({ by }) =>
    `The ${by}'s time has run out. The other player can claim the timeout.`,
  InvalidCell: () => "Rows and columns run from 0 to 2.",
  CellTaken: () => "That cell has a mark already.",
  NotWaitingPlayer: ({ by }, position) =>
    plays(by, position)
      ? `It is the ${by}'s turn, and only the player who waits can claim a timeout.`
      : `The ${by} is not a player of this game, and so cannot claim a timeout.`,
  DeadlineNotReached: (_, position) => `The ${moverOf(position)} still has time to move.`,
  InsufficientFunds: ({ by }) => `The ${by} cannot pay for this.`,
};

/** Why the chains refused a step, in a sentence. */
export function explainRefusal(error: string, step: ActionStep, position: Position): string {
  const reason = Object.hasOwn(REASONS, error) ? REASONS[error] : undefined;
  if (reason) return reason(step, position);
  return RULE_ERRORS.some((each) => each === error)
    ? `It breaks the rule ${error}.`
    : "The chain itself refused this, and not a rule of the game.";
}
