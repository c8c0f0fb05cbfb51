/** Ids and addresses are there to be copied, so no line here is wrapped. */
import type { AboutChain, ReportHead } from "@paradigms/bench";
import type { DeployReport, GamesReport, GameView, PlayReport } from "@paradigms/game-runner/nodes";
import { grouped, inCoins, plain } from "@paradigms/report";
import { sum } from "@paradigms/shared-ledger";
import { colour } from "../terminal/colour.ts";
import { describeUnits, paragraph, sections } from "../terminal/text.ts";

type Fact = readonly [label: string, value: string | null | undefined];

const LABEL_WIDTH = 12;

export function renderDeploy(report: DeployReport, path: string): string {
  const { deployment, transactions, deposit } = report;
  const fees = String(sum(transactions.map(({ fee }) => BigInt(fee))));
  const state = transactions.length === 0 ? "was already" : "is now";
  const node =
    deployment.rpc === undefined
      ? " It names no node, since the URL may hold a secret: pass --rpc to play."
      : "";
  return sections(
    colour.green(paragraph(`✓ The game ${state} on ${deployment.network.name}.`)),
    facts([
      ...Object.entries(deployment.contract).flatMap(([label, value]) =>
        value.split(" ").map((part, index): Fact => [index === 0 ? label : "", part]),
      ),
      ...transactions.map(({ id }, index): Fact => [index === 0 ? "sent" : "", id]),
      ["fees", inCoins(fees, aboutOf(report))],
      ["locked", deposit === null || deposit === "0" ? null : inCoins(deposit, aboutOf(report))],
    ]),
    paragraph(`Wrote ${path}. Give it to the other player.${node}`),
  );
}

export function renderPlay(report: PlayReport): string {
  const { action, error, transaction, game } = report;
  const about = aboutOf(report);
  const units = describeUnits(report.units, about);
  const refusal =
    transaction === null ? "would be refused, so nothing was sent" : "was refused in its block";
  return sections(
    error === null
      ? colour.green(paragraph(`✓ ${action}, on ${report.network.name}`))
      : colour.red(paragraph(`✗ ${error}: the ${action} ${refusal}.`)),
    game === null ? "" : renderGame(game, report, report.by),
    facts([
      ["transaction", transaction],
      ["fee", transaction && `${inCoins(report.fee, about)}${units && ` (${units})`}`],
      ["balance", `${grouped(report.balance)} ${about.coin.symbol}`],
    ]),
  );
}

export function renderGames(report: GamesReport): string {
  if (report.games.length === 0) return paragraph(`No game is live on ${report.network.name}.`);
  return sections(...report.games.map((game) => renderGame(game, report)));
}

function renderGame(game: GameView, report: Omit<GamesReport, "games">, you?: string): string {
  const who = (address?: string | null): string | null | undefined =>
    address && address === you ? `${address} (you)` : address;
  const rows = [0, 3, 6].map((start) => [...game.board.slice(start, start + 3)].join(" "));
  const mark = game.toMove === game.host ? "X" : "O";
  return facts([
    ["game", game.id],
    ["status", game.toMove ? `${mark} to move` : game.status],
    ...rows.map((row, index): Fact => [index === 0 ? "board" : "", row]),
    ["winner", who(game.winner)],
    ["host (X)", who(game.host)],
    ["guest (O)", game.status === "open" ? `${game.guest ?? "anyone"} may join` : who(game.guest)],
    ["stake", game.stake && `${grouped(game.stake)} ${aboutOf(report).coin.symbol} each`],
    ["time limit", game.timeLimit === undefined ? null : `${grouped(game.timeLimit)} s a move`],
    ["deadline", game.deadline === undefined ? null : describeDeadline(game.deadline, report.now)],
  ]);
}

function describeDeadline(deadline: number, now: number): string {
  const time = new Date(1000 * deadline).toISOString().replace(/T(.*)\.000Z/, " $1 UTC");
  const left =
    deadline > now
      ? `in ${grouped(deadline - now)} s`
      : "passed: the other player may claim a timeout";
  return `${time}, ${left}`;
}

function facts(all: readonly Fact[]): string {
  const lines = all.flatMap(([label, value]) =>
    value ? `${colour.dim(label.padEnd(LABEL_WIDTH))}${plain(value)}` : [],
  );
  return lines.join("\n");
}

function aboutOf({ about }: ReportHead): AboutChain {
  const [only] = Object.values(about);
  if (only === undefined) throw new Error("The report is about no chain.");
  return only;
}
