import { writeOutput } from "@paradigms/bench/files";
import {
  type Content,
  plain,
  type Report,
  toCsv,
  toMarkdown,
  toSpeedscope,
} from "@paradigms/report";
import { withoutUrlSecrets } from "@paradigms/shared-ledger";
import { colour } from "../terminal/colour.ts";
import { jsonPieces } from "./json.ts";
import { REPORT_PAGE, SPEEDSCOPE_FILE } from "./page-file.ts";

export interface OutputOptions {
  readonly json?: boolean;
  readonly csv?: boolean;
  readonly markdown?: boolean;
  readonly html?: string;
  readonly speedscope?: string;
}

export type Renderers<Result> =
  | {
      view(result: Result): Report;
      /** Printed in place of the report's content, which still goes to `--html`. */
      readonly instead?: Content;
    }
  | { terminal(result: Result): string };

/** Prints a result in the form that the flags ask for, and writes its page if they name one. */
export async function printReport<Result extends object>(
  result: Result,
  options: OutputOptions,
  renderers: Renderers<Result>,
): Promise<void> {
  if (options.json) await printJson(result);
  else if ("view" in renderers)
    print(await asText(renderers.view(result), options, renderers.instead));
  else print(renderers.terminal(result));

  if (!("view" in renderers)) return;
  if (options.speedscope !== undefined) {
    const profiles = renderers.view(result).profiles?.() ?? [];
    writeOutput(options.speedscope, toSpeedscope(profiles), SPEEDSCOPE_FILE);
    warn(`Wrote ${options.speedscope}`);
  }
  if (options.html === undefined) return;
  const { toPage } = await import("@paradigms/report/html");
  writeOutput(options.html, toPage(renderers.view(result)), REPORT_PAGE);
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
  process.stderr.write(`${plain(withoutUrlSecrets(text))}\n`);
}
