import { setImmediate } from "node:timers/promises";
import { type Board, type Paradigm, Referee, rowAndCol, type Turn } from "@paradigms/shared-game";
import type { Snapshot } from "@paradigms/shared-ledger";
import { moverAfter, moveStep, OPENING } from "../scenario/moves.ts";
import { actionOf, DEFAULTS, playersIn, type Step } from "../scenario/scenario.ts";
import type { Position } from "./positions.ts";

/** What the chain was seen to do at some positions. */
export interface Tally {
  /** As the chain reported them. */
  readonly boards: Board[];
  legalMoves: number;
  illegalMoves: number;
  timeouts: number;
  readonly mismatches: Mismatch[];
}

export interface Mismatch {
  /** From a new chain to the step that goes wrong. */
  readonly steps: readonly Step[];
  readonly problems: readonly string[];
}

/** A state of the chain that the walk can come back to. */
interface Stop {
  readonly path: readonly number[];
  readonly steps: readonly Step[];
  readonly snapshot: Snapshot;
}

/** Time passes before each move, or a contract that kept the old deadline would look right. */
const PAUSE: Step = { wait: 1 };

/** Checks positions on one chain. It goes from one to the next by snapshot and restore. */
export class Walker {
  readonly #paradigm: Paradigm;
  readonly #referee: Referee;
  readonly #fresh: Stop;
  /** The stops on the way to the last position: after the opening, then after each move. */
  #trail: Stop[] = [];

  private constructor(paradigm: Paradigm, referee: Referee, snapshot: Snapshot) {
    this.#paradigm = paradigm;
    this.#referee = referee;
    this.#fresh = { path: [], steps: [], snapshot };
  }

  static async start(paradigm: Paradigm): Promise<Walker> {
    const referee = new Referee(paradigm, await paradigm.start());
    await referee.addPlayers(playersIn(OPENING));
    return new Walker(paradigm, referee, await referee.snapshot());
  }

  async check(positions: readonly Position[]): Promise<Tally> {
    const tally: Tally = {
      boards: [],
      legalMoves: 0,
      illegalMoves: 0,
      timeouts: 0,
      mismatches: [],
    };
    for (const { path, moves, illegal } of positions) {
      const stop = await this.#reach(path, tally);
      if (stop === null) continue;
      if (path.length > 0) tally.legalMoves++;
      await this.#checkIllegal(stop, illegal, tally);
      for (const cell of moves) {
        if (await this.#branch(stop, [moveStep(path.length, cell)], tally)) tally.legalMoves++;
      }
      const claim: Step = { by: moverAfter(path.length + 1), do: "timeout", game: DEFAULTS.game };
      if (await this.#branch(stop, [{ wait: DEFAULTS.timeLimit - 1 }, claim], tally))
        tally.timeouts++;
      // Lets a worker notice that its parent has gone.
      await setImmediate();
    }
    return tally;
  }

  /** The mismatch without its pauses, if it shows without them. */
  async shorten(mismatch: Mismatch): Promise<Mismatch> {
    const last = mismatch.steps.at(-1);
    const isTimeout = last !== undefined && "do" in last && last.do === "timeout";
    const steps = mismatch.steps.filter((step) => !("wait" in step));
    const shorter = isTimeout ? steps.toSpliced(-1, 0, { wait: DEFAULTS.timeLimit }) : steps;
    this.#trail = [];
    const { found } = await this.#play(this.#fresh, shorter);
    return found ?? mismatch;
  }

  close(): Promise<void> {
    return this.#referee.chain.close();
  }

  /** Null where the chain leaves the rules on the way. */
  async #reach(path: readonly number[], tally: Tally): Promise<Stop | null> {
    this.#trail = this.#trail.filter((stop) => stop.path.every((cell, at) => path[at] === cell));
    for (;;) {
      const from = this.#trail.at(-1);
      if (from?.path.length === path.length) return from;
      const next = path.slice(0, this.#trail.length);
      const cell = next.at(-1);
      const steps = [...(cell === undefined ? OPENING : [moveStep(next.length - 1, cell)]), PAUSE];
      if (!(await this.#branch(from ?? this.#fresh, steps, tally))) return null;
      const snapshot = await this.#referee.snapshot();
      this.#trail.push({ path: next, steps: [...(from?.steps ?? []), ...steps], snapshot });
    }
  }

  async #checkIllegal(stop: Stop, illegal: Position["illegal"], tally: Tally): Promise<void> {
    const { chain } = this.#referee;
    await stop.snapshot.restore();
    const [id, by] = [this.#referee.idOf(DEFAULTS.game), moverAfter(stop.path.length)];
    const moves = illegal.map(({ cell }) => ({ do: "move" as const, by, ...rowAndCol(cell) }));
    const tried = id === null ? undefined : await chain.tryMoves?.(id, moves);
    for (const [index, { cell, error }] of illegal.entries()) {
      const refused =
        tried?.[index] === error ||
        (await this.#branch(stop, [moveStep(stop.path.length, cell)], tally));
      if (refused) tally.illegalMoves++;
    }
  }

  /** Plays on from a stop, and says whether the chain kept to the rules. */
  async #branch(from: Stop, steps: readonly Step[], tally: Tally): Promise<boolean> {
    const { found, last } = await this.#play(from, steps);
    const board = last?.game?.phase === "playing" ? last.game.board : last?.receipt.result?.board;
    if (found !== null) tally.mismatches.push(found);
    else if (board !== undefined) tally.boards.push(board);
    return found === null;
  }

  async #play(
    from: Stop,
    steps: readonly Step[],
  ): Promise<{ found: Mismatch | null; last?: Turn }> {
    await from.snapshot.restore();
    let last: Turn | undefined;
    for (const [index, step] of steps.entries()) {
      if ("wait" in step) {
        await this.#referee.chain.wait(step.wait);
        continue;
      }
      last = await this.#referee.play(step.game, actionOf(step, this.#paradigm.coin));
      if (last.mismatches.length > 0) {
        const played = [...from.steps, ...steps.slice(0, index + 1)];
        return { found: { steps: played, problems: last.mismatches } };
      }
    }
    return { found: null, last };
  }
}
