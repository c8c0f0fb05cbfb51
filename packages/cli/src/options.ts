import { type OutputKind, requireReplaceable } from "@paradigms/bench/files";
import { findPlatform } from "@paradigms/bench/platforms";
import { grouped } from "@paradigms/report";
import { type Command, InvalidArgumentError, Option } from "commander";
import { REPORT_PAGE, SPEEDSCOPE_FILE } from "./output/page-file.ts";

export const MAX_WORKERS = 16;

/** The exit status of every command. */
export const EXIT = { ok: 0, checkFailed: 1, badInput: 2 } as const;

/** For an option that may be repeated, or given as `a,b`. */
export function commaList(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, ...value.split(",")];
}

export function wholeNumber(min: number, max: number): (value: string) => number {
  return (value) => {
    if (/^\d+$/.test(value) && Number(value) >= min && Number(value) <= max) return Number(value);
    throw new InvalidArgumentError(`Use a whole number from ${min} to ${grouped(max)}.`);
  };
}

export function chainOption(): Option {
  return new Option(
    "--chain <names>",
    "only these: stateful, stateless, utxo, or ethereum, solana, cardano",
  ).argParser(commaList);
}

export function breakdownOption(): Option {
  return new Option(
    "--breakdown",
    "also show where the cost goes, by line, opcode, syscall or builtin",
  );
}

export function hardforkOption(): Option {
  const { hardforks = [], defaultHardfork } = findPlatform("ethereum");
  return new Option(
    "--hardfork <name>",
    `Ethereum's gas and fees under this fork (default: ${defaultHardfork})`,
  ).choices(hardforks);
}

export function speedscopeOption(): Option {
  return new Option("--speedscope <file>", "also write the breakdowns for the viewer speedscope")
    .argParser(replaceable(SPEEDSCOPE_FILE))
    .implies({ breakdown: true });
}

export function jsonOption(): Option {
  return new Option("--json", "print the report as JSON");
}

export function csvOption(): Option {
  return new Option("--csv", "print the report as CSV").conflicts("json");
}

export function htmlOption(): Option {
  return new Option("--html <file>", "also write the report as one self-contained page").argParser(
    replaceable(REPORT_PAGE),
  );
}

function replaceable(kind: OutputKind): (path: string) => string {
  return (path) => {
    requireReplaceable(path, kind);
    return path;
  };
}

/** Ends a command's help with its examples. */
export function withExamples(command: Command, ...examples: readonly string[]): Command {
  const lines = examples.map((example) => `  paradigms ${example}`);
  return command.addHelpText("after", `\nExamples:\n${lines.join("\n")}`);
}
