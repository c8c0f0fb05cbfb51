import { groupBy } from "./group-by.ts";
import type { SharedState } from "./report.ts";
import type { FunctionTally } from "./tally.ts";

const ORDER: readonly SharedState["when"][] = ["always", "unknown", "same-key"];

/** Each variable that one function writes and another uses, the most contended first. */
export function sharedState(tallies: readonly FunctionTally[]): SharedState[] {
  const usages = tallies.flatMap((tally) =>
    tally.usages().map((usage) => ({ ...usage, id: tally.id })),
  );
  return [...groupBy(usages, ({ id, variable }) => `${id.chain} ${variable}`).values()]
    .flatMap((all): SharedState[] => {
      const functions = [...groupBy(all, ({ id }) => id)].map(([{ contract, name }, own]) => ({
        contract,
        name,
        writes: own.some(({ writers }) => writers > 0),
      }));
      const [first] = all;
      if (!first || functions.length < 2 || !functions.some(({ writes }) => writes)) return [];
      const isOne = all.every(({ name }) => name === first.name);
      const isAlways = isOne && all.every(({ when }) => when === "always");
      const isKeyed = all.some(({ when }) => when.startsWith("same-"));
      const when = isAlways ? "always" : isKeyed ? "same-key" : "unknown";
      return [
        { chain: first.id.chain, name: isAlways ? first.name : first.variable, when, functions },
      ];
    })
    .sort(
      (a, b) =>
        ORDER.indexOf(a.when) - ORDER.indexOf(b.when) ||
        b.functions.length - a.functions.length ||
        a.name.localeCompare(b.name, "en"),
    );
}
