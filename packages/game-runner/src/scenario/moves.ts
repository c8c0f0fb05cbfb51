import { quote } from "@paradigms/bench/input/wording.ts";
import { rowAndCol } from "@paradigms/shared-game";
import { InputError } from "@paradigms/shared-ledger";
import { type ActionStep, DEFAULTS, LIMITS, type Scenario } from "./scenario.ts";

const { game, stake, timeLimit } = DEFAULTS;

export const OPENING: readonly ActionStep[] = [
  { by: "host", do: "create", game, stake, timeLimit, opponent: "guest" },
  { by: "guest", do: "join", game },
];

/** Whose turn it is once `marks` cells are taken. */
export function moverAfter(marks: number): string {
  return marks % 2 === 0 ? "host" : "guest";
}

export function moveStep(marks: number, cell: number): ActionStep {
  return { by: moverAfter(marks), do: "move", game, ...rowAndCol(cell) };
}

/** A game from cells such as `0,3,1,4,2`. A player who picks a taken cell tries again. */
export function scenarioFromMoves(moves: string): Scenario {
  const cells = moves.trim().split(/\s*,\s*|\s+/);
  const wrong = cells.find((cell) => !/^[0-8]$/.test(cell));
  if (wrong !== undefined || cells.length > LIMITS.steps) {
    const cause = wrong === undefined ? "too many cells" : `${quote(wrong)} is not a cell`;
    throw new InputError(`--moves: ${cause}. Number them 0 to 8, row by row, as in 0,3,1,4,2.`);
  }
  const taken = new Set<string>();
  const steps = cells.map((cell) => {
    const step = moveStep(taken.size, Number(cell));
    taken.add(cell);
    return step;
  });
  return { name: `Moves ${cells.join(",")}`, steps: [...OPENING, ...steps] };
}
