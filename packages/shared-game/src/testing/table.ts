import type { Snapshot } from "@paradigms/shared-ledger";
import { coins } from "@paradigms/shared-ledger";
import { afterAll, beforeAll, beforeEach, expect } from "vitest";
import { rowAndCol } from "../board.ts";
import type { Chain, ChainOptions, FundJointly, GameId } from "../chain.ts";
import type { Action, Create, Player, Terms } from "../game.ts";
import type { Paradigm } from "../paradigm.ts";
import { Referee, type Turn } from "../referee.ts";

export const PLAYERS = ["host", "guest", "stranger"] as const;
export const TIME_LIMIT = 600;

/** A chain that is as new for each test, with short ways to play on it. */
export class Table {
  readonly stake: bigint;
  referee!: Referee;

  constructor(paradigm: Paradigm, options?: ChainOptions) {
    this.stake = coins(5, paradigm.coin);
    let fresh: Snapshot;
    beforeAll(async () => {
      this.referee = new Referee(paradigm, await paradigm.start(options));
      await this.referee.addPlayers(PLAYERS);
      fresh = await this.referee.snapshot();
    });
    beforeEach(() => fresh.restore());
    afterAll(() => this.chain.close());
  }

  get chain(): Chain {
    return this.referee.chain;
  }

  id(game = "main"): GameId {
    const id = this.referee.idOf(game);
    if (id === null) throw new Error(`The game "${game}" was never created.`);
    return id;
  }

  terms(changes?: Partial<Terms>): Terms {
    return { stake: this.stake, timeLimit: TIME_LIMIT, ...changes };
  }

  create(changes?: Partial<Omit<Create, "do">>): Create {
    return { do: "create", by: "host", ...this.terms(), ...changes };
  }

  async accepts(action: Action | FundJointly, game = "main"): Promise<Turn> {
    const turn = await this.referee.play(game, action);
    expect(turn.receipt).toMatchObject({ accepted: true, error: null, included: true });
    expect(turn.mismatches).toEqual([]);
    return turn;
  }

  async refuses(action: Action | FundJointly, error: string, game = "main"): Promise<Turn> {
    const turn = await this.referee.play(game, action);
    expect(turn.receipt).toMatchObject({ accepted: false, error, result: null, deposits: [] });
    expect(turn.mismatches).toEqual([]);
    return turn;
  }

  /** Creates, joins and marks the cells in turn. Returns the last of those. */
  async play(cells: readonly number[] = [], terms?: Partial<Terms>, game = "main"): Promise<Turn> {
    await this.accepts(this.create({ opponent: "guest", ...terms }), game);
    let turn = await this.accepts({ do: "join", by: "guest" }, game);
    for (const [index, cell] of cells.entries()) {
      turn = await this.accepts(move(index % 2 === 0 ? "host" : "guest", cell), game);
    }
    return turn;
  }

  /** Every game is gone, every deposit is back, and the host has won `amount` from the guest. */
  async isSettled(amount: bigint): Promise<void> {
    expect(await this.referee.winnings("host")).toBe(amount);
    expect(await this.referee.winnings("guest")).toBe(-amount);
    expect(await this.referee.winnings("stranger")).toBe(0n);
    expect(await this.chain.footprint()).toEqual({ balance: 0n, entries: 0 });
    for (const player of PLAYERS) expect(this.referee.deposited(player)).toBe(0n);
  }
}

export function move(by: Player, cell: number): Extract<Action, { do: "move" }> {
  return { do: "move", by, ...rowAndCol(cell) };
}
