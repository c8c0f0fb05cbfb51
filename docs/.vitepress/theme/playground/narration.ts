import { narrateGame, type PlayedStep } from "@paradigms/game-runner/compare/view-step.ts";
import { count } from "@paradigms/report";
import { markToMove } from "@paradigms/shared-game";
import { moverOf, type Position } from "./position.ts";
import { explainRefusal } from "./refusals.ts";

export function narratePosition(position: Position): string {
  const { game, timeLimit, waited } = position;
  if (game === null) return "No game yet";
  if (game.status === "open") return "Open, and waiting for a second player";
  if (game.status !== "playing") return `Game over: ${narrateGame(game)}`;
  const left = waited < timeLimit ? `${count(timeLimit - waited)} s left` : "out of time";
  return `${moverOf(position)} (${markToMove(game.board)}) to move, ${left}`;
}

/** What the chains made of a step, in a line. */
export function narrateAnswers({ answers }: PlayedStep): string {
  if (answers.length === 0) return "Time passed. Nothing was sent.";
  const errors = new Set(answers.map(({ data }) => data.error));
  if (errors.size > 1) return "The chains gave different answers.";
  const [error] = errors;
  return error ? `✗ Refused by every chain: ${error}` : "✓ Accepted by every chain";
}

/** A sentence for each error that the chains gave. */
export function narrateRefusal({ step, answers }: PlayedStep, position: Position): string {
  if ("wait" in step) return "";
  const errors = new Set(answers.flatMap(({ data }) => data.error ?? []));
  return [...errors].map((error) => explainRefusal(error, step, position)).join(" ");
}
