import { type Action, type Player, RULE_ERRORS } from "@paradigms/shared-game";
import {
  type Coin,
  INSUFFICIENT_FUNDS,
  parseDecimal,
  type Seconds,
} from "@paradigms/shared-ledger";

/** A scenario that has been checked, with every default filled in. It is plain JSON. */
export interface Scenario {
  readonly name: string;
  readonly steps: readonly Step[];
  /** Where each step was written, for messages: `game.yaml:7: step 4`. */
  readonly origins?: readonly string[];
}

export type Step = Wait | ActionStep;

interface Wait {
  readonly wait: Seconds;
}

/** Stakes are decimals in whole coins, because each chain has its own smallest unit. */
export type ActionStep = {
  readonly by: Player;
  readonly game: string;
  /** `ok`, or the name of an error. */
  readonly expect?: string;
} & (
  | {
      readonly do: "create";
      readonly stake: string;
      readonly timeLimit: Seconds;
      readonly opponent?: Player;
    }
  | { readonly do: "join"; readonly stake?: string }
  | { readonly do: "move"; readonly row: number; readonly col: number }
  | { readonly do: "timeout" | "cancel" }
);

export const DEFAULTS = { game: "main", stake: "5", timeLimit: 600 } as const;

export const EXPECTATIONS = ["ok", ...RULE_ERRORS, INSUFFICIENT_FUNDS] as const;

/** The largest of each that a file may hold. The last four are what every wire format can carry. */
export const LIMITS = {
  steps: 20_000,
  players: 1_000,
  /** All waits together: some thirty years. */
  wait: 1_000_000_000,
  stake: 1_000_000_000,
  stakeDecimals: 6,
  timeLimit: 2 ** 32 - 1,
  rowOrCol: 255,
} as const;

export function playersIn(steps: readonly Step[]): Player[] {
  const players = new Set<Player>();
  for (const step of steps) {
    if ("by" in step) players.add(step.by);
    if ("opponent" in step && step.opponent !== undefined) players.add(step.opponent);
  }
  return [...players];
}

/** The step with its stake in the smallest unit of one chain's coin. */
export function actionOf(step: ActionStep, { decimals }: Coin): Action {
  const { game: _game, expect: _expect, ...action } = step;
  if (action.do === "create") return { ...action, stake: parseDecimal(action.stake, decimals) };
  if (action.do !== "join") return action;
  const { stake, ...join } = action;
  return stake === undefined ? join : { ...join, stake: parseDecimal(stake, decimals) };
}
