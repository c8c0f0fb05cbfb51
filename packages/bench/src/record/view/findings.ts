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
import type { CalledFunction, Contention } from "@paradigms/shared-ledger";
import { withoutContract } from "../contention.ts";
import { groupBy } from "../group-by.ts";
import type { RecordedFunction, RecordReport } from "../report.ts";
import { percent, some, titleOf } from "./words.ts";

const MOST_BREAKS = 5;
/** A verb, and what follows it. */
const OUTCOMES: Readonly<Record<Contention, readonly [one: string, many: string, rest: string]>> = {
  global: ["makes", "make", "them all queue"],
  "per-key": ["makes", "make", "them queue only on the same key"],
  none: ["runs", "run", "in parallel"],
  "single-caller": ["has", "have", "a single caller"],
  unknown: ["is", "are", "unknown"],
};

export function findingsView(report: RecordReport, all: boolean): Content {
  // They come with the project's own first.
  const { role: first } = report.functions[0] ?? {};
  const functions = report.functions.filter(({ role }) => role === first);
  const ending = `The run ended with status ${report.status}, so calls may be missing.`;
  return [
    report.status !== 0 && paragraph(verdict(false, ending)),
    report.findings.map((text) => paragraph(verdict(false, text))),
    forkFindings(report, functions, all || first === "helper"),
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
  const broken = new Set(breaks.filter((each) => !isDeployment(each)).map(titleOf)).size;
  const changes = functions.flatMap((each) =>
    each.cost?.change ? { ...each.cost.change, each } : [],
  );
  const dearer = changes.filter((each) => each.percent > 0).sort((a, b) => b.percent - a.percent);
  const [most] = dearer;
  const deployments = breaks.filter(isDeployment).length;
  const findings = [
    `${broken === 0 ? "no function" : counted(broken, "function")} ${broken > 1 ? "break" : "breaks"}`,
    deployments > 0
      ? `${counted(deployments, "deployment")} ${deployments > 1 ? "need" : "needs"} a higher gas limit`
      : [],
    changes.length > 0
      ? `${dearer.length} of ${counted(changes.length, "function")} ${dearer.length === 1 ? "costs" : "cost"} more`
      : [],
  ].flat();
  const fork = capitalised(Object.keys(forks ?? {}).at(-1) ?? "the new fork");
  const headline = `Under ${fork}, ${new Intl.ListFormat("en").format(findings)}.`;
  const cause =
    most &&
    most.newState > 0 &&
    ` It creates ${some(
      most.creates.map((name) => withoutContract(name, most.each.contract)),
      1,
    )}, for which it pays ${count(most.newState)} gas.`;
  const items = [
    ...groupBy(breaks, ({ problem, source }) => JSON.stringify([problem, source])).values(),
  ].flatMap((those) =>
    those.slice(0, 1).map(({ problem, source, advice }) => {
      const place = source ? ` (${placeOf(source)})` : "";
      return `${some(those.map((each) => (isDeployment(each) ? `Deploying ${each.contract}` : titleOf(each))))} ${problem}${place}. ${advice}`;
    }),
  );
  const rest = items.length - MOST_BREAKS;
  return together(
    paragraph(breaks.length > 0 ? verdict(false, headline) : bold(headline)),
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

function isDeployment({ name }: CalledFunction): boolean {
  return name === "constructor";
}

function contentionFinding(functions: readonly RecordedFunction[]): Content {
  const byVerdict = groupBy(functions, ({ contention }) => contention);
  const parts = Object.entries(OUTCOMES)
    .flatMap(([contention, words]) => {
      const amount = byVerdict.get(contention as Contention)?.length;
      return amount ? [[amount, words] as const] : [];
    })
    .map(([amount, [one, many, rest]], at) =>
      [at === 0 ? counted(amount, "function") : amount, amount === 1 ? one : many, rest].join(" "),
    );
  const queued = byVerdict.get("global")?.map(titleOf) ?? [];
  const sentence = `When many users call at once, ${new Intl.ListFormat("en").format(parts)}.`;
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
