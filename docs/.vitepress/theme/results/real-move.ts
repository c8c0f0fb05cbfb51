import played from "@generated/one-move.json";
import { drawAnswers, playedSteps } from "@paradigms/game-runner/compare/view-step.ts";
import { drawn } from "../drawing.ts";

/** The move of the diagrams, as the named chain ran it. */
export default drawn((chain) => {
  const move = played.scenarios.flatMap((scenario) => playedSteps(played, scenario)).at(-1);
  return move && drawAnswers(move.answers.filter(({ name }) => name === chain));
});
