/** The tables with a row for each function. */
import {
  type AboutChain,
  bold,
  type Content,
  capitalised,
  count,
  dollars,
  lines,
  placeOf,
  right,
  table,
  toned,
} from "@paradigms/report";
import type { Contention } from "@paradigms/shared-ledger";
import { withoutContract } from "../contention.ts";
import { groupBy } from "../group-by.ts";
import type { RecordedCost, RecordedFunction } from "../report.ts";
import { crowding, percent, titleOf } from "./words.ts";

export interface Figure {
  readonly heading: string;
  /** Undefined where it is not known. */
  valueOf(cost: RecordedCost): number | undefined;
  show(value: number): string;
}

const TERMINAL_COLUMNS = 100;
const LONGEST_TITLE = 24;
const LEAST_COLUMNS = 24;
const TONES: Partial<Record<Contention, "good" | "bad">> = { global: "bad", none: "good" };

/** The columns of cost that these functions have figures for. */
export function figuresFor(functions: readonly RecordedFunction[], about: AboutChain): Figure[] {
  const units = Object.entries(about.unitLabels);
  const forks = new Set(functions.flatMap(({ cost }) => Object.keys(cost?.forks ?? {})));
  const byFork = [...forks].map(
    (fork): Figure => ({
      heading: capitalised(fork),
      valueOf: (cost) => Object.values(cost.forks?.[fork]?.units ?? {})[0]?.median,
      show: count,
    }),
  );
  const figures: Figure[] =
    forks.size > 0
      ? [...byFork, { heading: "change", valueOf: ({ change }) => change?.percent, show: percent }]
      : [
          ...units.map(
            ([unit, heading]): Figure => ({
              heading,
              valueOf: (cost) => cost.units[unit]?.median,
              show: count,
            }),
          ),
          {
            heading: "of limit",
            valueOf: ({ shareOfLimit }) => shareOfLimit,
            show: (share) =>
              `${(100 * share).toLocaleString("en", { maximumSignificantDigits: 2 })}%`,
          },
          {
            heading: "fee",
            valueOf: ({ usd }) => usd && Number(usd.median),
            show: (usd) => dollars(String(usd)),
          },
        ];
  return figures.filter((each) =>
    functions.some(({ cost }) => cost && each.valueOf(cost) !== undefined),
  );
}

export function figureOf(figure: Figure, { cost }: RecordedFunction): string {
  const value = cost ? figure.valueOf(cost) : undefined;
  return value === undefined ? "" : figure.show(value);
}

export function verdictOf({ contention = "unknown" }: RecordedFunction, text: string): Content {
  const tone = TONES[contention];
  return tone ? toned(tone, text) : text;
}

export function functionsTable(functions: readonly RecordedFunction[], about: AboutChain): Content {
  const figures = figuresFor(functions, about);
  // Where full names would leave no room for the verdicts, each contract's name stands once.
  const isGrouped = functions.some((each) => titleOf(each).length > LONGEST_TITLE);
  const groups = [...groupBy(functions, ({ contract }) => (isGrouped ? contract : ""))];
  const cellsOf = (each: RecordedFunction): string[] => [
    (isGrouped ? `.${each.name}` : titleOf(each)) + (each.inner ? " *" : ""),
    count(each.calls),
    ...figures.map((figure) => figureOf(figure, each)),
  ];
  const head = ["function", "calls", ...figures.map(({ heading }) => heading)];
  const rows = functions.map(cellsOf);
  const widths = head.map((_, at) =>
    Math.max(...[head, ...rows].map((row) => row[at]?.length ?? 0)),
  );
  const room = widths.reduce((left, width) => left - width - 2, TERMINAL_COLUMNS);
  const overpaid = functions.flatMap((each) =>
    overpayment(each, about).map((text) => `${titleOf(each)} ${text}`),
  );
  return (
    functions.length > 0 && [
      table(
        "Functions",
        [head[0], ...head.slice(1).map(right), "many users at once"],
        groups.flatMap(([contract, own]) => [
          ...(isGrouped ? [[bold(contract)]] : []),
          ...own.map((each) => [
            ...cellsOf(each),
            verdictOf(each, shortReason(each, Math.max(LEAST_COLUMNS, room))),
          ]),
        ]),
      ),
      lines(
        functions.some(({ inner }) => inner) &&
          "* Called only by another contract, so its cost is that of the inner call alone.",
        ...overpaid,
      ),
    ]
  );
}

export function overpayment({ cost }: RecordedFunction, { unitLabels }: AboutChain): string[] {
  const declared = Object.entries(cost?.declaredUnits ?? {}).flatMap(([unit, { median }]) =>
    median > Number(cost?.units[unit]?.median) ? `${count(median)} ${unitLabels[unit]}` : [],
  );
  return declared.length > 0
    ? [`pays for more than it uses: it declares ${declared.join(" and ")}.`]
    : [];
}

/** What does not fit is in the table of hot state, or in the list of what is unknown. */
function shortReason({ contention, reason = "" }: RecordedFunction, room: number): string {
  if (contention === "unknown") return "unknown";
  const forms = [reason, reason.replace(/, and \d+ more$/, ", …"), reason.replace(/: .*/, "")];
  return forms.find(({ length }) => length <= room) ?? `${reason.slice(0, room - 1)}…`;
}

export function evidenceRows({ contract, conflicts }: RecordedFunction): Content[][] {
  return conflicts.map((each) => [
    withoutContract(each.name, contract),
    each.untested ? `${each.when}, on a path that no test took` : each.when,
    [each.source ? placeOf(each.source) : [], crowding(each)].flat().join(", "),
  ]);
}

export function evidenceTable(functions: readonly RecordedFunction[]): Content {
  const rows = functions.flatMap((each) =>
    evidenceRows(each).map((row, at) => [at === 0 ? titleOf(each) : "", ...row]),
  );
  return (
    rows.length > 0 &&
    table("Every conflict", ["function", "state", "two calls conflict", ""], rows)
  );
}

export function deploymentsTable(
  deployments: readonly RecordedFunction[],
  about: AboutChain,
): Content {
  const figures = figuresFor(deployments, about);
  return (
    deployments.length > 0 &&
    table(
      "Deployments",
      ["deployment", right("calls"), ...figures.map(({ heading }) => right(heading))],
      deployments.map((each) => [
        each.contract,
        count(each.calls),
        ...figures.map((figure) => figureOf(figure, each)),
      ]),
    )
  );
}
