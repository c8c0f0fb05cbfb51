import type { AboutChain } from "@paradigms/bench";
import type {
  ChainCosts,
  Cost,
  CostsReport,
  DesignChoiceCosts,
  Money,
} from "@paradigms/game-runner/costs";
import { formatDecimal } from "@paradigms/shared-ledger";
import { dollars } from "../drawing/figures.ts";
import { type Cell, type Column, right, table } from "../terminal/table.ts";
import { grouped, heading, note, paragraph, sections } from "../terminal/text.ts";
import { chainTitle, describeUnits, inCoins } from "./phrases.ts";

interface Priced {
  readonly name: string;
  readonly about: AboutChain;
  readonly costs: ChainCosts;
}

export function renderCosts(report: CostsReport, details: boolean): string {
  const chains = Object.entries(report.about).flatMap(([name, about]) => {
    const costs = report.chains[name];
    return costs === undefined ? [] : [{ name, about, costs }];
  });
  return sections(overview(chains), ...(details ? chains.map(renderChain) : []));
}

function renderChain(chain: Priced): string {
  const { name, about, costs } = chain;
  const { unit, scale } = displayUnit(about);
  const amount = (value: string): string => grouped(formatDecimal(BigInt(value), scale));
  const row = (cost: Cost): Cell[] => [
    cost.name,
    describeUnits(cost.units, about),
    grouped(cost.bytes),
    ...[cost.fee, cost.baseFee, cost.contractFee].map(amount),
  ];
  const all = [...costs.actions, costs.deployment];
  const deposits = all.filter((each) => each.depositLocked !== "0" || each.depositReturned !== "0");
  const source =
    costs.pricing === "charged"
      ? "as the local chain charged them"
      : "REPRICED by the network's formula from the local chain's receipts";

  return sections(
    heading(`${name} (${about.network}, ${costs.protocol}): amounts in ${unit}, ${source}`),
    table(columns("", "units", "bytes", "fee", "any tx pays", "contract adds"), [
      ...[costs.payment, ...costs.actions, costs.refused].map(row),
      [],
      ...costs.games.map((game) => row({ ...game, name: `game: ${game.name}` })),
      [],
      row({ ...costs.deployment, name: "deployment, once" }),
    ]),
    paragraph(
      `Floor for the quickest win, by arithmetic: ${amount(costs.floor.fee)} ${unit}. ${costs.floor.arithmetic}`,
    ),
    deposits.length === 0
      ? paragraph("Nothing is locked beside the stakes.")
      : table(
          columns("deposits", "locked", "returned"),
          deposits.map((each) => [
            each.name,
            amount(each.depositLocked),
            amount(each.depositReturned),
          ]),
        ),
    ...costs.designChoices.map((choice) => renderChoice(choice, about, amount)),
    renderProfile(costs),
  );
}

function renderChoice(
  { name, measuredOn, assumes, options }: DesignChoiceCosts,
  about: AboutChain,
  amount: (value: string) => string,
): string {
  const title = `${name}, on ${measuredOn}${assumes.length > 0 ? `, at ${assumes.join(", ")}` : ""}`;
  const rows = options.map((option) => [
    `${option.name}${option.chosen ? " (ours)" : ""}`,
    describeUnits(option.units, about),
    grouped(option.bytes),
    amount(option.fee),
  ]);
  return `${paragraph(title)}\n${table(columns("design", "units", "bytes", "fee"), rows)}`;
}

function renderProfile({ profile }: ChainCosts): string {
  const rows = Object.entries(profile).map(([key, { value, unit, date, source, assumed }]) => [
    key,
    `${grouped(value)} ${unit}`,
    date ?? "",
    assumed ? `assumed: ${source}` : source,
  ]);
  return table(
    ["parameter", "value", "date", "source"].map((title) => ({ title })),
    rows,
  );
}

function overview(chains: readonly Priced[]): string {
  const row = (label: string, cell: (costs: ChainCosts, about: AboutChain) => Cell): Cell[] => [
    label,
    ...chains.map(({ costs, about }) => cell(costs, about)),
  ];
  const counts = chains[0]?.costs.perGame.map(({ games }) => games) ?? [];
  const rows = [
    row("an ordinary move", ({ actions }, about) =>
      money(
        actions.find(({ name }) => name === "move"),
        about,
      ),
    ),
    row("a refused move", ({ refused }, about) =>
      refused.included ? money(refused, about) : "free: not in a block",
    ),
    row("the quickest win", ({ games }, about) => money(games[0], about)),
    ...counts.map((games, index) =>
      row(`with deployment ÷ ${grouped(games)}`, ({ perGame }) =>
        dollars(perGame[index]?.usd ?? "0"),
      ),
    ),
    row("moves a block *", ({ capacity }) => grouped(capacity.movesPerBlock)),
    row("moves a second *", ({ capacity }) => grouped(capacity.movesPerSecond)),
    row("the limit that binds", ({ capacity }) => capacity.bindingLimit),
    row("fees are", ({ pricing }) =>
      pricing === "charged" ? "as charged" : "repriced by formula",
    ),
    row(
      "price of a coin",
      ({ profile: { coinPrice } }) =>
        `$${grouped(coinPrice?.value ?? "")}, ${coinPrice?.date ?? "yours"}`,
    ),
  ];
  const titles = ["", ...chains.map(({ name, about }) => chainTitle(name, about))];
  return sections(
    table(
      titles.map((title) => ({ title })),
      rows,
    ),
    note(
      "* Predicted for a block that holds only moves, each in its own game. Deployment counts its " +
        "fees and the deposit that stays locked. For each action and parameter, add --details.",
    ),
  );
}

function money(amount: Money | undefined, about: AboutChain): Cell {
  if (amount === undefined) return "";
  return [dollars(amount.usd), { text: inCoins(amount.fee, about), tone: "dim" }];
}

/** A smallest unit that is too small to read is shown by the billion: gwei for wei. */
function displayUnit({ coin }: AboutChain): { unit: string; scale: number } {
  return coin.decimals > 9 ? { unit: `g${coin.unit}`, scale: 9 } : { unit: coin.unit, scale: 0 };
}

function columns(first: string, ...figures: readonly string[]): Column[] {
  return [{ title: first }, ...figures.map(right)];
}
