import { type CsvValue, capitalised } from "@paradigms/report";
import type { AnalyzeReport, BlockReport } from "./report.ts";

/** A row for each block. Columns that only some networks fill come last. */
export function analyzeCsv({ blocks, networks }: AnalyzeReport): CsvValue[][] {
  const records = blocks.map((block) => csvRecord(block, networks[block.chain]?.caveats ?? []));
  const first = records.flatMap((record) => [...record.keys()]);
  // Programs may take columns by their place, so these follow all the others.
  for (const [index, block] of blocks.entries()) {
    for (const [name, value] of furtherColumns(block)) records[index]?.set(name, value);
  }
  const columns = [...new Set([...first, ...records.flatMap((record) => [...record.keys()])])];
  return [columns, ...records.map((record) => columns.map((name) => record.get(name) ?? null))];
}

function csvRecord(block: BlockReport, caveats: readonly string[]): Map<string, CsvValue> {
  const { chain, transactions, longestChain, upperBound, speedUpBound, weightedBy } = block;
  const [file, secondFile = null] = block.files;
  const main = { chain, file, secondFile, transactions, longestChain, upperBound, speedUpBound };
  const record = new Map<string, CsvValue>();
  const add = (fields: Readonly<Record<string, CsvValue | undefined>>, prefix = ""): void => {
    for (const [name, value] of Object.entries(fields)) {
      record.set(prefix === "" ? name : prefix + capitalised(name), value ?? null);
    }
  };
  add(main);
  for (const { cores, speedUp } of block.speedUps) add({ [`speedUpOn${cores}`]: speedUp });
  add({ weightedBy, notes: [...block.notes, ...caveats].join(" ") });
  for (const [index, { name, longestChainWithout }] of block.hottest.entries()) {
    add({ name, longestChainWithout }, `hottest${index + 1}`);
  }
  for (const [name, { label: _, ...variant }] of Object.entries(block.variants)) add(variant, name);
  add(block.details);
  return record;
}

function furtherColumns({
  number,
  speedUpRange,
  checking,
  hottest,
}: BlockReport): [string, CsvValue][] {
  return [
    ["number", number?.value ?? null],
    ["speedUpBoundHigh", speedUpRange?.high ?? null],
    ...checking.flatMap(({ name, longestChain, speedUpBound }): [string, CsvValue][] => {
      const prefix = `checking${name.split(/\W+/).map(capitalised).join("")}`;
      return [
        [`${prefix}LongestChain`, longestChain],
        [`${prefix}SpeedUpBound`, speedUpBound],
      ];
    }),
    ...hottest.map(({ label }, index): [string, CsvValue] => [`hottest${index + 1}Label`, label]),
  ];
}
