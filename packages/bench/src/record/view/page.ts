/** The parts that only the page has: a picture of the hot state, and a list that sorts, filters and unfolds. */
import { createHash } from "node:crypto";
import {
  breakdownView,
  type ChainPart,
  type Content,
  capitalised,
  code,
  count,
  el,
  fold,
  list,
  note,
  paragraph,
  placeOf,
  type Report,
  right,
  section,
  table,
  withAttributes,
} from "@paradigms/report";
import { CONTENTIONS } from "../contention.ts";
import type { HotState, RecordedFunction } from "../report.ts";
import { evidenceRows, figureOf, figuresFor, overpayment, verdictOf } from "./functions.ts";
import { whoseOf } from "./state.ts";
import { percent, some, titleOf } from "./words.ts";

const LETTERS = "ABCDEFGHIJ";

/** A row for each function and a column for each piece of state. Functions meet where a column has several marks. */
export function meetingPicture(
  all: readonly HotState[],
  functions: readonly RecordedFunction[],
): Content {
  const states = all.slice(0, LETTERS.length);
  const mark = (state: HotState, title: string): Content => {
    const use = state.functions.find((each) => titleOf(each) === title);
    const label = use?.writes ? "writes" : "reads";
    const dot = el(`i.${label}.${state.per === null ? "all" : "some"}`);
    return el(
      "td",
      use &&
        withAttributes(dot, { role: "img", "aria-label": label, title: `${label} ${state.name}` }),
    );
  };
  const titles = functions
    .map(titleOf)
    .filter((title) => states.some((state) => state.functions.map(titleOf).includes(title)));
  const head = states.map((_, at) => withAttributes(el("th", LETTERS[at]), { scope: "col" }));
  const rows = titles.map((title) =>
    el(
      "tr",
      withAttributes(el("th", title), { scope: "row" }),
      states.map((state) => mark(state, title)),
    ),
  );
  const described = (state: HotState): Content => [
    code(state.name),
    el(
      "small.line",
      capitalised(whoseOf(state)),
      state.source && `, written at ${placeOf(state.source)}`,
      ". ",
      state.remedy,
    ),
  ];
  const rest = all.slice(states.length);
  return (
    states.length > 0 &&
    section(
      "Where functions meet",
      el(
        "div.meeting",
        el(
          "div",
          el("table", el("thead", el("tr", el("td"), head)), el("tbody", rows)),
          note(
            "A filled mark writes the state, and a ring reads it. A red square is state that all users share.",
          ),
        ),
        withAttributes(
          el(
            "ol",
            states.map((state) => el("li", described(state))),
          ),
          { type: "A" },
        ),
      ),
      rest.length > 0 && fold(`${rest.length} more`, list(rest.map(described))),
    )
  );
}

export function functionList(
  functions: readonly RecordedFunction[],
  chain: ChainPart<unknown>,
): Content {
  const figures = figuresFor(functions, chain.about);
  const headings = [
    "function",
    "calls",
    ...figures.map(({ heading }) => heading),
    "many users at once",
  ];
  const hasOwn = functions.some(({ role }) => role !== "helper");
  const row = (each: RecordedFunction): Content => {
    const values = figures.map(
      (figure) => (each.cost && figure.valueOf(each.cost)) ?? Number.MIN_SAFE_INTEGER,
    );
    const order = [
      titleOf(each),
      -each.calls,
      ...values.map((value) => -value),
      CONTENTIONS.indexOf(each.contention ?? "unknown"),
    ];
    const cells = [count(each.calls), ...figures.map((figure) => figureOf(figure, each))];
    const reason = each.contention === "unknown" ? `unknown: ${each.reason}` : (each.reason ?? "");
    const summary = el(
      "summary",
      el("b", titleOf(each)),
      cells.map((text, at) =>
        withAttributes(el("span.figure", text), { "data-heading": headings[at + 1] }),
      ),
      el("span", verdictOf(each, reason)),
    );
    const isFolded = hasOwn && each.role === "helper";
    return withAttributes(
      el(`details${isFolded ? ".helper" : ""}`, summary, detailsOf(each, chain)),
      {
        "data-order": JSON.stringify(order),
      },
    );
  };
  const button = (text: string): Content =>
    withAttributes(el("button", capitalised(text)), { type: "button" });
  const controls = el(
    "p.controls",
    el("label", "Filter ", withAttributes(el("input"), { type: "search" })),
    hasOwn &&
      functions.some(({ role }) => role === "helper") &&
      el("label", withAttributes(el("input"), { type: "checkbox" }), " Mocks and test helpers"),
  );
  const sorters = withAttributes(el("div.sorters", headings.map(button)), {
    role: "group",
    "aria-label": "Sort by",
  });
  return withAttributes(el("div.functions", controls, sorters, functions.map(row)), {
    style: `--figures:${figures.length + 1}`,
  });
}

function detailsOf(own: RecordedFunction, chain: ChainPart<unknown>): Content {
  const { cost, errors, breakdown, inner, partial } = own;
  const costs = cost?.forks
    ? Object.entries(cost.forks).map(([fork, each]) => ({
        ...each,
        label: capitalised(fork),
        spread: Object.values(each.units)[0],
      }))
    : Object.entries(cost?.units ?? {}).map(([unit, spread]) => ({
        label: chain.about.unitLabels[unit],
        spread,
        first: undefined,
        later: undefined,
      }));
  const rows = costs.map(({ label, spread, first, later }) => [
    label,
    ...[spread?.least, spread?.median, spread?.most, first, later].flatMap((each) =>
      each === undefined ? [] : count(each),
    ),
  ]);
  const head = ["least", "median", "most", "first call", "later call"].slice(
    0,
    Math.max(...rows.map(({ length }) => length)) - 1,
  );
  const { change } = cost ?? {};
  const failures = Object.entries(errors).map(([error, times]) => `${error} (${count(times)})`);
  return [
    own.conflicts.length > 0 &&
      table(
        `The evidence for ${titleOf(own)}`,
        ["state", "two calls conflict", "where"],
        evidenceRows(own),
      ),
    rows.length > 0 && table(`The cost of ${titleOf(own)}`, ["cost", ...head.map(right)], rows),
    change &&
      paragraph(
        `The median changes by ${percent(change.percent)}`,
        change.newState > 0 &&
          `: ${count(change.newState)} gas for new state (${change.creates.join(", ")}), and ${count(change.rest)} for the rest`,
        ".",
      ),
    list([
      ...overpayment(own, chain.about).map((text) => `It ${text}`),
      ...(inner
        ? ["Only another contract calls it, so its cost is that of the inner call alone."]
        : []),
      ...(failures.length > 0 ? [`Calls that failed: ${some(failures, 8)}.`] : []),
      ...(partial ? [`Calls that were not measured: ${count(partial)}.`] : []),
      ...own.notes,
    ]),
    breakdown && breakdownView(breakdown, chain, "A call near the median cost:"),
  ];
}

const SCRIPT = `for (const list of document.querySelectorAll(".functions")) {
  const rows = [...list.querySelectorAll(":scope > details")];
  const search = list.querySelector("[type=search]");
  search.oninput = () => {
    const words = search.value.toLowerCase().split(" ");
    for (const row of rows)
      row.hidden = !words.every((word) => row.firstChild.textContent.toLowerCase().includes(word));
  };
  list.querySelectorAll(".sorters button").forEach((button, column, all) => {
    button.onclick = () => {
      const sign = button.dataset.sign === "1" ? -1 : 1;
      for (const each of all) delete each.dataset.sign;
      button.dataset.sign = sign;
      const key = (row) => JSON.parse(row.dataset.order)[column];
      list.append(...rows.toSorted((a, b) => sign * (column ? key(a) - key(b) : key(a).localeCompare(key(b)))));
    };
  });
}`;

const STYLE = `
.drawing ul { margin: 6px 0 14px; overflow-wrap: anywhere; }
.meeting { display: grid; gap: 8px 36px; grid-template-columns: repeat(auto-fit, minmax(min(100%, 340px), 1fr)); }
.drawing .meeting table { font-size: 13px; }
.meeting tr { border-bottom: 1px solid var(--rule); }
.meeting tbody th { font-weight: 400; line-height: 1.3; text-align: left; overflow-wrap: anywhere; }
.meeting tbody td { width: 20px; padding: 2px 0; text-align: center; }
.meeting tbody td:nth-child(even) { background: var(--shade); }
.meeting i { display: inline-block; box-sizing: border-box; width: 12px; height: 12px; border: 2px solid;
  border-radius: 50%; color: var(--chain-0); }
.meeting i.all { border-radius: 0; color: var(--bad); }
.meeting i.writes { background: currentColor; }
.meeting ol { margin: 0; padding-left: 24px; font-size: 14px; overflow-wrap: anywhere; }
.meeting li { margin-bottom: 6px; }
.functions .controls { display: flex; flex-wrap: wrap; gap: 8px 24px; align-items: center; font-size: 14px; }
.functions [type=search] { padding: 4px 8px; font: inherit; }
.functions:not(:has(:checked)) > .helper { display: none; }
.drawing .functions > details { margin: 0; border-bottom: 1px solid var(--rule); }
.drawing .functions > details[open] { padding-bottom: 12px; }
.drawing .functions > details > :not(summary) { margin-left: 14px; font-size: 14px; }
.sorters, .drawing .functions > details > summary { display: grid; gap: 0 12px; padding: 8px 0; font-weight: 400;
  grid-template-columns: minmax(0, 3.6fr) repeat(var(--figures), minmax(92px, 1.3fr)) minmax(0, 6.4fr); overflow-wrap: anywhere; }
.functions > details > summary > b::before { content: "▸ "; }
.functions > details[open] > summary > b::before { content: "▾ "; }
.functions .figure, .sorters button:not(:first-child, :last-child) { text-align: right; }
.sorters { border-bottom: 2px solid var(--rule); }
.sorters button { min-height: 24px; padding: 0; border: 0; background: none; color: inherit; font: 600 14px system-ui, sans-serif;
  text-align: left; text-decoration: underline dotted; cursor: pointer; }
.sorters [data-sign="1"]::after { content: " ↓"; }
.sorters [data-sign="-1"]::after { content: " ↑"; }
@media (max-width: 760px) {
  .sorters, .drawing .functions > details > summary { display: flex; flex-wrap: wrap; gap: 2px 14px; }
  .functions > details > summary > :not(.figure) { width: 100%; }
  .functions .figure { text-align: left; }
  .functions .figure:empty { display: none; }
  .functions .figure::before { content: attr(data-heading); display: block; color: var(--faint); font-size: 11px; }
}
`;

export const PAGE_ASSETS: Report["assets"] = {
  style: STYLE,
  script: SCRIPT,
  scriptHash: createHash("sha256").update(SCRIPT).digest("base64"),
};
