/** `record`'s report: the findings first, then a line for each function, then what the tests did not show. */
import {
  breakdownView,
  type ChainPart,
  type Content,
  capitalised,
  chainParts,
  counted,
  fold,
  inText,
  list,
  note,
  onPage,
  priceNote,
  type Report,
  section,
} from "@paradigms/report";
import type { RecordedFunction, RecordReport } from "../report.ts";
import { recordCsv } from "./csv.ts";
import { breaksView, findingsView, gapsView } from "./findings.ts";
import { deploymentsTable, evidenceTable, functionsTable } from "./functions.ts";
import { functionList, meetingPicture, PAGE_ASSETS } from "./page.ts";
import { hotStateView, sharedView } from "./state.ts";
import { notesOf, titleOf } from "./words.ts";

export interface ViewOptions {
  /** In text, also the mocks, the deployments and every conflict. A page always has them. */
  readonly all?: boolean | undefined;
  /** In text, also each function's breakdown. */
  readonly breakdown?: boolean | undefined;
}

export function recordView(report: RecordReport, options: ViewOptions = {}): Report {
  const chains = chainParts(report, report.about);
  const isPriced = report.functions.some(({ cost }) => cost?.usd && !cost.forks);
  const rows = [...report.functions, ...report.deployments];
  return {
    command: "record",
    title: "What each function costs, and what happens when many users call it",
    content: [
      findingsView(report, options.all === true),
      chains.map((chain) => {
        const content = chainView(report, chain, options);
        return chains.length > 1 ? section(capitalised(chain.about.network), content) : content;
      }),
      gapsView(report, options.all === true),
      list(report.notes),
      rows.length > 0 && [
        inText(note(METHOD, isPriced ? ` ${priceNote(report)}` : "")),
        onPage(() => note(METHOD, " ", priceNote(report))),
      ],
    ],
    assets: PAGE_ASSETS,
    csv: () => recordCsv(report),
    profiles: () =>
      rows.flatMap((each) =>
        each.breakdown ? { name: titleOf(each), breakdown: each.breakdown } : [],
      ),
  };
}

/** What `--check` prints after the changes, since it may explain them. */
export function checkFindings(report: RecordReport): Content {
  return [
    breaksView(report),
    gapsView({ ...report, functions: [], unreached: [] }, false),
    list(report.notes),
  ];
}

const METHOD =
  "Costs are medians of the calls that succeeded. Verdicts are predictions from those calls.";

function chainView(report: RecordReport, chain: ChainPart<unknown>, options: ViewOptions): Content {
  const own = <Item extends { readonly chain: string }>(all: readonly Item[]): Item[] =>
    all.filter((each) => each.chain === chain.name);
  const [functions, deployments] = [own(report.functions), own(report.deployments)];
  const hot = own(report.hotState);
  const shown = options.all ? functions : withoutHelpers(functions);
  const isWhole = options.all === true || shown.length === 0;
  const hidden = [
    functions.length > shown.length &&
      `${counted(functions.length - shown.length, "function")} of mocks and test helpers`,
    deployments.length > 0 && counted(deployments.length, "deployment"),
  ].filter((each) => each !== false);
  return [
    inText(
      functionsTable(shown, chain.about),
      hotStateView(hot, isWhole),
      isWhole && [
        evidenceTable(shown),
        sharedView(own(report.shared)),
        deploymentsTable(deployments, chain.about),
      ],
      list(notesOf(isWhole ? [...shown, ...deployments] : shown)),
      options.breakdown &&
        shown.map(
          (each) =>
            each.breakdown &&
            breakdownView(each.breakdown, chain, `${titleOf(each)}: a call near the median cost`),
        ),
      !isWhole &&
        note(
          `--all also shows ${[...hidden, "every conflict"].join(", ").replace(/, (?=[^,]*$)/, " and ")}.`,
        ),
    ),
    onPage(() => [
      meetingPicture(hot, functions),
      functions.length > 0 && section("Functions", functionList(functions, chain)),
      own(report.shared).length > 0 &&
        fold("Every conflict between functions", sharedView(own(report.shared))),
      deployments.length > 0 && fold("Deployments", deploymentsTable(deployments, chain.about)),
    ]),
  ];
}

/** A library's tests may call nothing but mocks, and then those are the answer. */
function withoutHelpers(functions: readonly RecordedFunction[]): readonly RecordedFunction[] {
  const real = functions.filter(({ role }) => role !== "helper");
  return real.length > 0 ? real : functions;
}
