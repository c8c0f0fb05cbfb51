import type { Network, Profile, Receipt } from "@paradigms/shared-ledger";

export interface Capacity {
  readonly transactions: number;
  readonly limit: string;
}

/**
 * How many such transactions a block has space for under each limit, by their mean use of it. A
 * limit for one account counts only where several transactions share that account, since more of
 * the same would each bring their own. The receipts stand for `counted` transactions, where some
 * only serve the others.
 */
export function blockCapacity(
  network: Network,
  profile: Profile,
  included: readonly Receipt[],
  counted: number = included.length,
): Capacity[] {
  const totals = new Map<
    string,
    { limit: string; used: number; capacity: number; binds: boolean }
  >();
  for (const receipt of included) {
    for (const { limit, key, used, capacity } of network.blockSpace(receipt, profile)) {
      const before = totals.get(`${limit} ${key}`);
      const binds = key === undefined || before !== undefined;
      totals.set(`${limit} ${key}`, { limit, used: used + (before?.used ?? 0), capacity, binds });
    }
  }
  return [...totals.values()]
    .filter(({ used, binds }) => binds && used > 0)
    .map(({ limit, used, capacity }) => ({
      transactions: Math.floor((capacity * counted) / used),
      limit,
    }));
}

export function tightest(capacities: readonly Capacity[]): Capacity | null {
  return capacities.toSorted((a, b) => a.transactions - b.transactions)[0] ?? null;
}

/** The rate that can be kept up, where a full block holds this many. */
export function sustainedPerSecond(
  { sustainedShare = 1 }: Network,
  profile: Profile,
  perBlock: number,
): number {
  return Math.round((10 * sustainedShare * perBlock) / Number(profile.blockTime)) / 10;
}
