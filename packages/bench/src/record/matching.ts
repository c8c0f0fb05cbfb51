import { type CalledFunction, InputError } from "@paradigms/shared-ledger";
import { quote } from "../input/wording.ts";
import type { RecordReport } from "./report.ts";

/** Whether `pattern`, a regular expression or else plain text, is found in `Contract.function`. */
export function matcher(pattern: string): (called: CalledFunction) => boolean {
  let expression: RegExp | undefined;
  try {
    expression = new RegExp(pattern, "i");
  } catch {
    // Such as `transfer(address`.
  }
  return ({ contract, name }) =>
    [`${contract}.${name}`, name, contract].some(
      (text) => text.toLowerCase().includes(pattern.toLowerCase()) || expression?.test(text),
    );
}

/** The part of a report that is about the contracts or functions that match. */
export function matching(report: RecordReport, pattern: string): RecordReport {
  const matches = matcher(pattern);
  const [functions, deployments] = [
    report.functions.filter(matches),
    report.deployments.filter(matches),
  ];
  if (functions.length + deployments.length === 0 && report.status === 0) {
    const contracts = [...new Set(report.functions.map(({ contract }) => contract))].slice(0, 12);
    throw new InputError(
      `--match: no contract or function matches ${quote(pattern)}. The tests call ${contracts.join(", ")}.`,
    );
  }
  return {
    ...report,
    functions,
    deployments,
    breaks: report.breaks.filter(matches),
    hotState: report.hotState.filter((each) => each.functions.some(matches)),
    shared: report.shared.filter((each) => each.functions.some(matches)),
    unreached: report.unreached.filter(({ contract, source }) =>
      matches({ contract, name: source.function ?? "" }),
    ),
  };
}
