export { UnknownOutcome } from "@paradigms/shared-game";
export type { GameKey } from "./encoding.ts";
export { type LogRange, type Mined, type NewGame, TicTacToeClient } from "./tic-tac-toe-client.ts";
export type { Transactions } from "./transactions.ts";
