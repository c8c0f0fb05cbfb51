import { writeOutput } from "@paradigms/bench/files";
import {
  type Content,
  type CsvValue,
  plain,
  type Report,
  toCsv,
  toMarkdown,
} from "@paradigms/report";
import { colour } from "../terminal/text.ts";
import { jsonPieces } from "./json.ts";
import { REPORT_PAGE } from "./page-file.ts";

export interface OutputOptions {
  readonly json?: boolean;
  readonly csv?: boolean;
  readonly markdown?: boolean;
  readonly html?: string;
}

export type Renderers<Result> =
  | {
      view(result: Result): Report;
      /** Printed in place of the report's content, which still goes to `--html`. */
      readonly instead?: Content;
    }
  | {
      terminal(result: Result): string;
      csv?(result: Result): CsvValue[][];
      html?(result: Result): Promise<string>;
    };

/** Prints a result in the form that the flags ask for, and writes its page if they name one. */
export async function printReport<Result extends object>(
  result: Result,
  options: OutputOptions,
  renderers: Renderers<Result>,
): Promise<void> {
  if (options.json) await printJson(result);
  else if ("view" in renderers)
    print(await asText(renderers.view(result), options, renderers.instead));
  else if (options.csv && renderers.csv) print(toCsv(renderers.csv(result)));
  else print(renderers.terminal(result));

  if (options.html === undefined) return;
  const { toPage } = await import("@paradigms/report/html");
  const page =
    "view" in renderers ? toPage(renderers.view(result)) : await renderers.html?.(result);
  writeOutput(options.html, page ?? "", REPORT_PAGE);
  warn(`Wrote ${options.html}`);
}

async function asText(
  report: Report,
  options: OutputOptions,
  content = report.content,
): Promise<string> {
  if (options.csv && report.csv) return toCsv(report.csv());
  if (options.markdown) return toMarkdown(content);
  const { toTerminal } = await import("@paradigms/report/terminal");
  return toTerminal(content, { colour: colour.isColorSupported });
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
