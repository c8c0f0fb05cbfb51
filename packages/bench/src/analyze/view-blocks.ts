import { times } from "@paradigms/report";
import type { BlockReport, Hotspot } from "./report.ts";

const FEWEST_FOR_A_CHART = 4;

/** Names each block by its number, or else by its file, with as much of the path as sets it apart. */
export function blockNames(blocks: readonly BlockReport[]): (block: BlockReport) => string {
  const byFile = ({ files: [file = "block"], entry }: BlockReport, whole: boolean): string => {
    const stem = file.replace(/.*[/\\]/s, "").replace(/([-_.](diff|prestate))?(\.\w+)+$/, "");
    return (whole ? file : stem || file) + (entry === undefined ? "" : ` #${entry}`);
  };
  const namings = [
    (block: BlockReport) =>
      block.number ? `${block.number.unit} ${block.number.value}` : byFile(block, false),
    (block: BlockReport) => byFile(block, false),
  ].map((naming) => {
    const uses = new Map<string, number>();
    for (const name of blocks.map(naming)) uses.set(name, (uses.get(name) ?? 0) + 1);
    return { naming, uses };
  });
  return (block) =>
    namings.find(({ naming, uses }) => uses.get(naming(block)) === 1)?.naming(block) ??
    byFile(block, true);
}

/** `WETH 0xc02a…`, or the address alone. */
export function accountName({ name, label }: Pick<Hotspot, "name" | "label">): string {
  return label ? `${label} ${name}` : name;
}

export interface Timeline {
  /** What the numbers count: `block`, `slot` or `height`. */
  readonly unit: string;
  readonly first: number;
  readonly last: number;
  /** How many blocks a point is the mean of, at most. */
  readonly blocksAPoint: number;
  readonly points: readonly (readonly [number: number, speedUpBound: number])[];
}

/** The speed-up bound of the numbered blocks that are not empty. Undefined where there are too few. */
export function timelineOf(
  blocks: readonly BlockReport[],
  mostPoints: number,
): Timeline | undefined {
  const unit = blocks.find(({ number }) => number)?.number?.unit;
  const all = blocks
    .flatMap(({ number, transactions, speedUpBound }) =>
      number && number.unit === unit && transactions > 0 ? { at: number.value, speedUpBound } : [],
    )
    .sort((a, b) => a.at - b.at);
  if (unit === undefined || all.length < FEWEST_FOR_A_CHART) return undefined;
  const blocksAPoint = Math.ceil(all.length / mostPoints);
  const points = Array.from({ length: Math.ceil(all.length / blocksAPoint) }, (_, index) => {
    const run = all.slice(index * blocksAPoint, (index + 1) * blocksAPoint);
    const sum = run.reduce((total, { speedUpBound }) => total + speedUpBound, 0);
    return [run[0]?.at ?? 0, sum / run.length] as const;
  });
  return { unit, first: all[0]?.at ?? 0, last: all.at(-1)?.at ?? 0, blocksAPoint, points };
}

export function timelineTitle({ unit, first, last, blocksAPoint }: Timeline): string {
  const means = blocksAPoint > 1 ? `, in means of ${blocksAPoint} blocks` : "";
  return `The speed-up bound for building, from ${unit} ${first} to ${last}${means}`;
}

/** `4.0×`, or `4.0× to 29.8×` where the bound is a range. */
export function boundIn(low: number, high: number | undefined): string {
  return high === undefined || times(high) === times(low)
    ? times(low)
    : `${times(low)} to ${times(high)}`;
}
