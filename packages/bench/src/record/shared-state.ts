import { groupBy } from "./group-by.ts";
import type { FunctionName, SharedState } from "./report.ts";
import type { FunctionTally, Usage } from "./tally.ts";

const ORDER: readonly SharedState["when"][] = ["always", "unknown", "same-key"];

type Used = Usage & { readonly id: FunctionName };

/** Each variable that one function writes and another uses, the most contended first. */
export function sharedState(tallies: readonly FunctionTally[]): SharedState[] {
  const usages = tallies.flatMap((tally) =>
    tally.usages().map((usage) => ({ ...usage, id: tally.id })),
  );
  return [...groupBy(usages, ({ id, variable }) => `${id.chain} ${variable}`).values()]
    .flatMap((all) => {
      // Two functions that come to one fixed entry conflict, however others use the variable.
      const fixed = groupBy(
        all.filter(({ when }) => when === "always"),
        ({ name }) => name,
      );
      const rows = [...fixed].flatMap(([name, own]) => rowOf(own, name, "always"));
      if ([...fixed.values()].some((own) => own.length === all.length)) return rows;
      const isKeyed = all.some(({ when }) => when.startsWith("same-"));
      return [...rows, ...rowOf(all, all[0]?.variable ?? "", isKeyed ? "same-key" : "unknown")];
    })
    .sort(
      (a, b) =>
        ORDER.indexOf(a.when) - ORDER.indexOf(b.when) ||
        b.functions.length - a.functions.length ||
        a.name.localeCompare(b.name, "en"),
    );
}

/** None unless two functions use it, and one writes it. */
function rowOf(usages: readonly Used[], name: string, when: SharedState["when"]): SharedState[] {
  const functions = [...groupBy(usages, ({ id }) => id)].map(([{ contract, name }, own]) => ({
    contract,
    name,
    writes: own.some(({ writers }) => writers > 0),
  }));
  const [first] = usages;
  if (!first || functions.length < 2 || !functions.some(({ writes }) => writes)) return [];
  return [{ chain: first.id.chain, name, when, functions }];
}
