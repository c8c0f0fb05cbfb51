import { bold, type Content, dim, grouped, right, table, times, twoLines } from "@paradigms/report";
import type { BlockReport, BlockSpread, NetworkSummary, Spread } from "./report.ts";
import { boundIn } from "./view-blocks.ts";

export type Namer = (block: BlockReport) => string;

const FEWEST_FOR_QUARTILES = 5;
/** What the figures leave of a line. */
const LONGEST_NAME = 20;

const SPREAD_ROWS: readonly (readonly [string, keyof Spread])[] = [
  ["least", "min"],
  ["lower quartile", "lowerQuartile"],
  ["median", "median"],
  ["upper quartile", "upperQuartile"],
  ["most", "max"],
];

export function buildingTable(
  blocks: readonly BlockReport[],
  summary: NetworkSummary,
  nameOf: Namer,
): Content {
  const rows = blocks.map((block) => {
    const [atMost, atLeast] = block.upperBound ? ["≤", "≥"] : ["", ""];
    return [
      shortened(nameOf(block)),
      grouped(block.transactions),
      atMost + grouped(block.longestChain),
      atLeast + boundIn(block.speedUpBound, block.speedUpRange?.high),
      ...block.speedUps.map(({ speedUp }) => times(speedUp)),
    ];
  });
  const spread = spreadRows(summary, blocks, (spread, point) => [
    grouped(spread.transactions[point]),
    grouped(spread.longestChain[point]),
    boundIn(spread.speedUpBound[point], spread.speedUpBoundHigh?.[point]),
    ...spread.speedUps.map(({ speedUp }) => times(speedUp[point])),
  ]);
  const columns = [
    twoLines("", "building"),
    right(twoLines("trans-", "actions")),
    right(twoLines("critical", "path")),
    right(twoLines("speed-up", "bound")),
    ...((blocks[0] ?? summary.spread)?.speedUps ?? []).map(({ cores }) =>
      right(twoLines(`${cores}`, "cores")),
    ),
  ];
  return table("Building each block", columns, [...rows, ...spread]);
}

export function validationTable(
  blocks: readonly BlockReport[],
  summary: NetworkSummary,
  nameOf: Namer,
): Content {
  const rows = blocks.map((block) => [
    shortened(nameOf(block)),
    ...block.checking.flatMap(({ longestChain, speedUpBound }) => {
      const isBound = block.upperBound && longestChain > 1;
      return [
        (isBound ? "≤" : "") + grouped(longestChain),
        (isBound ? "≥" : "") + times(speedUpBound),
      ];
    }),
  ]);
  const spread = spreadRows(summary, blocks, ({ checking }, point) =>
    checking.flatMap((each) => [
      grouped(each.longestChain[point]),
      times(each.speedUpBound[point]),
    ]),
  );
  const columns = ((blocks[0] ?? summary.spread)?.checking ?? []).flatMap(({ name }, at) =>
    ["critical path", "bound"].map((figure) =>
      right(twoLines(at === 0 ? "the format's" : `${name}:`, figure)),
    ),
  );
  return table(
    "Validating each block",
    [twoLines("", "validation"), ...columns],
    [...rows, ...spread],
  );
}

function spreadRows(
  { spread, blocks, emptyBlocks }: NetworkSummary,
  shown: readonly BlockReport[],
  cells: (spread: BlockSpread, point: keyof Spread) => string[],
): Content[][] {
  const filled = blocks - emptyBlocks;
  if (spread === null || (filled < 2 && shown.length > 0)) return [];
  return SPREAD_ROWS.filter(
    ([, point]) => !point.endsWith("Quartile") || filled >= FEWEST_FOR_QUARTILES,
  ).map(([title, point]) => [title, ...cells(spread, point)].map(point === "median" ? bold : dim));
}

/** Names mostly differ at their ends. */
function shortened(name: string): string {
  const letters = [...name];
  if (letters.length <= LONGEST_NAME) return name;
  const half = LONGEST_NAME / 2;
  return [...letters.slice(0, half - 1), "…", ...letters.slice(-half)].join("");
}
