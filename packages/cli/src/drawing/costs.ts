import type { AboutChain } from "@paradigms/bench";
import type { ChainCosts, Cost, CostsReport, Money } from "@paradigms/game-runner/costs";
import { type ChainPart, chainCards, chainName, chainParts, colourOf } from "./chains.ts";
import { type Bar, barChart, figure } from "./charts.ts";
import { type Child, el } from "./dom.ts";
import { capitalised, count, counted, dollars, inRoundCoins, work } from "./figures.ts";
import { type ChainRow, chainTable, disclosure, stacked, table } from "./table.ts";

type Chain = ChainPart<ChainCosts>;

/** The parts of a costs report, in order. The site puts its own words between them. */
const PARTS = {
  games: { title: "Whole games", draw: drawGames },
  actions: { title: "Each action", draw: drawActions },
  floor: { title: "The floor", draw: drawFloor },
  refusal: { title: "A refused move", draw: drawRefusal },
  deployment: { title: "Deployment", draw: drawDeployment },
  capacity: { title: "Room in a block", draw: drawCapacity },
  choices: { title: "Design choices", draw: drawChoices },
  profiles: { title: "Network parameters", draw: drawProfiles },
} as const;

export type CostsPart = keyof typeof PARTS;

export function drawCostsPart(report: CostsReport, part: CostsPart): HTMLElement {
  return el("div", PARTS[part].draw(chainParts(report, report.chains)));
}

export function drawCosts(report: CostsReport): Child {
  const chains = chainParts(report, report.chains);
  return Object.values(PARTS).map(({ title, draw }) => [el("h2", title), draw(chains)]);
}

function drawGames(chains: readonly Chain[]): Child {
  const repriced = chains.filter(({ data }) => data.pricing === "repriced").map(({ name }) => name);
  return [
    chainTable("The fees of whole games", chains, costRows(chains, "games")),
    el("p.note", `Dollars are at these prices: ${chains.map(priceOf).join("; ")}.`),
    repriced.length > 0 &&
      el("p.note", `Repriced by formula for your profile, not charged: ${repriced.join(", ")}.`),
  ];
}

function priceOf({ data: { profile }, about }: Chain): string {
  const { value = "", date } = profile.coinPrice ?? {};
  return `1 ${about.coin.symbol} = $${value} (${date ?? "yours"})`;
}

function drawActions(chains: readonly Chain[]): Child {
  return [
    figure(
      "The fee of each action. Faint: what any transaction pays. Solid: what the contract adds.",
      chainCards(chains, (chain) =>
        barChart(
          `Fees on ${chain.name}`,
          chain.data.actions.map((cost) => ({
            ...feeBar(cost, chain),
            pale: Number(cost.baseFee),
          })),
        ),
      ),
    ),
    disclosure(
      "Units, bytes and deposits of each action",
      chainTable("The cost of each action", chains, costRows(chains, "actions")),
    ),
  ];
}

function drawFloor(chains: readonly Chain[]): Child {
  return chainTable("The least that could be paid", chains, [
    ["A plain payment", ({ data, about }) => drawCost(data.payment, about)],
    ["Our quickest win", ({ data: { games }, about }) => games[0] && drawMoney(games[0], about)],
    [
      stacked("Any contract's quickest win", "by arithmetic, not measured"),
      ({ data: { floor }, about }) => stacked(drawMoney(floor, about), floor.arithmetic),
    ],
  ]);
}

function drawRefusal(chains: readonly Chain[]): Child {
  return chainTable("A move onto a taken cell", chains, [
    ["Fee", ({ data, about }) => drawMoney(data.refused, about)],
    ["Takes room in a block", ({ data }) => (data.refused.included ? "yes" : "no")],
  ]);
}

function drawDeployment(chains: readonly Chain[]): Child {
  const shares = (chains[0]?.data.perGame ?? []).map(
    ({ games }, place): ChainRow<ChainCosts> => [
      `Each game, over ${counted(games, "game")}`,
      ({ data: { perGame }, about }) => perGame[place] && drawMoney(perGame[place], about),
    ],
  );
  return chainTable("Deployment", chains, [
    ["Once", ({ data, about }) => drawCost(data.deployment, about)],
    ...shares,
  ]);
}

function drawCapacity(chains: readonly Chain[]): Child {
  const bars = chains.map((chain) => ({
    name: capitalised(chain.about.network),
    colour: colourOf(chain),
    value: chain.data.capacity.movesPerSecond,
    text: count(chain.data.capacity.movesPerSecond),
  }));
  const title = "Moves a second at most, if blocks held nothing else (predicted)";
  return [
    figure(title, barChart(title, bars)),
    chainTable("Moves in a block", chains, [
      ["Moves in a block", ({ data }) => count(data.capacity.movesPerBlock)],
      ["The limit that binds", ({ data }) => data.capacity.bindingLimit],
      [
        "Moves under each limit",
        ({ data }) =>
          stacked(
            null,
            ...data.capacity.limits.map((each) => `${each.limit}: ${count(each.moves)}`),
          ),
      ],
    ]),
  ];
}

function drawChoices(chains: readonly Chain[]): Child {
  return chainCards(chains, (chain) =>
    chain.data.designChoices.map(({ name, measuredOn, assumes, options }) => [
      el("p", el("b", capitalised(name))),
      barChart(
        name,
        options.map((option) => ({
          ...feeBar(option, chain),
          ...(option.chosen && { name: `✓ ${option.name}` }),
        })),
      ),
      el("p.note", [`Fees of ${measuredOn}`, ...assumes].join(", at "), ". ✓ marks our choice."),
    ]),
  );
}

function drawProfiles(chains: readonly Chain[]): Child {
  return chains.map((chain) => {
    const rows = Object.entries(chain.data.profile).map(([key, entry]) => [
      stacked(el("code", key), entry.description),
      `${entry.value} ${entry.unit}`,
      stacked(entry.source, entry.date, entry.assumed && "assumed: no primary source was checked"),
    ]);
    const head = ["Parameter", "Value", "Source"];
    return disclosure(
      chainName(chain),
      table(
        `The parameters of ${chain.name}, with units measured under ${chain.data.protocol}`,
        head,
        rows,
      ),
    );
  });
}

function costRows(chains: readonly Chain[], list: "games" | "actions"): ChainRow<ChainCosts>[] {
  const names = new Set(chains.flatMap(({ data }) => data[list].map(({ name }) => name)));
  return [...names].map((name) => [
    capitalised(name),
    ({ data, about }) => {
      const cost = data[list].find((each) => each.name === name);
      return cost ? drawCost(cost, about) : el("span.note", "not possible");
    },
  ]);
}

function drawCost(cost: Cost, about: AboutChain): Child {
  const { units, bytes, depositLocked: locked, depositReturned: returned } = cost;
  const deposits =
    locked === returned
      ? [locked !== "0" && `${inRoundCoins(locked, about)} locked, then returned`]
      : [
          locked !== "0" && `locks ${inRoundCoins(locked, about)}`,
          returned !== "0" && `returns ${inRoundCoins(returned, about)}`,
        ];
  const usage = [...work(units, about), `${count(bytes)} bytes`].join(" · ");
  return stacked(drawMoney(cost, about), usage, ...deposits);
}

function drawMoney({ fee, usd }: Money, about: AboutChain): Child {
  return stacked(el("b", dollars(usd)), inRoundCoins(fee, about));
}

function feeBar({ name, fee, usd }: Cost, chain: Chain): Bar {
  return {
    name,
    colour: colourOf(chain),
    value: Number(fee),
    text: `${dollars(usd)} · ${inRoundCoins(fee, chain.about)}`,
  };
}
