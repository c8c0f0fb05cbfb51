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
import { type Cell, contention, studyTable } from "./study-figures.ts";

/** The ledger's names for the limits that a transaction can pass. */
const LIMITS: Readonly<Record<string, string>> = {
  MaxTxSizeUTxO: "bytes per transaction",
  ExUnitsTooBigUTxO: "execution units per transaction",
};

const DESIGNS = {
  "orders-each": "Each order checks",
  "orders-stake": "A stake validator checks",
  "orders-stake-base": "The same, with wallets' usual base addresses",
};

const cost: Cell = ({ data, about }) =>
  stacked(
    dollars(data.usd),
    ...work(data.units, about),
    Number(data.deposit) > 0 && `deposit: ${inRoundCoins(data.deposit, about)}`,
  );

const rate: Cell = ({ data: { perBlock } }) =>
  perBlock && stacked(count(perBlock.perSecond), `by ${perBlock.limit}`);

function direct(): Content {
  return [
    studyTable(report, "Swaps sent straight to a pool", [
      ["A pool each", "many-pools", contention],
      ["One pool", "one-pool", contention],
      ["One pool, slippage limits of 0.5%", "one-pool-tight", contention],
      ["Paid for the reverted", "one-pool-tight", ({ data, about }) => worth(data.feesLost, about)],
      ["Sustained swaps a second (predicted)", "one-pool", rate],
    ]),
    studyTable(report, "What a swap costs", [
      [
        "A swap",
        "one-pool",
        ({ data, about }) => stacked(dollars(data.usd), ...work(data.units, about)),
      ],
      ["A newcomer's approval", "approve", cost],
      ["A newcomer's first swap", "first-swap", cost],
      ["At reserves of 10¹⁸, not 10⁹", "large-reserves", cost],
    ]),
    el("p.note", "Cardano's rate needs swaps that are chained. ", priceNote(report)),
  ];
}

function batches(): Content {
  const designs = Object.keys(DESIGNS).flatMap((name) =>
    chainParts(report, report.workloads[name] ?? {}),
  );
  const columns = designs.map(({ data: { batch, observed = {} }, about }) => {
    if (!batch?.perBlock) throw new Error("The figures have no batch.");
    const { "paid by a trader, in lovelace": paid, "the tip, in lovelace": tip } = observed;
    if (!paid || !tip) throw new Error("The figures do not say what a trader paid.");
    return [
      stacked(
        `${count(batch.largest)} orders`,
        `limited by ${LIMITS[batch.limit ?? ""] ?? batch.limit}`,
      ),
      stacked(worth(paid, about), `with an assumed tip of ${inRoundCoins(tip, about)}`),
      stacked(dollars(batch.each.usd), `in batches of ${batch.each.count}`),
      stacked(count(batch.perBlock.perSecond), `in batches of ${batch.perBlock.count}`),
    ];
  });
  const rows = [
    "Largest batch",
    "What a trader pays",
    "Network fees for each swap",
    "Sustained swaps a second (predicted)",
  ].map((heading, row) => [heading, ...columns.map((column) => column[row])]);
  const chart = (unit: string, title: string) =>
    figure(title, batchChart(unit, designs.slice(0, 2).toReversed()));
  return [
    table("The designs of a batch", ["", ...Object.values(DESIGNS)], rows),
    el("div.beside", chart("memory", "A batch's memory units"), chart("steps", "A batch's steps")),
    el(
      "p.note",
      "Solid: a stake validator checks. Dashed: each order checks. Batches of many sizes were ",
      "sent from 100 orders, and the last two rows take the best.",
    ),
  ];
}

function sandwich(): Content {
  const { sandwich: swaps = {}, "sandwich-order": orders = {} } = report.workloads;
  const cases = [
    ["Ethereum", swaps.stateful],
    ["Solana", swaps.stateless],
    ["Cardano, an order", orders.utxo],
    ["Cardano, a direct swap", swaps.utxo],
  ] as const;
  const names = Object.keys(swaps.stateful?.observed ?? {});
  const limits = new Set(names.flatMap((name) => /^(.*) limit:/.exec(name)?.[1] ?? []));
  const rows = [...limits].map((limit) => [
    limit,
    ...cases.map(([, { observed = {} } = {}]) => {
      const share = (what: string): string => {
        const part = Number(observed[`${limit} limit: ${what}`]);
        const percent = (100 * part) / Number(observed["bought without an attack"]);
        return `${percent
          .toFixed(2)
          .replace(/^-0\.00$/, "0.00")
          .replace("-", "−")}%`;
      };
      return stacked(`loss ${share("victim's loss")}`, `gain ${share("attacker's gain")}`);
    }),
  ]);
  return [
    table(
      "The victim's loss and the attacker's gain",
      ["Slippage limit", ...cases.map(([name]) => name)],
      rows,
    ),
    el(
      "p.note",
      "The victim's loss and the attacker's gain are read from their balances, before network fees ",
      "and tips, as a share of what the victim buys without an attack.",
    ),
  ];
}

function twoHop(): Content {
  return [
    studyTable(report, "One trade through two pools", [
      ["Cost", "two-hop", cost],
      ["All on the same two pools", "two-hop", contention],
      ["Sustained trades a second (predicted)", "two-hop", rate],
    ]),
    el("p.note", "Cardano's rate needs trades that are chained."),
  ];
}

const PARTS = { direct, batches, sandwich, "two-hop": twoHop };

export default drawn((part: keyof typeof PARTS) => PARTS[part]());
