/** The sentences that open and close the report. */
import {
  bold,
  type Content,
  capitalised,
  count,
  counted,
  inText,
  list,
  onPage,
  paragraph,
  placeOf,
  section,
  together,
  verdict,
} from "@paradigms/report";
import type { Contention } from "@paradigms/shared-ledger";
import { groupBy } from "../group-by.ts";
import type { RecordedFunction, RecordReport } from "../report.ts";
import { percent, some, titleOf } from "./words.ts";

const MOST_BREAKS = 5;
const OUTCOMES: Readonly<Record<Contention, string>> = {
  global: "all queue on",
  "per-key": "some queue on",
  none: "they run in parallel on",
  "single-caller": "only one can call",
  unknown: "the tests cannot tell for",
};

export function findingsView(report: RecordReport, all: boolean): Content {
  const real = report.functions.filter(({ role }) => role !== "helper");
  const functions = all || real.length === 0 ? report.functions : real;
  const ending = `The run ended with status ${report.status}, so calls may be missing.`;
  return [
    report.status !== 0 && paragraph(verdict(false, ending)),
    report.findings.map((text) => paragraph(verdict(false, text))),
    forkFindings(report, functions, all || real.length === 0),
    contentionFinding(functions),
  ];
}

export function breaksView(report: RecordReport): Content {
  return report.breaks.length > 0 && forkFindings(report, [], true);
}

function forkFindings(
  report: RecordReport,
  functions: readonly RecordedFunction[],
  withHelpers: boolean,
): Content {
  const forks = [...report.functions, ...report.deployments].find(({ cost }) => cost?.change)?.cost
    ?.forks;
  const breaks = report.breaks.filter(({ role }) => withHelpers || role !== "helper");
  if (forks === undefined && breaks.length === 0) return null;
  const broken = new Set(breaks.map(titleOf)).size;
  const changes = functions.flatMap((each) =>
    each.cost?.change ? { ...each.cost.change, each } : [],
  );
  const dearer = changes.filter((each) => each.percent > 0).sort((a, b) => b.percent - a.percent);
  const [most] = dearer;
  const headline = [
    `Under ${capitalised(Object.keys(forks ?? {}).at(-1) ?? "the new fork")}, `,
    broken === 0
      ? "no function breaks"
      : `${counted(broken, "function")} ${broken === 1 ? "breaks" : "break"}`,
    changes.length > 0 ? `, and ${dearer.length} of ${changes.length} cost more.` : ".",
  ].join("");
  const cause =
    most &&
    most.newState > 0 &&
    ` It creates ${some(most.creates, 2)}, for which it pays ${count(most.newState)} gas.`;
  const items = [
    ...groupBy(breaks, ({ problem, source }) => JSON.stringify([problem, source])).values(),
  ].flatMap((those) =>
    those.slice(0, 1).map(({ problem, source, advice }) => {
      const place = source ? ` (${placeOf(source)})` : "";
      return `${some(those.map(titleOf))} ${problem}${place}. ${advice}`;
    }),
  );
  const rest = items.length - MOST_BREAKS;
  return together(
    paragraph(broken > 0 ? verdict(false, headline) : bold(headline)),
    inText(
      list(
        withHelpers || rest < 2
          ? items
          : [...items.slice(0, MOST_BREAKS), `--all shows ${rest} more.`],
      ),
    ),
    onPage(() => list(items)),
    most &&
      list([
        `${titleOf(most.each)} rises most, by ${percent(most.percent).slice(1)}.${cause || ""}`,
      ]),
  );
}

function contentionFinding(functions: readonly RecordedFunction[]): Content {
  const byVerdict = groupBy(functions, ({ contention }) => contention);
  const parts = Object.entries(OUTCOMES).flatMap(([contention, words]) => {
    const own = byVerdict.get(contention as Contention);
    return own ? `${words} ${own.length}` : [];
  });
  const queued = byVerdict.get("global")?.map(titleOf) ?? [];
  const sentence = `When many users call at once, of ${counted(functions.length, "function")} ${parts.join(", ").replace(/, (?=[^,]*$)/, ", and ")}.`;
  return (
    functions.length > 0 &&
    together(
      paragraph(bold(sentence)),
      list(queued.length > 0 ? [`All users queue on ${some(queued)}.`] : []),
    )
  );
}

/** What the report does not cover. */
export function gapsView({ unseen, unreached, functions }: RecordReport, all: boolean): Content {
  const unknown = functions.filter(
    ({ contention, role }) => contention === "unknown" && (all || role !== "helper"),
  );
  const sentences = (most: number): string[] => {
    const files = [...groupBy(unreached, ({ source }) => source.file)].map(([file, those]) => {
      const lines = [...new Set(those.map(({ source }) => source.line))].sort((a, b) => a - b);
      return { lines: lines.length, words: `${file}:${some(lines.map(String), 2 * most)}` };
    });
    const lines = files.reduce((sum, each) => sum + each.lines, 0);
    const reasons = [...groupBy(unknown, ({ reason }) => reason)].map(
      ([reason, those]) => `Unknown for ${some(those.map(titleOf), most)}: ${reason}.`,
    );
    return [
      ...reasons.slice(0, most),
      ...unseen.map(({ reason, count: amount, names }) => {
        const which = names.length > 0 ? `: ${some(names, most)}` : "";
        return `Not measured: ${reason} (${count(amount)}${which}).`;
      }),
      ...(lines > 0
        ? [
            `Not reached by any test: ${counted(lines, "line")} that write${lines === 1 ? "s" : ""} state (${some(
              files.map(({ words }) => words),
              most,
            )}).`,
          ]
        : []),
    ];
  };
  const whole = sentences(Number.POSITIVE_INFINITY);
  return [
    inText(list(all ? whole : sentences(3))),
    onPage(() => whole.length > 0 && section("What the tests did not show", list(whole))),
  ];
}
