/** A patch must stop the attack, and leave the game as the rules have it. */
import {
  type Action,
  type Chain,
  DRAW,
  FIRST_MOVE,
  GUEST_WINS,
  HOST_WINS,
  type Paradigm,
  Referee,
  rowAndCol,
  SECOND_MOVE,
} from "@paradigms/shared-game";
import { coins } from "@paradigms/shared-ledger";
import { type Attack, type AttackTarget, runAttack } from "../attacks/judge.ts";
import { solutionOf } from "../files.ts";
import type { Judge, PatchVerdict } from "../verdict.ts";

export interface Patch<Where extends AttackTarget, Code> {
  readonly paradigm: Paradigm;
  readonly attack: Attack<Where, Code>;
  /** The exercise whose solution is run against the patch. */
  readonly attackName: string;
  /** Builds the game with the student's file in place of the real one. */
  compile(file: string): Promise<Code>;
}

const TIME_LIMIT = 600;

export function judgeOfPatch<Where extends AttackTarget, Code>(patch: Patch<Where, Code>): Judge {
  return async (file) => {
    const code = await patch.compile(file);
    const exploit = await solutionOf({ name: patch.attackName, starter: "attack.ts" });
    const attack = await runAttack(patch.attack, code, exploit);
    const target = await patch.attack.open(code);
    const behaviour = await playGames(patch.paradigm, target.chain).finally(() => target.close());
    const sound = behaviour.mismatches.length > 0 ? "breaks the game" : "passed";
    const result = attack.taken > 0n ? "still exploitable" : sound;
    return { kind: "patch", result, coin: patch.paradigm.coin, attack, ...behaviour };
  };
}

/** Every way to end a game, and every refusal on the way. The referee knows what each should give. */
function games(stake: bigint): (Action | "wait")[][] {
  const create = {
    do: "create",
    by: "host",
    opponent: "guest",
    stake,
    timeLimit: TIME_LIMIT,
  } as const;
  const start: Action[] = [create, { do: "join", by: "guest" }];
  const moves = (cells: readonly number[]): Action[] =>
    cells.map((cell, turn) => ({
      do: "move",
      by: turn % 2 ? "guest" : "host",
      ...rowAndCol(cell),
    }));
  const byAll = (action: "cancel" | "timeout"): Action[] =>
    ["stranger", "guest", "host"].map((by) => ({ do: action, by }));
  return [
    ...[HOST_WINS, GUEST_WINS, DRAW].map((cells) => [
      ...start,
      ...moves(cells),
      ...byAll("timeout"),
    ]),
    [{ ...create, stake: 0n }],
    [{ ...create, timeLimit: 1 }],
    [{ ...create, opponent: "host" }],
    [
      create,
      ...moves(DRAW.slice(0, 1)),
      ...byAll("timeout"),
      ...byAll("cancel"),
      ...byAll("cancel"),
    ],
    [
      create,
      { do: "join", by: "stranger" },
      { do: "join", by: "guest", stake: stake + 1n },
      { do: "join", by: "guest" },
      ...byAll("cancel"),
      { do: "move", by: "guest", ...FIRST_MOVE },
      { do: "move", by: "host", row: 3, col: 0 },
      { do: "move", by: "host", ...FIRST_MOVE },
      { do: "move", by: "guest", ...FIRST_MOVE },
      ...byAll("timeout"),
      "wait",
      { do: "move", by: "guest", ...SECOND_MOVE },
      ...byAll("timeout"),
    ],
  ];
}

async function playGames(
  paradigm: Paradigm,
  chain: Chain,
): Promise<Pick<PatchVerdict, "played" | "mismatches">> {
  const referee = new Referee(paradigm, chain);
  await referee.addPlayers(["host", "guest", "stranger"]);
  let played = 0;
  for (const [game, steps] of games(coins(5, paradigm.coin)).entries()) {
    for (const step of steps) {
      if (step === "wait") {
        await chain.wait(TIME_LIMIT);
        continue;
      }
      played++;
      const { mismatches } = await referee.play(`game ${game}`, step);
      if (mismatches.length > 0)
        return { played, mismatches: mismatches.map((each) => `${step.by}'s ${step.do}: ${each}`) };
    }
  }
  return { played, mismatches: [] };
}
