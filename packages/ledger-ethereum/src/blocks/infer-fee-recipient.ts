import { isSlot, parseStateKey } from "./access.ts";
import type { TracedTransaction } from "./part.ts";

export interface FeeRecipients {
  /** None where they are not known, or no fee is paid. */
  readonly addresses: readonly string[];
  /** Why they are not known, where that bears on the figures. */
  readonly doubt?: string;
  readonly note?: string;
}

export interface Traces {
  readonly prestate: readonly TracedTransaction[];
  readonly diff: readonly TracedTransaction[] | undefined;
}

/** What one transaction does with its accounts. */
interface Use {
  readonly accounts: ReadonlySet<string>;
  /** Those that it sends from, or whose storage it uses: more than a fee recipient's part. */
  readonly active: ReadonlySet<string>;
  readonly funded: readonly string[];
  /** Undefined without a diff. */
  readonly gains: ReadonlyMap<string, bigint> | undefined;
}

/** The gas of a plain payment, and so the least tip in wei. */
const PAYMENT_GAS = 21_000n;
const LISTED = 3;

export function usesOf({ prestate, diff }: Traces): Use[] {
  return prestate.flatMap(({ keys, balances }, index) => {
    const changes = diff?.[index];
    const accounts = new Set<string>();
    const active = new Set<string>();
    for (const key of keys) (isSlot(key) ? active : accounts).add(key.slice(0, key.indexOf("/")));
    for (const key of changes?.keys ?? []) {
      const { address, part } = parseStateKey(key);
      accounts.add(address);
      if (part === "nonce") active.add(address);
    }
    const gains = changes && new Map(changes.gains.map(({ address, gain }) => [address, gain]));
    return accounts.size === 0 ? [] : { accounts, active, funded: balances, gains };
  });
}

/**
 * The fee recipient is in every transaction. But so may be a shop, a token or a sender, and it is
 * missing from a trace for as long as it is empty.
 */
export function inferFeeRecipient(uses: readonly Use[]): FeeRecipients {
  const mostly = (test: (use: Use) => boolean): boolean =>
    2 * uses.filter(test).length > uses.length;
  const mayCollect = (address: string): boolean =>
    !mostly((use) => use.active.has(address) || isDestination(address, use));
  const isCredited = (least: bigint) => (address: string) =>
    mostly(({ gains }) => (gains?.get(address) ?? 0n) >= least);

  const last = [...(uses.at(-1)?.accounts ?? [])];
  const common = last.filter((address) => isAlwaysThere(address, uses));
  const possible = common.filter(mayCollect);
  const credited = possible.filter(isCredited(1n));
  const sole = [possible, credited, credited.filter(isCredited(PAYMENT_GAS))].find(
    ({ length }) => length === 1,
  );
  if (sole !== undefined) {
    if (common.length === 1) return { addresses: sole };
    const note = `Of ${common.length} accounts in every transaction, ${sole[0]} is taken for the fee recipient.`;
    return { addresses: sole, note };
  }

  if (uses[0]?.gains !== undefined && !creditedTwice(uses).some(mayCollect)) {
    return {
      addresses: [],
      note: "No account collects these transactions' fees, so none is left out.",
    };
  }
  if (possible.length === 0) {
    const doubt = "no account is in every transaction, other than as its sender or its destination";
    return { addresses: [], doubt };
  }
  const listed = possible.slice(0, LISTED).join(", ") + (possible.length > LISTED ? ", …" : "");
  return {
    addresses: [],
    doubt: `${possible.length} accounts are in every transaction (${listed})`,
  };
}

/** From the first transaction on, or from an early one that finds it empty. */
function isAlwaysThere(address: string, uses: readonly Use[]): boolean {
  const from = uses.findLastIndex(({ accounts }) => !accounts.has(address)) + 1;
  if (from === 0) return true;
  const first = uses[from];
  const wasEmpty =
    first?.gains === undefined
      ? from === 1
      : !first.funded.some((each) => each.startsWith(`${address}=`));
  return wasEmpty && uses.length - from > 1 && 2 * from <= uses.length;
}

/**
 * A transaction has a destination. So where it touches only its sender and one more account, that is
 * the destination, unless the sender pays itself and the account gains just a tip.
 */
function isDestination(address: string, { accounts, gains }: Use): boolean {
  if (accounts.size !== 2 || !accounts.has(address)) return false;
  if (gains === undefined) return true;
  const gain = gains.get(address) ?? 0n;
  const burnt = -[...gains.values()].reduce((sum, each) => sum + each, 0n);
  return gain > 0n && (burnt === 0n || (burnt > 0n && gain % PAYMENT_GAS !== 0n));
}

function creditedTwice(uses: readonly Use[]): string[] {
  const [once, twice] = [new Set<string>(), new Set<string>()];
  for (const [address, gain] of uses.flatMap(({ gains = [] }) => [...gains])) {
    if (gain > 0n) (once.has(address) ? twice : once).add(address);
  }
  return [...twice];
}
