import report from "@data/costs.json";
import type { ChainCosts, Cost, Money } from "@paradigms/game-runner/costs";
import {
  actionCharts,
  actionTables,
  blockSpace,
  designChoices,
  feeUnit,
  parameters,
} from "@paradigms/game-runner/costs/view.ts";
import {
  type AboutChain,
  type ChainPart,
  type ChainRow,
  type Content,
  capitalised,
  chainName,
  chainParts,
  chainTable,
  count,
  counted,
  dollars,
  el,
  fold,
  inRoundCoins,
  section,
  stacked,
  work,
} from "@paradigms/report";
import { drawn } from "../drawing.ts";

type Chain = ChainPart<ChainCosts>;

const chains = chainParts(report, report.chains);
const withUnit = (chain: Chain): Content => [
  chainName(chain),
  `: amounts in ${feeUnit(chain.about)}`,
];

const PARTS = {
  games: drawGames,
  actions: (): Content => [
    actionCharts(chains),
    chains.map((chain) => fold(withUnit(chain), actionTables(chain))),
  ],
  floor: drawFloor,
  refusal: drawRefusal,
  deployment: drawDeployment,
  capacity: (): Content => blockSpace(chains),
  choices: (): Content => chains.map((chain) => section(withUnit(chain), designChoices(chain))),
  profiles: (): Content => chains.map((chain) => fold(chainName(chain), parameters(chain))),
};

export default drawn((part: keyof typeof PARTS) => PARTS[part]());

function drawGames(): Content {
  return [
    chainTable("The fees of whole games", chains, gameRows()),
    el("p.note", `Dollars are at these prices: ${chains.map(priceOf).join("; ")}.`),
  ];
}

function priceOf({ data: { profile }, about }: Chain): string {
  const { value = "", date } = profile.coinPrice ?? {};
  return `1 ${about.coin.symbol} = $${value} (${date ?? "yours"})`;
}

function drawFloor(): Content {
  return chainTable("The least that could be paid", chains, [
    ["A plain payment", ({ data, about }) => drawCost(data.payment, about)],
    ["Our quickest win", ({ data: { games }, about }) => games[0] && drawMoney(games[0], about)],
    [
      stacked("Any contract's quickest win", "by arithmetic, not measured"),
      ({ data: { floor }, about }) => stacked(drawMoney(floor, about), floor.arithmetic),
    ],
  ]);
}

function drawRefusal(): Content {
  return chainTable("A move onto a taken cell", chains, [
    ["Fee", ({ data, about }) => drawMoney(data.refused, about)],
    ["Takes block space", ({ data }) => (data.refused.included ? "yes" : "no")],
  ]);
}

function drawDeployment(): Content {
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

function gameRows(): ChainRow<ChainCosts>[] {
  const names = new Set(chains.flatMap(({ data }) => data.games.map(({ name }) => name)));
  return [...names].map((name) => [
    capitalised(name),
    ({ data, about }) => {
      const cost = data.games.find((each) => each.name === name);
      return cost ? drawCost(cost, about) : el("span.note", "not built");
    },
  ]);
}

function drawCost(cost: Cost, about: AboutChain): Content {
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

function drawMoney({ fee, usd }: Money, about: AboutChain): Content {
  return stacked(el("b", dollars(usd)), inRoundCoins(fee, about));
}
