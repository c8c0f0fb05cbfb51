import report from "@data/swap.json";
import { batchChart } from "@paradigms/bench/study/view.ts";
import {
  type Content,
  chainParts,
  count,
  dollars,
  el,
  figure,
  inRoundCoins,
  priceNote,
  stacked,
  table,
  work,
  worth,
} from "@paradigms/report";
import { drawn } from "../drawing.ts";
import { contention, studyTable } from "./study-figures.ts";

/** The ledger's names for the limits that a transaction can pass. */
const LIMITS: Readonly<Record<string, string>> = {
  MaxTxSizeUTxO: "bytes per transaction",
  ExUnitsTooBigUTxO: "execution units per transaction",
};

function direct(): Content {
  return [
    studyTable(report, "Swaps sent straight to a pool", [
      [
        "Cost of a swap",
        "many-pools",
        ({ data, about }) => stacked(dollars(data.usd), ...work(data.units, about)),
      ],
      ["A pool each", "many-pools", contention],
      ["One pool", "one-pool", contention],
      ["One pool, tight slippage limits", "one-pool-tight", contention],
      ["Paid for the reverted", "one-pool-tight", ({ data, about }) => worth(data.feesLost, about)],
    ]),
    el("p.note", priceNote(report)),
  ];
}

function batches(): Content {
  const designs = ["orders-each", "orders-stake"].flatMap((name) =>
    chainParts(report, report.workloads[name] ?? {}),
  );
  const columns = designs.flatMap(({ data: { batch, usd }, about }) =>
    batch
      ? [
          [
            stacked(count(batch.largest), LIMITS[batch.limit ?? ""] ?? batch.limit),
            dollars(usd),
            stacked(
              dollars(batch.each.usd),
              inRoundCoins(batch.each.fee, about),
              `in batches of ${batch.each.count}`,
            ),
            stacked(
              count(batch.perBlock?.transactions ?? 0),
              batch.perBlock?.limit ?? null,
              `in batches of ${batch.perBlock?.count}`,
            ),
          ],
        ]
      : [],
  );
  const rows = [
    "Largest batch, and its limit",
    "Posting an order",
    "An order, with its part of a batch",
    "Swaps in a block, with their orders (predicted)",
  ].map((heading, row) => [heading, ...columns.map((column) => column[row])]);
  const chart = (unit: string, title: string) =>
    figure(title, batchChart(unit, designs.toReversed()));
  return [
    table(
      "The two designs of a batch",
      ["", "Each order checks", "A stake validator checks"],
      rows,
    ),
    el("div.beside", chart("memory", "A batch's memory units"), chart("steps", "A batch's steps")),
    el("p.note", "Solid: a stake validator checks the batch. Dashed: each order checks it."),
  ];
}

export default drawn((part: "direct" | "batches") => (part === "direct" ? direct() : batches()));
