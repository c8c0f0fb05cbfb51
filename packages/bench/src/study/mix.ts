/** Several workloads sent together. */
import { createHash } from "node:crypto";
import type { Ledger, Platform } from "@paradigms/shared-ledger";
import type { Attempt } from "../engine/index.ts";
import { costOf } from "./cost.ts";
import type { Workload } from "./definition.ts";
import type { Kind } from "./report.ts";

interface Ingredient {
  readonly name: string;
  readonly weight: number;
  readonly workload: Workload<unknown>;
}

/** With a `mix`, its own `build` is not used. */
export interface Traffic extends Workload<unknown> {
  readonly mix?: { readonly kinds: readonly Ingredient[]; readonly seed: number };
}

/** Each transaction's kind. The weights decide how many there are of each, and the seed their order. */
export function dealKinds(
  { kinds, seed }: NonNullable<Traffic["mix"]>,
  size: number,
): Ingredient[] {
  const dealt = new Map(kinds.map((kind) => [kind, 0]));
  const due = (kind: Ingredient): number => kind.weight / (2 * (dealt.get(kind) ?? 0) + 1);
  return Array.from({ length: size }, (_, index) => {
    const kind = kinds.reduce((best, each) => (due(each) > due(best) ? each : best));
    dealt.set(kind, (dealt.get(kind) ?? 0) + 1);
    return { kind, lot: createHash("sha256").update(`${seed} ${index}`).digest("hex") };
  })
    .sort((a, b) => (a.lot < b.lot ? -1 : 1))
    .map(({ kind }) => kind);
}

/** `order` is the name of each request's kind. */
export async function kindsOf(
  platform: Platform,
  ledger: Ledger,
  attempts: readonly Attempt[],
  order: readonly string[],
): Promise<Kind[]> {
  const names = [...new Set(order)].sort();
  const first = attempts.filter(({ round }) => round === 1);
  const uses = new Map(
    names.map((name) => [name, usesOf(first.filter(({ request }) => order[request] === name))]),
  );
  const kinds: Kind[] = [];
  for (const [name, own] of uses) {
    const heldBackBy: { kind: string; state: string }[] = [];
    for (const [kind, theirs] of uses) {
      let [hottest, most] = ["", 0];
      for (const [key, { writers, users }] of own) {
        const other = theirs.get(key) ?? { writers: 0, users: 0 };
        // Pairs of which at least one writes. Within one kind, none pairs with itself.
        const pairs =
          writers * other.users + (users - writers) * other.writers - (kind === name ? writers : 0);
        if (pairs > most) [hottest, most] = [key, pairs];
      }
      if (most > 0) heldBackBy.push({ kind, state: await ledger.describe(hottest) });
    }
    const sent = attempts.filter(({ request }) => order[request] === name);
    const atOnce = sent.filter(({ round }) => round === 1);
    kinds.push({
      name,
      submitted: atOnce.length,
      acceptedAtOnce: atOnce.filter(({ receipt }) => receipt.accepted).length,
      cost: costOf(platform, sent),
      heldBackBy,
    });
  }
  return kinds;
}

function usesOf(attempts: readonly Attempt[]): Map<string, { writers: number; users: number }> {
  const uses = new Map<string, { writers: number; users: number }>();
  for (const { reads, writes } of attempts) {
    for (const key of new Set([...reads, ...writes])) {
      const { writers, users } = uses.get(key) ?? { writers: 0, users: 0 };
      uses.set(key, { writers: writers + Number(writes.includes(key)), users: users + 1 });
    }
  }
  return uses;
}
