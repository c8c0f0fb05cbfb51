export { UnknownOutcome } from "@paradigms/shared-game";
export { type ClientOptions, TicTacToeClient } from "./client.ts";
export type { Scripts } from "./contract.ts";
export type { LiveGame, NewGame, Transactions } from "./transactions.ts";
