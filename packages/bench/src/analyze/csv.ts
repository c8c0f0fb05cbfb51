import { type CsvValue, capitalised, csvRows } from "@paradigms/report";
import type { AnalyzeReport, BlockReport } from "./report.ts";

/** A row for each block. */
export function analyzeCsv({ blocks, networks }: AnalyzeReport): CsvValue[][] {
  const records = blocks.map((block) => csvRecord(block, networks[block.chain]?.caveats ?? []));
  return csvRows(records.map((record) => Object.fromEntries(record)));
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
  for (const [index, { name, longestChainWithout, label }] of block.hottest.entries()) {
    add({ name, longestChainWithout, label }, `hottest${index + 1}`);
  }
  for (const [name, { label: _, ...variant }] of Object.entries(block.variants)) add(variant, name);
  add(block.details);
  add({ number: block.number?.value, speedUpBoundHigh: block.speedUpRange?.high });
  for (const { name, longestChain, speedUpBound } of block.checking) {
    add({ longestChain, speedUpBound }, `checking${name.split(/\W+/).map(capitalised).join("")}`);
  }
  return record;
}
