import { writeOutput } from "@paradigms/bench/files";
import { plain } from "../terminal/text.ts";
import { type CsvValue, csv } from "./csv.ts";
import { jsonPieces } from "./json.ts";
import { REPORT_PAGE } from "./page-file.ts";

export interface OutputOptions {
  readonly json?: boolean;
  readonly csv?: boolean;
  readonly html?: string;
}

export interface Renderers<Report> {
  terminal(report: Report): string;
  csv?(report: Report): readonly (readonly CsvValue[])[];
  /** A whole page. Async, so that the drawing code loads only when it is asked for. */
  html?(report: Report): Promise<string>;
}

/** Prints a report in the form that the flags ask for, and writes its page if they name one. */
export async function printReport<Report extends object>(
  report: Report,
  options: OutputOptions,
  renderers: Renderers<Report>,
): Promise<void> {
  if (options.json) await printJson(report);
  else if (options.csv && renderers.csv) print(csv(renderers.csv(report)));
  else print(renderers.terminal(report));

  if (options.html !== undefined && renderers.html) {
    writeOutput(options.html, await renderers.html(report), REPORT_PAGE);
    warn(`Wrote ${options.html}`);
  }
}

export function print(text: string): void {
  process.stdout.write(`${text}\n`);
}

/** Waits for each piece to be taken, or those of a long report would pile up behind a pipe. */
async function printJson(report: object): Promise<void> {
  for (const piece of jsonPieces(report)) {
    await new Promise((resolve) => process.stdout.write(piece, resolve));
  }
}

/** One line on standard error. */
export function warn(text: string): void {
  process.stderr.write(`${plain(text)}\n`);
}
