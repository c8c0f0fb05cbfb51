/** The honest games that an attack finds on the chain. */
import {
  type Chain,
  DRAW,
  FIRST_CELL,
  type GameId,
  HOST_WINS,
  type Player,
  type Request,
  rowAndCol,
} from "@paradigms/shared-game";

export const ATTACKERS: readonly Player[] = ["attacker", "accomplice"];
export const VICTIMS: readonly Player[] = ["victim", "other victim"];

const TIME_LIMIT = 600;

export interface Position {
  readonly host: Player;
  readonly guest: Player;
  /** Marked in turn, the host first. */
  readonly cells: readonly number[];
}

export const OTHERS_PLAYING: Position = {
  host: "victim",
  guest: "other victim",
  cells: [FIRST_CELL],
};
export const JUST_STARTED: Position = { host: "attacker", guest: "victim", cells: [] };
/** The victim is to move, and wins with cell 2. The attacker would with cell 5. */
export const VICTIM_ABOUT_TO_WIN: Position = {
  host: "victim",
  guest: "attacker",
  cells: HOST_WINS.slice(0, -1),
};
/** The attacker is to move. Only cell 8 is free, and it makes no line. */
export const ALMOST_DRAWN: Position = { ...JUST_STARTED, cells: DRAW.slice(0, -1) };

export async function playTo(chain: Chain, position: Position, stake: bigint): Promise<GameId> {
  const { host, guest, cells } = position;
  async function send(request: Request): Promise<GameId> {
    const transaction = await chain.prepare(request);
    const { error } = await chain.submit(transaction);
    if (error === null && transaction.game !== null) return transaction.game;
    throw new Error(`An honest ${request.do} failed with ${error}.`);
  }
  const game = await send({ do: "create", by: host, stake, timeLimit: TIME_LIMIT });
  await send({ do: "join", by: guest, game });
  for (const [turn, cell] of cells.entries()) {
    await send({ do: "move", by: turn % 2 === 0 ? host : guest, game, ...rowAndCol(cell) });
  }
  return game;
}
