/** What `play` reports. */

import { type ReportHead, reportHead } from "@paradigms/bench/platforms";
import {
  type Action,
  EMPTY_BOARD,
  type Game,
  type GameId,
  playerToMove,
  type Result,
} from "@paradigms/shared-game";
import { formatDecimal, type Inclusion, type Seconds } from "@paradigms/shared-ledger";
import type { Deployment } from "./deployment-file.ts";
import type { Session } from "./session.ts";

/** A live game has all the fields, and one that has just ended only the first four. */
export interface GameView {
  readonly id: GameId;
  readonly status: Game["phase"] | Result["status"];
  readonly winner: string | null;
  readonly board: string;
  /** In whole coins. */
  readonly stake?: string;
  readonly timeLimit?: Seconds;
  readonly host?: string;
  /** While it is open: who is invited, or null for anyone. */
  readonly guest?: string | null;
  readonly toMove?: string;
  readonly deadline?: Seconds;
}

export interface GamesReport extends ReportHead {
  readonly network: Deployment["network"];
  /** The chain's time. */
  readonly now: Seconds;
  readonly games: readonly GameView[];
}

export interface PlayReport extends Omit<GamesReport, "games"> {
  readonly action: Action["do"];
  readonly by: string;
  readonly accepted: boolean;
  readonly error: string | null;
  /** Null where the trial refused it, and nothing was sent. */
  readonly transaction: string | null;
  readonly fee: string;
  readonly units: Inclusion["units"];
  /** Null where there is no such game. */
  readonly game: GameView | null;
  /** The player's afterwards, in whole coins. */
  readonly balance: string;
}

export async function headOf({ paradigm, ledger }: Session): Promise<Omit<GamesReport, "games">> {
  const { id, name } = ledger.network;
  return { ...reportHead([paradigm]), network: { id, name }, now: await ledger.now() };
}

export function viewOf(id: GameId, game: Game, { paradigm }: Session): GameView {
  const { phase: status, host, timeLimit } = game;
  const stake = formatDecimal(game.stake, paradigm.coin.decimals);
  const common = { id, status, winner: null, stake, timeLimit, host };
  if (game.phase === "open") return { ...common, board: EMPTY_BOARD, guest: game.opponent };
  const { board, guest, deadline } = game;
  return { ...common, board, guest, toMove: playerToMove(game), deadline };
}
