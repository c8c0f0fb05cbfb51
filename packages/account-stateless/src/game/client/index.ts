export { UnknownOutcome } from "@paradigms/shared-game";
export type { Draft, NewGame } from "./drafter.ts";
export type { GameConnection } from "./node-view.ts";
export { type ClientOptions, RuleRefusal, TicTacToeClient } from "./tic-tac-toe-client.ts";
