import { FIRST_MOVE, type GameId, type Player, type Request } from "@paradigms/shared-game";
import type { Stage } from "./stage.ts";

/** Prepares a fresh chain, and returns the `size` requests that are then sent together. */
export type SetUp = (stage: Stage, size: number) => Promise<Request[]>;

export const movesInSeparateGames: SetUp = async (stage, size) => {
  const pairings = numbers(size).map((each) => ({ host: `host ${each}`, guest: `guest ${each}` }));
  await stage.addPlayers(pairings.flatMap(({ host, guest }) => [host, guest]));
  const games = await stage.startGames(pairings);
  return pairings.map(({ host }, index) => move(host, games[index]));
};

export const creates: SetUp = async (stage, size) => {
  const hosts = numbers(size).map((each) => `host ${each}`);
  await stage.addPlayers(hosts);
  return hosts.map((by) => ({ ...stage.terms, do: "create", by }));
};

export const deployments: SetUp = async (stage, size) =>
  (await creates(stage, size)).map((request) => ({ ...request, ownContract: true }));

export const joinsOfOneGame: SetUp = async (stage, size) => {
  const guests = numbers(size).map((each) => `guest ${each}`);
  await stage.addPlayers(["host", ...guests]);
  const [game = null] = await stage.send([{ ...stage.terms, do: "create", by: "host" }]);
  return guests.map((by) => ({ do: "join", by, game }));
};

export const movesFromOneCoin: SetUp = (stage, size) => movesOfOnePlayer(stage, size, 1);

export const movesFromManyCoins: SetUp = (stage, size) => movesOfOnePlayer(stage, size, size);

export const movesPaidByOthers: SetUp = async (stage, size) => {
  const moves = await movesFromOneCoin(stage, size);
  const payers = numbers(size).map((each) => `fee payer ${each}`);
  await stage.addPlayers(payers);
  return moves.map((request, index) => ({ ...request, feePayer: payers[index] }));
};

async function movesOfOnePlayer(stage: Stage, size: number, split: number): Promise<Request[]> {
  const guests = numbers(size).map((each) => `guest ${each}`);
  await stage.addPlayers(["host"], split);
  await stage.addPlayers(guests);
  const pairings = guests.map((guest) => ({ host: "host", guest }));
  const games = await stage.startGames(pairings, split < size);
  return games.map((game) => move("host", game));
}

/** Makes `count` of the requests use the counter, spread evenly. */
export function withCounter(requests: readonly Request[], count: number): Request[] {
  const before = (index: number): number => Math.floor((index * count) / requests.length);
  return requests.map((request, index) =>
    before(index + 1) > before(index) ? { ...request, counted: true } : request,
  );
}

function move(by: Player, game: GameId | null | undefined): Request {
  return { do: "move", by, game: game ?? null, ...FIRST_MOVE };
}

function numbers(size: number): number[] {
  return Array.from({ length: size }, (_, index) => index + 1);
}
