import { type Content, grouped, note, right, table, times, toned } from "@paradigms/report";
import type { Timing } from "./timing.ts";

/** Each row has its labels, under `columns`, and its timing. */
export function timingsView(
  columns: readonly string[],
  rows: readonly (readonly [labels: readonly string[], timed: Timing])[],
): Content {
  const figures = ["groups", "workers", "predicted", "measured", "range"].map(right);
  return [
    table(
      "Speed-ups on real workers",
      [...columns, ...figures, "final state"],
      rows.map(([labels, timed]) => [
        ...labels,
        grouped(timed.groups),
        `${timed.workers}${timed.pinned ? ", a core each" : ""}`,
        times(timed.predictedSpeedUp, 2),
        times(timed.measuredSpeedUp, 2),
        timed.spread.map((each) => each.toFixed(1)).join(" to "),
        timed.sameState ? toned("good", "as serial") : toned("bad", "DIFFERS"),
      ]),
    ),
    note(
      "Independent groups on processes with a VM each, against one such process; start-up and ",
      "warm-up apart. A workload that is one group has nothing to split. This checks the ",
      "prediction, and says nothing of a network's speed.",
    ),
  ];
}
