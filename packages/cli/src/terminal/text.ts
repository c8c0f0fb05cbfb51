/** For `deploy` and `play`, whose ids and addresses must stay unwrapped. */
import { type AboutChain, plain, work } from "@paradigms/report";
import { hanging } from "@paradigms/report/terminal";

/** Any text, made safe and wrapped. Lines after the first line up under the end of `prefix`. */
export function paragraph(text: string, prefix = ""): string {
  return hanging(plain(text), prefix);
}

/** A report's parts, a blank line apart. Empty parts are left out. */
export function sections(...parts: readonly string[]): string {
  return parts.filter((part) => part !== "").join("\n\n");
}

export function describeUnits(units: Readonly<Record<string, number>>, about: AboutChain): string {
  return work(units, about).join(", ");
}
