/** What the functions show together of each piece of state. */
import type { Cause } from "@paradigms/shared-ledger";
import { contentionOn } from "./contention.ts";
import { groupBy } from "./group-by.ts";
import type { FunctionUse, HotState, SharedState } from "./report.ts";
import {
  decisiveCause,
  entryOf,
  type FunctionTally,
  isWritten,
  keysIn,
  type Usage,
} from "./tally.ts";

const ORDER: readonly SharedState["when"][] = ["always", "unknown", "same-key"];

type Used = Usage & { readonly by: FunctionTally };

/** Each variable that one function writes and another uses, the most contended first. */
export function sharedState(tallies: readonly FunctionTally[]): SharedState[] {
  return byPlace(tallies, (tally) => tally.usages())
    .flatMap((all) => {
      // Two functions that come to one fixed entry conflict, however others use the variable.
      const fixed = [
        ...groupBy(
          all.filter(({ when }) => when === "always"),
          entryOf,
        ).values(),
      ];
      const rows = fixed.flatMap((own) => rowOf(own, busiestName(own), "always"));
      if (fixed.some((own) => own.length === all.length)) return rows;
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

/** The state on which different users queue: what is everyone's first, then what most functions write. */
export function hotState(tallies: readonly FunctionTally[]): HotState[] {
  const isQueue = (usage: Usage): boolean =>
    isWritten(usage) && ["global", "per-key"].includes(contentionOn(usage));
  const writers = ({ functions }: HotState): number =>
    functions.filter(({ writes }) => writes).length;
  const isOwn = ({ name, functions }: HotState): number =>
    Number(functions.some(({ contract }) => name.startsWith(contract)));
  return byPlace(tallies, (tally) => tally.openUsages())
    .flatMap((all) => {
      const queues = groupBy(all.filter(isQueue), (each) => (each.per ? "" : entryOf(each)));
      return [...queues.values()].flatMap((own): HotState[] => {
        const [first] = own.toSorted((a, b) => keysIn(a) - keysIn(b) || b.writers - a.writers);
        if (first === undefined) return [];
        const {
          use = "unknown",
          remedy,
          source,
        } = decisiveCause([...own, ...readersOf(first, all)]);
        const per = contentionOn(first) === "global" ? null : (first.per ?? first.when.slice(5));
        const [senders] = own.flatMap((each) => each.senders ?? []).sort((a, b) => b - a);
        const [perBlock] = own.flatMap((each) => each.perBlock ?? []).sort((a, b) => a - b);
        const name = busiestName(own.filter((each) => entryOf(each) === entryOf(first)));
        const functions = functionsOf([...own, ...readersOf(first, all)]);
        return [
          {
            chain: first.by.id.chain,
            name,
            per,
            use,
            remedy,
            source,
            type: first.type,
            senders,
            perBlock,
            functions,
          },
        ];
      });
    })
    .sort(
      (a, b) =>
        Number(a.per !== null) - Number(b.per !== null) ||
        Number(b.senders ?? 0) - Number(a.senders ?? 0) ||
        isOwn(b) - isOwn(a) ||
        writers(b) / keysIn(b) - writers(a) / keysIn(a) ||
        a.name.localeCompare(b.name, "en"),
    );
}

/** One piece of advice for each piece of state, whichever function is asked about. */
export function causesOf(tallies: readonly FunctionTally[]): (usage: Usage) => Partial<Cause> {
  const open = groupBy(
    tallies.flatMap((tally) => tally.openUsages()),
    ({ place }) => place,
  );
  return (usage) => {
    const { use, remedy } = decisiveCause([
      usage,
      ...readersOf(usage, open.get(usage.place) ?? []),
    ]);
    return { use, remedy: usage.remedy === undefined ? undefined : remedy };
  };
}

/** The usages of a variable that can come to the same entry as `usage`. */
function readersOf<Each extends Usage>(usage: Usage, all: readonly Each[]): Each[] {
  return all.filter((each) =>
    [usage, each].some(({ when }) => when === "always") ? entryOf(each) === entryOf(usage) : true,
  );
}

/** Of the fields of one slot, the one that is written most. */
function busiestName(usages: readonly Usage[]): string {
  const totals = [...groupBy(usages, ({ name }) => name)].map(([name, own]) => ({
    name,
    writers: own.reduce((sum, each) => sum + each.writers, 0),
  }));
  return (
    totals.sort((a, b) => b.writers - a.writers || a.name.localeCompare(b.name, "en"))[0]?.name ??
    ""
  );
}

function byPlace(
  tallies: readonly FunctionTally[],
  usagesOf: (tally: FunctionTally) => Usage[],
): Used[][] {
  const usages = tallies.flatMap((by) => usagesOf(by).map((usage) => ({ ...usage, by })));
  return [...groupBy(usages, ({ by, place }) => `${by.id.chain} ${place}`).values()];
}

function functionsOf(usages: readonly Used[]): FunctionUse[] {
  return [...groupBy(usages, ({ by }) => by.id)].map(([{ contract, name }, own]) => ({
    contract,
    name,
    writes: own.some(isWritten),
  }));
}

/** None unless two functions use it, and one writes it. */
function rowOf(usages: readonly Used[], name: string, when: SharedState["when"]): SharedState[] {
  const functions = functionsOf(usages);
  const [first] = usages;
  if (!first || functions.length < 2 || !functions.some(({ writes }) => writes)) return [];
  return [{ chain: first.by.id.chain, name, when, functions }];
}
