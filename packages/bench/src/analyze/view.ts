import {
  barChart,
  beside,
  bold,
  type ChainPart,
  type Content,
  capitalised,
  chainBar,
  chainParts,
  code,
  counted,
  figure,
  fold,
  grouped,
  inText,
  legend,
  lineChart,
  list,
  note,
  onPage,
  paragraph,
  type Report,
  right,
  section,
  speedUpChart,
  table,
  times,
  together,
  twoLines,
} from "@paradigms/report";
import { analyzeCsv } from "./csv.ts";
import type { AnalyzeReport, BlockReport, Hotspot, NetworkSummary } from "./report.ts";
import { spreadOf } from "./spread.ts";
import { accountName, blockNames, boundIn, timelineOf, timelineTitle } from "./view-blocks.ts";
import { buildingTable, type Namer, validationTable } from "./view-tables.ts";

/** With more blocks of a network than this, a terminal gives each a row in place of a section. */
const MOST_IN_FULL = 10;
/** With more than this, only their spread is shown. */
const MOST_IN_ROWS = 40;
const MOST_NOTES = 20;
const CHART_COLUMNS = 80;
const BARS = "▁▂▃▄▅▆▇█";

const LEGEND =
  "Critical path: the most transactions that must run one after another. Bound: the speed-up on " +
  "unlimited cores. Building is for the node that makes a block, and validation for one that is " +
  "given it. Speed-ups are predictions for a scheduler that knows all state beforehand and takes " +
  "no time itself, not what nodes reach today.";

type Network = ChainPart<NetworkSummary & { readonly list: readonly BlockReport[] }>;

export function analyzeView(report: AnalyzeReport): Report {
  const networks = networksOf(report);
  const errors = report.errors.map(({ file, message }) => `${file}: ${message}`);
  return {
    command: "analyze",
    title: "How parallel these blocks are",
    content: [
      onPage(() => medianCharts(networks)),
      networks.map(networkView),
      note(LEGEND),
      // A terminal gets these on standard error.
      errors.length > 0 &&
        onPage(() => section("Files and blocks that could not be used", list(errors))),
    ],
    csv: () => analyzeCsv(report),
  };
}

export function networksOf(report: AnalyzeReport): Network[] {
  return chainParts(report, report.about).flatMap((chain) => {
    const summary = report.networks[chain.about.network];
    const list = report.blocks.filter(({ paradigm }) => paradigm === chain.name);
    return summary === undefined ? [] : { ...chain, data: { ...summary, list } };
  });
}

/** The median block's bound where every transaction counts the same, which holds for any network. */
export function boundByCount({ data }: Network): number {
  const bounds = data.list.flatMap(
    ({ transactions, longestChain }) => transactions / longestChain || [],
  );
  return spreadOf(bounds).median;
}

function medianCharts(networks: readonly Network[]): Content {
  const filled = networks.filter(({ data }) => data.spread);
  const weighted = filled.filter(({ data }) => data.list.some(({ weightedBy }) => weightedBy));
  if (weighted.length > 0 && weighted.length < filled.length) {
    const title =
      "The speed-up bound for building the median block, with every transaction counted the same";
    const bars = filled.map((each) =>
      chainBar(each, boundByCount(each), times(boundByCount(each))),
    );
    return figure(title, barChart(title, bars));
  }
  const spreads = networks.flatMap((chain) =>
    chain.data.spread ? { chain, ...chain.data.spread } : [],
  );
  const curves = spreads.map(({ chain, speedUps }) => ({
    chain,
    speedUps: speedUps.map(({ cores, speedUp }) => ({ cores, speedUp: speedUp.median })),
  }));
  const bars = spreads.map(({ chain, speedUpBound: { median }, speedUpBoundHigh }) =>
    chainBar(chain, median, boundIn(median, speedUpBoundHigh?.median)),
  );
  const bound = "The speed-up bound for building the median block";
  return (
    spreads.length > 0 &&
    beside(
      figure("The median block", speedUpChart("the median block", curves), legend(networks)),
      figure(bound, barChart(bound, bars)),
    )
  );
}

function networkView(network: Network): Content {
  const { list: blocks, ...summary } = network.data;
  const name = capitalised(network.about.network);
  const nameOf = blockNames(blocks);
  const inRows = blocks.length > MOST_IN_ROWS ? [] : blocks;
  const tables = (shown: readonly BlockReport[]): Content =>
    [buildingTable, validationTable].map((draw) => draw(shown, summary, nameOf));
  const eachInFull = (): Content => blocks.map((each) => inFull(each, nameOf(each)));
  const serial = (blocks[0]?.checking ?? []).map(
    (each, at) => `Serial in validation${at > 0 ? `, ${each.name}` : ""}: ${each.serial}`,
  );
  return [
    together(section(`${name}: ${counted(blocks.length, "block")}`, lead(blocks, summary))),
    inText(tables(inRows)),
    onPage(() => tables(blocks)),
    list([...serial, ...weights(blocks), ...summary.caveats]),
    timeline(network),
    bottlenecks(summary),
    inText(
      blocks.length > MOST_IN_FULL
        ? [hottestOfEach(inRows, nameOf), notesInBrief(blocks, nameOf)]
        : eachInFull(),
    ),
    onPage(() => fold(`What holds each ${name} block back`, eachInFull())),
  ];
}

/** Where the bound is a range, that and its cause come first. */
function lead(blocks: readonly BlockReport[], { spread }: NetworkSummary): Content {
  const range = blocks.find(({ speedUpRange }) => speedUpRange)?.speedUpRange;
  if (!range || !spread?.speedUpBoundHigh) return [];
  const bound = boundIn(spread.speedUpBound.median, spread.speedUpBoundHigh.median);
  const [subject, hottest] =
    blocks.length > 1 ? ["The median speed-up bound"] : ["The speed-up bound", range.hottest];
  return [paragraph(`${subject} is ${bound}. ${range.cause} ${hottest ?? ""}`.trim())];
}

function weights(blocks: readonly BlockReport[]): string[] {
  const filled = blocks.filter(({ transactions }) => transactions > 0);
  const sentences = [...new Set(filled.map(({ weightedBy }) => weightedBy))].map((unit, _, all) => {
    const share = filled.filter(({ weightedBy }) => weightedBy === unit).length;
    const where = all.length === 1 ? "" : ` in ${counted(share, "block")}`;
    return unit === null
      ? `Speed-ups count every transaction as the same work${where}.`
      : `Speed-ups are weighted by ${unit}${where}.`;
  });
  const hasEmpty = filled.length > 1 && filled.length < blocks.length;
  return hasEmpty ? [...sentences, "Empty blocks are not in the median and spread."] : sentences;
}

function timeline(chain: Network): Content {
  const timeline = timelineOf(chain.data.list, CHART_COLUMNS);
  if (timeline === undefined) return null;
  const { points, unit, first, last } = timeline;
  const title = timelineTitle(timeline);
  const top = Math.max(...points.map(([, bound]) => bound));
  const bars = points.map(([, bound]) => BARS[Math.ceil((BARS.length * bound) / top) - 1]).join("");
  const chart = lineChart(title, [{ chain, points }], {
    x: { label: unit, ticks: [first, last], suffix: "" },
    y: { label: "speed-up bound", suffix: "×" },
  });
  return [inText(together(section(title, `${bars} up to ${times(top)}`))), figure(title, chart)];
}

function bottlenecks({ bottlenecks }: NetworkSummary): Content {
  if (!bottlenecks.some(({ blocks }) => blocks > 1)) return null;
  return table(
    "What holds back the most blocks",
    [
      twoLines("", "holds back the most blocks"),
      right(twoLines("", "blocks")),
      right(twoLines("added to their", "critical paths")),
    ],
    bottlenecks.map((each) => [
      code(accountName(each)),
      grouped(each.blocks),
      grouped(each.addedToLongestChains),
    ]),
  );
}

function inFull(block: BlockReport, name: string): Content {
  const details = Object.entries(block.details)
    .filter(([, value]) => value !== null)
    .map(([name, value]) => `${inWords(name)} ${value}`);
  const variants = Object.values(block.variants).map(
    ({ label, transactions, longestChain, speedUpBound }) =>
      `${capitalised(label)}: ${counted(transactions, "transaction")}, ` +
      `critical path ${grouped(longestChain)}, bound ${times(speedUpBound)}`,
  );
  const sentences = [block.speedUpRange?.hottest ?? [], variants].flat();
  return together(
    paragraph(bold(name)),
    [block.files.join(" + "), details.join(", ")].map((text) => text && note(text)),
    (block.transactions > 0 ? sentences : ["The block is empty."]).map((text) => paragraph(text)),
    list(block.notes, "! "),
    block.hottest.length > 0 &&
      table(`The hottest of ${name}`, HOT_COLUMNS, block.hottest.map(hotRow)),
  );
}

const HOT_COLUMNS = [
  twoLines("", "hottest"),
  right(twoLines("", "writers")),
  right(twoLines("", "readers")),
  right(twoLines("critical path", "without it")),
];

function hotRow(hot: Hotspot): Content[] {
  // An account's counts are those of its hottest state.
  const part = hot.key.slice(hot.name.length + 1).replace(/^0x0*(?=.)/, "slot 0x");
  const which = part === "" ? "" : ` (${part.length > 20 ? `${part.slice(0, 19)}…` : part})`;
  return [
    code(accountName(hot) + which),
    ...[hot.writers, hot.readers, hot.longestChainWithout].map(grouped),
  ];
}

function hottestOfEach(blocks: readonly BlockReport[], nameOf: Namer): Content {
  const rows = blocks.flatMap((block) =>
    block.hottest
      .slice(0, 1)
      .map((hot) => [
        nameOf(block),
        accountName(hot),
        `${grouped(block.longestChain)} → ${grouped(hot.longestChainWithout)}`,
      ]),
  );
  const columns = [twoLines("", "block"), twoLines("", "hottest"), ...HOT_COLUMNS.slice(-1)];
  return rows.length > 0 && table("The hottest of each block", columns, rows);
}

function notesInBrief(blocks: readonly BlockReport[], nameOf: Namer): Content {
  const noted = new Map<string, string[]>();
  for (const block of blocks) {
    for (const text of block.notes) {
      if (noted.get(text)?.push(nameOf(block)) === undefined) noted.set(text, [nameOf(block)]);
    }
  }
  const notes = [...noted]
    .slice(0, MOST_NOTES)
    .map(
      ([text, [first, ...others]]) =>
        `${first}${others.length > 0 ? ` and ${others.length} more` : ""}: ${text}`,
    );
  const unshown =
    noted.size > MOST_NOTES ? ` and ${counted(noted.size - MOST_NOTES, "more note")}` : "";
  return [
    list(notes, "! "),
    note(`For each block in full${unshown}, use --json or --csv, or name at most ${MOST_IN_FULL}.`),
  ];
}

function inWords(camelCase: string): string {
  return camelCase.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
}
