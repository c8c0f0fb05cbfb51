/** Random interleavings of games, players, strangers and waits, checked against the rules. */

import { coins, sum } from "@paradigms/shared-ledger";
import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import { CELLS } from "../board.ts";
import type { GameId } from "../chain.ts";
import { ACTIONS, type Action, type Game, type Player, RULE_ERRORS } from "../game.ts";
import type { Paradigm } from "../paradigm.ts";
import type { Referee } from "../referee.ts";
import { playerToMove, waitingPlayer } from "../rules.ts";
import { outcomeOfCell } from "../sample-games.ts";
import { move, PLAYERS, Table } from "./table.ts";

const SEED = 20_261_221;
const RUNS = 10;
const STEPS = 70;
const SEATS = 3;

/** Dice for one step. What they mean depends on the game that they meet. */
const dice = fc.record({
  seat: fc.nat(SEATS - 1),
  intent: fc.oneof(
    { weight: 11, arbitrary: fc.constant("proceed" as const) },
    { weight: 8, arbitrary: fc.constantFrom(...ACTIONS) },
    { weight: 2, arbitrary: fc.constant("wait" as const) },
  ),
  by: fc.constantFrom(...PLAYERS),
  opponent: fc.constantFrom(...PLAYERS, undefined, undefined),
  cell: fc.nat(11),
  stakeCoins: fc.constantFrom(0, 2, 2, 5, 5, 40),
  timeLimit: fc.constantFrom(59, 60, 600, 600, 600, 600),
  seconds: fc.constantFrom(1, 59, 60, 599, 600),
});
type Dice = typeof dice extends fc.Arbitrary<infer Value> ? Value : never;

export function keepsTheInvariants(paradigm: Paradigm): void {
  describe(`random play on ${paradigm.vm}`, () => {
    const table = new Table(paradigm);

    it("follows the rules, keeps games apart and never locks funds", async () => {
      const fresh = await table.referee.snapshot();
      const seen = new Set<string>();
      const steps = fc.noBias(fc.array(dice, { minLength: STEPS, maxLength: STEPS }));
      const property = fc.asyncProperty(steps, fc.boolean(), async (rolls, hostsStay) => {
        await fresh.restore();
        const run = new Run(paradigm, table.referee, seen);
        for (const [index, roll] of rolls.entries()) {
          await run.step(roll);
          if (index % 25 === 24) await run.forgetEverything();
        }
        await run.forgetEverything();
        await run.recoverAlone(hostsStay);
      });
      await fc.assert(property, { seed: SEED, numRuns: RUNS, endOnFailure: true });

      const ends = ["won", "forfeited", "cancelled"];
      // A rule that someone adds may be too rare for these dice. `verify` tries it in every position.
      const errors = RULE_ERRORS.slice(0, RULE_ERRORS.indexOf("DeadlineNotReached") + 1);
      const missing = [...ACTIONS, ...errors, ...ends].filter((event) => !seen.has(event));
      expect(missing).toEqual([]);
    }, 180_000);
  });
}

class Run {
  readonly #paradigm: Paradigm;
  readonly #referee: Referee;
  readonly #seen: Set<string>;
  /** The name of the latest game at each seat. */
  readonly #seats = new Map<number, string>();
  readonly #live = new Map<string, Game>();
  #created = 0;

  constructor(paradigm: Paradigm, referee: Referee, seen: Set<string>) {
    this.#paradigm = paradigm;
    this.#referee = referee;
    this.#seen = seen;
  }

  async step(roll: Dice): Promise<void> {
    if (roll.intent === "wait") return this.#referee.chain.wait(roll.seconds);
    let name = this.#seats.get(roll.seat) ?? "never created";
    const game = this.#live.get(name);
    const action = this.#choose(roll.intent, roll, game, await this.#referee.chain.now());
    if (action.do === "create") name = `game ${this.#created++}`;
    if (action.do === "create" && game === undefined) this.#seats.set(roll.seat, name);
    await this.#play(name, action);
  }

  /** A client with no memory finds the same games, and plays them from here on. */
  async forgetEverything(): Promise<void> {
    const known = new Map<GameId | null, Game>();
    for (const [name, game] of this.#live) known.set(this.#referee.idOf(name), game);
    expect(await this.#referee.chain.rediscover()).toEqual(known);
  }

  /** In each game one player never acts again, and the other still ends it and is paid. */
  async recoverAlone(hostsStay: boolean): Promise<void> {
    const { chain } = this.#referee;
    for (const name of [...this.#live.keys()]) {
      for (let game = this.#live.get(name); game; game = this.#live.get(name)) {
        if (game.phase === "open") {
          await this.#play(name, { do: "cancel", by: game.host }, true);
          continue;
        }
        const late = (await chain.now()) >= game.deadline;
        // A player whose time has run out has nothing left to collect: the pot is the other's.
        const by = late ? waitingPlayer(game) : hostsStay ? game.host : game.guest;
        if (late) await this.#play(name, { do: "timeout", by }, true);
        else if (by === playerToMove(game)) await this.#play(name, freeMove(game, by, 0), true);
        else await chain.wait(game.deadline - (await chain.now()));
      }
    }
    expect(await chain.footprint()).toEqual({ balance: 0n, entries: 0 });
    expect(PLAYERS.map((player) => this.#referee.deposited(player))).toEqual([0n, 0n, 0n]);
  }

  async #play(name: string, action: Action, mustSucceed = false): Promise<void> {
    const before = this.#live.get(name);
    const { receipt, game, mismatches } = await this.#referee.play(name, action);
    expect(mismatches).toEqual([]);
    if (mustSucceed) expect(receipt.error).toBeNull();
    this.#seen.add(receipt.error ?? action.do).add(receipt.result?.status ?? "");
    if (game === null) this.#live.delete(name);
    else this.#live.set(name, game);

    // A stranger leaves a started game as it was.
    if (before?.phase === "playing" && action.by !== before.host && action.by !== before.guest) {
      expect(game).toEqual(before);
    }
    // Games do not affect each other.
    for (const [other, state] of this.#live) expect(await this.#referee.game(other)).toEqual(state);
    // Stakes are conserved: the games hold exactly what the players are short of.
    let missing = 0n;
    for (const player of PLAYERS) missing -= await this.#referee.winnings(player);
    const staked = [...this.#live.values()].map((g) => g.stake * (g.phase === "open" ? 1n : 2n));
    const deposits = PLAYERS.map((player) => this.#referee.deposited(player));
    expect(missing).toBe(sum(staked));
    expect((await this.#referee.chain.footprint()).balance).toBe(missing + sum(deposits));
  }

  #choose(
    intent: Action["do"] | "proceed",
    roll: Dice,
    game: Game | undefined,
    now: number,
  ): Action {
    const { by, opponent, timeLimit, cell } = roll;
    const stake = coins(roll.stakeCoins, this.#paradigm.coin);
    switch (intent) {
      case "create":
        return { do: "create", by, stake, timeLimit, opponent };
      case "join":
        return { do: "join", by, stake: game && game.stake + BigInt((cell % 3) - 1) };
      case "move":
        return move(game?.phase === "playing" && cell % 4 ? playerToMove(game) : by, cell);
      case "cancel":
      case "timeout":
        return { do: intent, by };
      case "proceed":
        if (game === undefined) return this.#choose("create", roll, game, now);
        if (game.phase === "open") {
          return { do: "join", by: game.opponent ?? by, stake: cell % 4 ? undefined : stake };
        }
        if (now >= game.deadline && cell % 2) return { do: "timeout", by: waitingPlayer(game) };
        return freeMove(game, playerToMove(game), cell);
    }
  }
}

function freeMove({ board }: { board: string }, by: Player, choice: number): Action {
  const free = CELLS.filter((cell) => outcomeOfCell(board, cell).accepted);
  return move(by, free[choice % free.length] ?? 0);
}
