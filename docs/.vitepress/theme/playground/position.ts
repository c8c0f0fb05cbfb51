import type { GameReport } from "@paradigms/game-runner/compare";
import type { PlayedStep } from "@paradigms/game-runner/compare/view-step.ts";
import { type ActionStep, DEFAULTS } from "@paradigms/game-runner/scenario/scenario.ts";
import { EMPTY_BOARD, markToMove, type Player } from "@paradigms/shared-game";
import type { Seconds } from "@paradigms/shared-ledger";

/** A game as the chains reported it after some steps. */
export interface Position {
  readonly name: string;
  readonly game: GameReport | null;
  readonly host: Player;
  readonly guest: Player;
  readonly timeLimit: Seconds;
  /** How long the player to move has taken so far. */
  readonly waited: Seconds;
}

/** Who signs the next action: the player whom it befits, or a given one. */
export type Sender = "in turn" | Player;

const START: Position = {
  name: DEFAULTS.game,
  game: null,
  host: "host",
  guest: "guest",
  timeLimit: DEFAULTS.timeLimit,
  waited: 0,
};

/** The game of the last action. Where chains differ, the first is shown, and the report says so. */
export function positionAfter(steps: readonly PlayedStep[]): Position {
  const last = steps.findLast(({ step }) => "game" in step)?.step;
  let position = { ...START, name: last && "game" in last ? last.game : START.name };
  for (const { step, answers } of steps) {
    const answer = answers[0]?.data;
    if ("wait" in step) position = { ...position, waited: position.waited + step.wait };
    else if (step.game === position.name && answer?.accepted) {
      position = { ...position, game: answer.game, waited: 0 };
      if (step.do === "create") {
        const guest = step.opponent ?? (step.by === START.guest ? START.host : START.guest);
        position = { ...position, host: step.by, guest, timeLimit: step.timeLimit };
      }
      if (step.do === "join") position = { ...position, guest: step.by };
    }
  }
  return position;
}

export function moverOf({ game, host, guest }: Position): Player {
  return markToMove(game?.board ?? EMPTY_BOARD) === "X" ? host : guest;
}

export type ActionInput =
  | { readonly do: "move"; readonly row: number; readonly col: number }
  | { readonly do: "create" | "join" | "cancel" | "timeout" };

/** Nothing here asks whether the action is legal. It is sent, and the chains answer. */
export function stepFor(input: ActionInput, position: Position, sender: Sender): ActionStep {
  const { host, guest, name } = position;
  const mover = moverOf(position);
  const waiting = mover === host ? guest : host;
  const inTurn = { create: host, join: guest, cancel: host, move: mover, timeout: waiting };
  const common = { by: sender === "in turn" ? inTurn[input.do] : sender, game: name };
  if (input.do === "create") return { ...DEFAULTS, ...common, do: "create" };
  return input.do === "move" ? { ...input, ...common } : { do: input.do, ...common };
}
