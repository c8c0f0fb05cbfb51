import type { Access } from "@paradigms/shared-ledger";

/** An account as `prestateTracer` gives it. Nodes leave out a field that is zero or unchanged. */
interface TracedAccount {
  readonly balance?: number | string;
  readonly nonce?: number | string;
  readonly code?: string;
  readonly codeHash?: string;
  readonly storage?: Readonly<Record<string, string>>;
}

/** One transaction's trace by `prestateTracer`: every account that it touched, by address. */
export type Prestate = Readonly<Record<string, TracedAccount>>;

/** The same with `diffMode`: only what changed. */
export interface StateDiff {
  readonly pre: Prestate;
  readonly post: Prestate;
}

/** A key is `ADDRESS/PART` in lower case. The part is `balance`, `nonce`, `code` or a slot. */
export function stateKey(address: string, part: string): string {
  return `${address}/${part}`.toLowerCase();
}

export function parseStateKey(key: string): { address: string; part: string } {
  const [address = "", part = ""] = key.split("/");
  return { address, part };
}

const FIELDS = ["balance", "nonce", "code"] as const;
/** The hash of no code, and the zeros that mark an account that does not exist. */
const NO_CODE = /^0x(0*|c5d2460186f7233c927e7db2dcc703c0e500b653ca82273b7bfad8045d85a470)$/i;

/**
 * What one transaction read and wrote. The two lists share no key.
 *
 * Fees can be credited in any order, so the balance, nonce and code of `feeRecipient` are left out.
 */
export function accessOf(prestate: Prestate, diff: StateDiff, feeRecipient?: string): Access {
  return accessFrom(touchedKeys(prestate), changedKeys(diff), feeRecipient ? [feeRecipient] : []);
}

export function accessFrom(
  touched: readonly string[],
  changed: readonly string[],
  feeRecipients: readonly string[],
): Access {
  const fees = feeRecipients.flatMap((address) => FIELDS.map((each) => stateKey(address, each)));
  const writes = new Set(changed);
  for (const key of fees) writes.delete(key);
  const reads = touched.filter((key) => !writes.has(key) && !fees.includes(key));
  return { reads, writes: [...writes] };
}

/** The trace does not say which of an account's fields was used, so all three count. */
export function touchedKeys(prestate: Prestate): string[] {
  const keys: string[] = [];
  for (const [address, { storage }] of Object.entries(prestate)) {
    for (const field of FIELDS) keys.push(stateKey(address, field));
    for (const slot in storage) keys.push(stateKey(address, slot));
  }
  return keys;
}

/** Some nodes repeat fields that did not change, so values are compared. A key may be listed twice. */
export function changedKeys({ pre, post }: StateDiff): string[] {
  const keys: string[] = [];
  for (const [address, { storage }] of Object.entries(pre)) {
    const deleted = !Object.hasOwn(post, address);
    if (deleted) for (const field of FIELDS) keys.push(stateKey(address, field));
    // A slot that was set to zero shows only here.
    for (const slot in storage) {
      if (differ(storage[slot], post[address]?.storage?.[slot])) keys.push(stateKey(address, slot));
    }
  }
  for (const [address, after] of Object.entries(post)) {
    const before = pre[address] ?? {};
    for (const field of ["balance", "nonce"] as const) {
      if (after[field] != null && differ(before[field], after[field]))
        keys.push(stateKey(address, field));
    }
    if (changesCode(before, after)) keys.push(stateKey(address, "code"));
    for (const slot in after.storage) {
      if (differ(before.storage?.[slot], after.storage[slot])) keys.push(stateKey(address, slot));
    }
  }
  return keys;
}

/** A balance, a nonce or a slot's value, in any spelling. What is left out is zero. */
export function quantityOf(value: unknown): bigint | undefined {
  if (value == null || value === "0x") return 0n;
  if (typeof value === "number") return Number.isInteger(value) ? BigInt(value) : undefined;
  return typeof value === "string" && /^(0x[\da-f]{1,64}|\d{1,78})$/i.test(value)
    ? BigInt(value)
    : undefined;
}

function differ(before: unknown, after: unknown): boolean {
  return (quantityOf(before) ?? before) !== (quantityOf(after) ?? after);
}

function changesCode(before: TracedAccount, after: TracedAccount): boolean {
  const { code, codeHash } = after;
  if (code == null && (codeHash == null || /^0x0*$/.test(codeHash))) return false;
  if (code != null && before.code != null) return code.toLowerCase() !== before.code.toLowerCase();
  if (codeHash != null && before.codeHash != null && hasCode(after))
    return differ(before.codeHash, codeHash);
  return hasCode(before) || hasCode(after);
}

export function hasCode({ code, codeHash }: TracedAccount): boolean {
  return (code ?? "").length > 2 || !NO_CODE.test(codeHash ?? "0x");
}

export function isSlot(key: string): boolean {
  return key.includes("/0x");
}
