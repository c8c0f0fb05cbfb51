import { formatScenario } from "../scenario/format.ts";
import type { ChainVerification } from "./report.ts";
import type { Mismatch, Tally } from "./walker.ts";

export async function summarise(
  chain: string,
  tallies: readonly Tally[],
  shorten: (mismatch: Mismatch) => Promise<Mismatch>,
): Promise<ChainVerification> {
  const total = (count: "legalMoves" | "illegalMoves" | "timeouts"): number =>
    tallies.reduce((sum, tally) => sum + tally[count], 0);
  // A wrong move is met again by every position that lies behind it.
  const distinct = new Map(
    tallies.flatMap((tally) => tally.mismatches).map((each) => [JSON.stringify(each.steps), each]),
  );
  const [first] = [...distinct.values()].sort((a, b) => a.steps.length - b.steps.length);
  const shortest = first && (await shorten(first));
  return {
    positions: new Set(tallies.flatMap(({ boards }) => boards)).size,
    legalMoves: total("legalMoves"),
    illegalMoves: total("illegalMoves"),
    timeouts: total("timeouts"),
    mismatches: distinct.size,
    counterexample: shortest
      ? {
          problems: shortest.problems,
          scenario: formatScenario({ name: `${chain} leaves the rules`, steps: shortest.steps }),
        }
      : null,
  };
}
