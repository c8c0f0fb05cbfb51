/** The largest batch that the ledger accepts, found by sending batches to it. */
import {
  type Harness,
  InputError,
  type Ledger,
  type Platform,
  type Receipt,
} from "@paradigms/shared-ledger";
import { feesOf, money, perBlockOf } from "./cost.ts";
import { causeOf } from "./fault.ts";
import type { Batch } from "./report.ts";

type Failure = Pick<Batch, "limit" | "contractFailed">;

/** Doubles the count until a batch is refused, and then bisects. Each starts from the present state. */
export async function measureBatch(
  platform: Platform,
  harness: Pick<Harness, "signTogether"> & { readonly ledger: Pick<Ledger, "snapshot" | "submit"> },
  waiting: readonly Receipt[],
  settle: (count: number) => Promise<unknown>,
): Promise<Batch | undefined> {
  if (waiting.length === 0) return undefined;
  const start = await harness.ledger.snapshot();

  /** A library may refuse to build what is too large. */
  async function attempt(count: number): Promise<Receipt | Failure> {
    const signed = await harness.signTogether([() => settle(count)], { chained: false }).then(
      ([transaction]) => transaction ?? "",
      (fault) => {
        if (count === 1) throw fault;
        return causeOf(fault);
      },
    );
    if (typeof signed === "string") return { limit: signed };
    const receipt = await harness.ledger.submit(signed, { access: true });
    await start.restore();
    const { error, reason, contractFailed } = receipt;
    if (error === null) return receipt;
    return contractFailed ? { limit: reason ?? error, contractFailed } : { limit: error };
  }

  const accepted = new Map<number, Receipt>();
  let failure: Failure = { limit: null };
  let [largest, tooMany] = [0, waiting.length + 1];
  while (largest + 1 < tooMany) {
    const count: number =
      failure.limit === null
        ? Math.min(2 * largest || 1, waiting.length)
        : (largest + tooMany) >> 1;
    const answer = await attempt(count);
    if ("limit" in answer) {
      [tooMany, failure] = [count, answer];
    } else {
      largest = count;
      accepted.set(count, answer);
    }
  }

  const shared = [...accepted].map(([count, batch]) => {
    const together = [...waiting.slice(0, count), batch];
    const room = perBlockOf(platform, together, count);
    return { count, fee: feesOf(together) / BigInt(count), room: room && { ...room, count } };
  });
  // Where a batch's work grows faster than its size, the largest is not the best.
  const [cheapest] = shared.toSorted((a, b) => Number(a.fee - b.fee) || b.count - a.count);
  if (cheapest === undefined)
    throw new InputError(`"settle" failed for a batch of 1: ${failure.limit}`);
  const rooms = shared.flatMap(({ room }) => room ?? []);
  return {
    largest,
    ...failure,
    each: { ...money(platform, cheapest.fee), count: cheapest.count },
    perBlock: rooms.sort((a, b) => a.transactions - b.transactions).at(-1) ?? null,
    tried: [...accepted].map(([count, { fee, bytes, units }]) => ({
      count,
      fee: String(fee),
      bytes,
      units,
    })),
  };
}
