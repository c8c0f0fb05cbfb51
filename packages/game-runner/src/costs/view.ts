import {
  type AboutChain,
  barChart,
  type ChainPart,
  type ChainRow,
  type Content,
  capitalised,
  chainBar,
  chainCards,
  chainParts,
  chainTable,
  code,
  count,
  dim,
  dollars,
  el,
  figure,
  grouped,
  inCoins,
  inRoundCoins,
  inText,
  lines,
  onPage,
  paragraph,
  type Report,
  right,
  section,
  stacked,
  table,
  together,
  work,
} from "@paradigms/report";
import { formatDecimal } from "@paradigms/shared-ledger";
import { costsCsv } from "./csv.ts";
import type { ChainCosts, Cost, CostsReport, Money } from "./report.ts";

type Chain = ChainPart<ChainCosts>;

/** A page always has each chain's details. */
export function costsView(report: CostsReport, withDetails = false): Report {
  const chains = chainParts(report, report.chains);
  const details = (): Content => chains.map(chainDetails);
  return {
    command: "costs",
    title: "What a game costs",
    content: [
      overview(chains),
      paragraph(
        dim("* Predicted for a block that holds only moves, each in its own game. "),
        "Deployment counts its fees and the deposit that stays locked.",
        inText(" For each action and parameter, add --details."),
      ),
      onPage(() => [actionCharts(chains), section("Block space", blockSpace(chains))]),
      withDetails ? details() : onPage(details),
    ],
    csv: () => costsCsv(report),
  };
}

function overview(chains: readonly Chain[]): Content {
  const shares = (chains[0]?.data.perGame ?? []).map(
    ({ games }, index): ChainRow<ChainCosts> => [
      `with deployment ÷ ${grouped(games)}`,
      ({ data }) => dollars(data.perGame[index]?.usd ?? "0"),
    ],
  );
  const money = (amount: Money | undefined, about: AboutChain): Content =>
    amount && stacked(dollars(amount.usd), inCoins(amount.fee, about));
  return chainTable("What a game costs", chains, [
    [
      "an ordinary move",
      ({ data, about }) =>
        money(
          data.actions.find(({ name }) => name === "move"),
          about,
        ),
    ],
    [
      "an illegal move",
      ({ data: { refused }, about }) =>
        refused.included ? money(refused, about) : "free: not in a block",
    ],
    ["the quickest win", ({ data, about }) => money(data.games[0], about)],
    chains.some(({ data }) => data.games[0]?.gasByFork) && [
      "its gas, by fork",
      ({ data }) =>
        lines(
          ...Object.entries(data.games[0]?.gasByFork ?? {}).map(
            ([name, gas]) => `${capitalised(name)} ${grouped(gas)}`,
          ),
        ),
    ],
    ...shares,
    ["moves a block *", ({ data }) => grouped(data.capacity.movesPerBlock)],
    ["a second, sustained *", ({ data }) => grouped(data.capacity.sustainedMovesPerSecond)],
    ["the limit that binds", ({ data }) => data.capacity.bindingLimit],
    ["fees are", ({ data }) => (data.pricing === "charged" ? "as charged" : "repriced by formula")],
    [
      "price of the work",
      ({ data: { profile } }) =>
        lines(
          ...["baseFee", "priorityFee"].map(
            (key) =>
              profile[key] &&
              `${key === "baseFee" ? "base" : "priority"} ${profile[key].value} ${profile[key].unit}`,
          ),
        ),
    ],
    [
      "price of a coin",
      ({ data: { profile } }) =>
        `$${grouped(profile.coinPrice?.value ?? "")}, ${profile.coinPrice?.date ?? "yours"}`,
    ],
  ]);
}

export function actionCharts(chains: readonly Chain[]): Content {
  const dearest = Math.max(
    ...chains.flatMap(({ data }) => data.actions.map(({ usd }) => Number(usd))),
  );
  const chart = (chain: Chain): Content => {
    const bars = chain.data.actions.map(({ name, usd, fee, baseFee }) => ({
      ...chainBar(chain, Number(usd), `${dollars(usd)} · ${inRoundCoins(fee, chain.about)}`),
      name,
      pale: Number(usd) * (Number(baseFee) / (Number(fee) || 1)),
    }));
    return barChart(`Fees on ${chain.name}`, bars, [0, dearest]);
  };
  return figure(
    "The fee of each action, on one scale in dollars. Faint: what any transaction pays. Solid: what the contract adds.",
    chainCards(chains, chart),
  );
}

export function blockSpace(chains: readonly Chain[]): Content {
  const title = "Moves a second that can be sustained, if blocks held nothing else (predicted)";
  const bars = chains.map((chain) => {
    const { sustainedMovesPerSecond: movesPerSecond } = chain.data.capacity;
    return chainBar(chain, movesPerSecond, count(movesPerSecond));
  });
  return [
    figure(title, barChart(title, bars)),
    chainTable("Moves in a block", chains, [
      [
        "moves in a block",
        ({ data: { capacity } }) =>
          stacked(count(capacity.movesPerBlock), `limited by ${capacity.bindingLimit}`),
      ],
      [
        "moves under each limit",
        ({ data }) =>
          stacked(
            null,
            ...data.capacity.limits.map((each) => `${each.limit}: ${count(each.moves)}`),
          ),
      ],
    ]),
  ];
}

function chainDetails(chain: Chain): Content {
  const { name, about, data } = chain;
  const source =
    data.pricing === "charged"
      ? "as the local chain charged them"
      : "REPRICED by the network's formula from the local chain's receipts";
  return section(
    `${capitalised(about.network)} (${name}, ${data.protocol}): amounts in ${feeUnit(about)}, ${source}`,
    actionTables(chain),
    designChoices(chain),
    parameters(chain),
  );
}

/** Amounts are in `feeUnit`. */
export function actionTables({ name, about, data }: Chain): Content {
  const row = (cost: Cost, heading = cost.name): Content[] => [
    heading,
    ...usage(cost, about),
    ...[cost.baseFee, cost.contractFee].map((each) => amount(each, about)),
  ];
  const deposits = [...data.actions, data.deployment]
    .filter((each) => each.depositLocked !== "0" || each.depositReturned !== "0")
    .map((each) => [
      each.name,
      amount(each.depositLocked, about),
      amount(each.depositReturned, about),
    ]);
  return [
    table(
      `The cost of each action on ${name}`,
      ["", ...[...USAGE, "any tx pays", "contract adds"].map(right)],
      [
        ...[data.payment, ...data.actions, data.refused].map((cost) => row(cost)),
        [],
        ...data.games.map((game) => row(game, `game: ${game.name}`)),
        [],
        row(data.deployment, "deployment, once"),
      ],
    ),
    paragraph(
      `Floor for the quickest win, by arithmetic: ${amount(data.floor.fee, about)} ${feeUnit(about)}. ${data.floor.arithmetic}`,
    ),
    deposits.length === 0
      ? paragraph("Nothing is locked beside the stakes.")
      : table(`Deposits on ${name}`, ["deposits", right("locked"), right("returned")], deposits),
  ];
}

/** Amounts are in `feeUnit`. */
export function designChoices({ about, data }: Chain): Content {
  return data.designChoices.map(({ name, measuredOn, assumes, options }) => {
    const rows = options.map((each) => [
      `${each.name}${each.chosen ? " (ours)" : ""}`,
      ...usage(each, about),
    ]);
    return together(
      paragraph(
        `${name}, on ${measuredOn}${assumes.length > 0 ? `, at ${assumes.join(", ")}` : ""}`,
      ),
      table(name, ["design", ...USAGE.map(right)], rows),
    );
  });
}

export function parameters({ name, data }: Chain): Content {
  const rows = Object.entries(data.profile).map(([key, entry]) => [
    [code(key), el("small.line", entry.description)],
    `${grouped(entry.value)} ${entry.unit}`,
    entry.date,
    entry.assumed ? `assumed: ${entry.source}` : entry.source,
  ]);
  return table(`The parameters of ${name}`, ["parameter", "value", "date", "source"], rows);
}

const USAGE = ["units", "bytes", "fee"];

function usage({ units, bytes, fee }: Cost, about: AboutChain): string[] {
  return [work(units, about).join(", "), grouped(bytes), amount(fee, about)];
}

/** A smallest unit that is too small to read is shown by the billion: gwei for wei. */
export function feeUnit({ coin }: AboutChain): string {
  return coin.decimals > 9 ? `g${coin.unit}` : coin.unit;
}

function amount(value: string, { coin }: AboutChain): string {
  return grouped(formatDecimal(BigInt(value), coin.decimals > 9 ? 9 : 0));
}
