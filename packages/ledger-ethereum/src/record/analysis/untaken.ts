/** Finds what a function would write on the branches that no test took, by forcing a recorded call down each. */

import type { Execution } from "../../inspect/execution.ts";
import { guessing, read } from "../../inspect/execution.ts";
import { SENDER } from "../../inspect/taint/taint.ts";
import { type Branch, checksCall } from "../../inspect/taint/tracer.ts";
import type { Trace, TraceOptions } from "../../inspect/trace.ts";

/** A call, and the branches at which it must turn, by their place in its path. */
interface Route {
  readonly execution: Execution;
  readonly turns: readonly number[];
  readonly gasUsed: number;
}

const MOST_ROUTES = 96;
const MOST_LAPS = 4;
/** Stands in for a contract that the recorded call did not reach. It returns eight words, so that the caller goes on. */
const ANSWERS_ZEROS = "0x6101006000f3";

export class UntakenBranches {
  /** Each side of a branch that some run took. */
  readonly #taken = new Set<string>();
  /** A way to each other side. */
  readonly #routes = new Map<string, Route>();
  #tried = 0;

  /** Whether more was left than may be tried. */
  get isCutShort(): boolean {
    return this.#routes.size > 0;
  }

  /** `counts` says whether a branch's code is worth exploring. */
  add(
    { tracer, execution, outcome: { gasUsed } }: Trace,
    counts: (branch: Branch) => boolean,
    turns: readonly number[] = [],
  ): void {
    const decided = new Set<string>();
    for (const [index, branch] of tracer.branches.entries()) {
      const { id, jumps, isStatic, condition } = branch;
      const { id: equality = "", holds, subject } = condition.equality ?? {};
      // The same comparison was made before, and decides this one. And only one account equals a fixed one.
      const isDecided =
        decided.has(equality) || (subject?.inputs.includes(SENDER) && !holds && !subject.hash);
      if (equality !== "") decided.add(equality);
      if (id === "") continue;
      this.#taken.add(`${id} ${jumps}`);
      this.#routes.delete(`${id} ${jumps}`);
      const other = `${id} ${!jumps}`;
      const isCheaper = gasUsed < (this.#routes.get(other)?.gasUsed ?? Number.POSITIVE_INFINITY);
      const isOpen =
        index > (turns.at(-1) ?? -1) && !isDecided && !isStatic && !this.#taken.has(other);
      if (isOpen && isCheaper && counts(branch))
        this.#routes.set(other, { execution, turns: [...turns, index], gasUsed });
    }
  }

  /** Gives each forced run that did not revert. */
  async *explore(
    run: (execution: Execution, options: TraceOptions) => Promise<Trace>,
    counts: (trace: Trace, branch: Branch) => boolean,
  ): AsyncGenerator<Trace> {
    for (const [side, { execution, turns }] of this.#routes) {
      if (this.#tried++ >= MOST_ROUTES) return;
      this.#routes.delete(side);
      this.#taken.add(side);
      const { state } = guessing(async (key) =>
        key.endsWith("/code") ? (execution.state[key] ?? ANSWERS_ZEROS) : read(execution, key),
      );
      const trace = await run(execution, { state, turns: steering(turns) });
      this.add(trace, (branch) => counts(trace, branch), turns);
      if (trace.outcome.halt !== "revert") yield trace;
    }
  }
}

/**
 * Turns at these branches, and at any later one that makes the same comparison. The values do not fit
 * the new path, so from then on it also passes every check that would fail, and leaves a loop early.
 */
function steering(turns: readonly number[]): (branch: Branch, index: number) => boolean {
  const reversed = new Set<string>();
  const times = new Map<string, number>();
  return (branch, index) => {
    const { condition, doomedSide, jumps } = branch;
    const { id = "" } = condition.equality ?? {};
    const isTurned = turns.includes(index) || reversed.has(id);
    if (isTurned && id !== "") reversed.add(id);
    const side = `${branch.id} ${jumps}`;
    if (branch.id !== "" && index > (turns[0] ?? 0)) times.set(side, (times.get(side) ?? 0) + 1);
    if ((times.get(side) ?? 0) > MOST_LAPS) return true;
    return isTurned || (doomedSide === jumps && !checksCall(branch));
  };
}
