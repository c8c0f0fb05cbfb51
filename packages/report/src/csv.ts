import type { CsvValue } from "./document.ts";
import { plain } from "./text.ts";

/** A header and a row for each record. The columns stand in the order in which they first appear. */
export function csvRows(
  records: readonly Readonly<Record<string, CsvValue | undefined>>[],
): CsvValue[][] {
  const columns = new Set<string>();
  for (const record of records) for (const name of Object.keys(record)) columns.add(name);
  const header = [...columns];
  return [header, ...records.map((record) => header.map((name) => record[name] ?? null))];
}

/** RFC 4180, with the first row as the header. */
export function toCsv(rows: readonly (readonly CsvValue[])[]): string {
  return rows.map((row) => row.map(field).join(",")).join("\n");
}

function field(value: CsvValue): string {
  if (typeof value !== "string") return String(value ?? "");
  // A spreadsheet runs a cell that starts like a formula, unless an apostrophe marks it as text.
  const isFormula = /^\s*[=+\-@]/.test(value) && !/^-\d+(\.\d+)?$/.test(value);
  const text = (isFormula ? "'" : "") + plain(value);
  return /[",;]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
