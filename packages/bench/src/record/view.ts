import {
  type AboutChain,
  breakdownView,
  type ChainPart,
  type Content,
  type CsvValue,
  capitalised,
  chainParts,
  count,
  counted,
  csvRows,
  dim,
  dollars,
  lines,
  list,
  note,
  onPage,
  paragraph,
  placeOf,
  priceNote,
  type Report,
  right,
  section,
  stacked,
  table,
  toned,
  verdict,
} from "@paradigms/report";
import type { Spread } from "../study/report.ts";
import { USES } from "../study/view-causes.ts";
import { groupBy } from "./group-by.ts";
import type { Conflict, RecordedFunction, RecordReport, SharedState } from "./report.ts";

const MOST_NAMES = 6;

export function recordView(report: RecordReport): Report {
  const all = [...report.functions, ...report.deployments];
  return {
    command: "record",
    title: "What each function costs, and when two calls conflict",
    content: [
      report.status !== 0 &&
        paragraph(
          verdict(
            false,
            `The command ended with status ${report.status}, so calls may be missing.`,
          ),
        ),
      chainParts(report, report.about).map((chain) =>
        section(capitalised(chain.about.network), chainView(report, chain)),
      ),
      list(report.notes),
      all.length > 0 &&
        note(
          "Costs are medians of the calls that succeeded. Conflicts are predicted from where each key ",
          `came from, on the paths that these calls took. ${priceNote(report)}`,
        ),
    ],
    csv: () => recordCsv(report),
    profiles: () =>
      all.flatMap((each) =>
        each.breakdown ? { name: titleOf(each), breakdown: each.breakdown } : [],
      ),
  };
}

function chainView(report: RecordReport, chain: ChainPart<unknown>): Content {
  const own = <Item extends { readonly chain: string }>(all: readonly Item[]): Item[] =>
    all.filter((each) => each.chain === chain.name);
  const [functions, deployments] = [own(report.functions), own(report.deployments)];
  const all = [...functions, ...deployments];
  const { about } = chain;
  const other = Object.keys(all.find(({ cost }) => cost?.forks)?.cost?.forks ?? {}).find(
    (name) => name !== about.hardfork,
  );
  const head = [
    right("calls"),
    ...Object.values(about.unitLabels).map(right),
    ...(other ? [right(capitalised(other))] : []),
  ];
  const costs = (each: RecordedFunction): Content[] => costCells(each, about, other);
  const notes = [
    ...groupBy(
      all.flatMap((each) => each.notes.map((text) => ({ text, each }))),
      ({ text }) => text,
    ),
  ];
  return [
    functions.length > 0 &&
      table(
        "Functions",
        ["function", ...head, "two calls conflict"],
        functions.map((each) => [
          stacked(each.name, each.contract),
          ...costs(each),
          conflictsCell(each),
        ]),
      ),
    causesView(functions),
    sharedView(own(report.shared)),
    deployments.length > 0 &&
      table(
        "Deployments",
        ["deployment", ...head],
        deployments.map((each) => [each.contract, ...costs(each)]),
      ),
    list(notes.map(([text, those]) => `${some(those.map(({ each }) => titleOf(each)))}: ${text}`)),
    all.map(
      (each) =>
        each.breakdown &&
        breakdownView(each.breakdown, chain, `${titleOf(each)}: a call near the median cost`),
    ),
  ];
}

function costCells(
  { calls, reverted, cost }: RecordedFunction,
  about: AboutChain,
  other: string | undefined,
): Content[] {
  const cell = (spread: Spread<number> | undefined): Content =>
    spread &&
    stacked(
      count(spread.median),
      spread.least < spread.median && `≥ ${count(spread.least)}`,
      spread.most > spread.median && `≤ ${count(spread.most)}`,
    );
  const units = Object.keys(about.unitLabels);
  const price = cost?.usd && dollars(cost.usd.median);
  const under = cost?.forks?.[other ?? ""];
  return [
    stacked(count(calls), reverted > 0 && `${count(reverted)} failed`),
    ...units.map((unit, at) =>
      lines(cell(cost?.units[unit]), at === 0 && price && onPage(() => dim(price))),
    ),
    ...(other
      ? [
          under?.failed
            ? verdict(false, `${count(under.failed)} fail`)
            : cell(under?.units[units[0] ?? ""]),
        ]
      : []),
  ];
}

function conflictsCell(own: RecordedFunction): Content {
  if (own.conflicts.length === 0) return toned("good", "never, in these calls");
  const succeeded = own.calls - own.reverted;
  return lines(
    ...own.conflicts.map(({ name, when, writtenBy }) => {
      const short = name.startsWith(`${own.contract}: `)
        ? name.slice(own.contract.length + 2)
        : name;
      const share =
        writtenBy > 0 && writtenBy < succeeded
          ? ` (${count(writtenBy)} of ${counted(succeeded, "call")})`
          : "";
      const text = `${when}: ${short}${share}`;
      return when === "always" ? toned("bad", text) : text;
    }),
  );
}

/** Of the state that every call waits for, and of any other that has a remedy. */
function causesView(functions: readonly RecordedFunction[]): Content {
  const isWorthIt = ({ when, remedy }: Conflict): boolean =>
    when === "always" || remedy !== undefined;
  const states = [
    ...groupBy(
      functions.flatMap(({ conflicts }) => conflicts.filter(isWorthIt)),
      ({ name, use }) => `${name} ${use}`,
    ).values(),
  ];
  const rows = states.map((all) => {
    const places = new Set(all.flatMap(({ source }) => (source ? placeOf(source) : [])));
    return [all[0]?.name, lines(...places), USES[all[0]?.use ?? "unknown"]];
  });
  const remedies = groupBy(
    states.flatMap(([first]) => (first?.remedy ? first : [])),
    ({ remedy }) => remedy,
  );
  return [
    rows.some(([, , use]) => use !== USES.unknown) &&
      table("Hot state", ["hot state", "written at", "its value"], rows),
    list(
      [...remedies].map(([remedy, those]) => `${some(those.map(({ name }) => name))}: ${remedy}`),
    ),
  ];
}

function sharedView(shared: readonly SharedState[]): Content {
  const rows = shared.map(({ name, when, functions }) => {
    const those = (writing: boolean): string =>
      some(
        functions.flatMap((each) =>
          each.writes !== writing
            ? []
            : name.startsWith(`${each.contract}: `)
              ? each.name
              : titleOf(each),
        ),
      );
    return [name, those(true), those(false), when];
  });
  return (
    rows.length > 0 &&
    table(
      "Conflicts between functions",
      ["between functions", "written by", "read by", "when"],
      rows,
    )
  );
}

function titleOf({ contract, name }: Pick<RecordedFunction, "contract" | "name">): string {
  return `${contract}.${name}`;
}

function some(names: readonly string[]): string {
  const more = names.length - MOST_NAMES;
  return more > 1 ? `${names.slice(0, MOST_NAMES).join(", ")} and ${more} more` : names.join(", ");
}

/** One row for each function and each deployment. */
function recordCsv({ functions, deployments, about }: RecordReport): CsvValue[][] {
  const units = Object.values(about).flatMap(({ unitLabels }) => Object.keys(unitLabels));
  return csvRows(
    [...functions, ...deployments].map(
      ({ chain, contract, name, calls, reverted, cost, conflicts }) => {
        const spreads = units.flatMap((unit) =>
          (["least", "median", "most"] as const).map((which) => [
            unit + capitalised(which),
            cost?.units[unit]?.[which],
          ]),
        );
        return {
          chain,
          contract,
          name,
          calls,
          reverted,
          ...Object.fromEntries(spreads),
          usdMedian: cost?.usd?.median,
          osakaGas: cost?.forks?.osaka?.units.gas?.median,
          amsterdamGas: cost?.forks?.amsterdam?.units.gas?.median,
          when: conflicts[0]?.when,
          conflicts: conflicts.map((each) => `${each.name} (${each.when})`).join("; "),
        };
      },
    ),
  );
}
