/** Whether the value in an account matters to a transaction, and what would end a conflict on it. */
import type { Cause } from "@paradigms/shared-ledger";
import { type Change, isChanged, type Processed } from "../vm/bank.ts";
import { LOADER } from "../vm/loader.ts";
import type { Account, Svm } from "../vm/svm.ts";
import { mintIn, tokenAccountIn } from "../vm/token-account.ts";
import { rerunWith } from "./rerun.ts";

/** Adds to one number in an account. */
interface Nudge {
  apply(account: Account): Account;
  /** Set where it may reach past the number into the next field, so that a difference proves nothing. */
  readonly isGuess?: boolean;
}

const [TOKEN_AMOUNT_AT, SUPPLY_AT, WORD] = [64, 36, 8];
/** More changed numbers than this are a record that is rewritten. */
const MOST_FIELDS = 8;
const LARGE = 2n ** 61n;

const REMEDIES = {
  payer: "Use several fee payers: each transaction locks its payer for writing.",
  unchanged:
    "It is locked for writing and was not changed. If this instruction never changes it, pass it as read-only.",
  funds: "Spread the payments over several accounts, and move the funds between those separately.",
  supply: "Mint ahead into several token accounts, and transfer from those.",
  counter: "Use an account for each user, or several shards, and add them up when reading.",
  update:
    "Its value decides the outcome, so it cannot be split. Use an account for each market or user, or batch the orders.",
};

export function causesOf(
  execution: Processed,
  keys: readonly string[],
  svm: Svm,
): Record<string, Cause> {
  const touched = execution.accounts.filter(({ address }) => keys.includes(address));
  return Object.fromEntries(
    touched.map(({ address }) => [address, causeOf(execution, address, svm)]),
  );
}

export function causeOf(execution: Processed, address: string, svm: Svm): Cause {
  const change = execution.changes.find((each) => each.address === address);
  const deploys = execution.changes.some(({ after }) => after.owner.equals(LOADER));
  if (change === undefined || execution.error !== null || deploys) return { use: "unknown" };
  if (!isChanged(change)) return { use: "unknown", remedy: REMEDIES.unchanged };

  const use = useOf(execution, change, svm);
  const { before, after } = change;
  if (change === execution.changes[0]) return { use, remedy: REMEDIES.payer };
  if (use === "unknown") return { use };
  if (use === "update") return { use, remedy: REMEDIES.update };
  if (mintIn(before)) return { use, remedy: REMEDIES.supply };
  const holdsFunds = tokenAccountIn(before) !== null || before.data.equals(after.data);
  return { use, remedy: holdsFunds ? REMEDIES.funds : REMEDIES.counter };
}

/** `add` only if, from each other value, all ends as it did, but for that same difference. */
function useOf(execution: Processed, change: Change, svm: Svm): Cause["use"] {
  const { before, after, key } = change;
  if (before.data.length !== after.data.length || !before.owner.equals(after.owner))
    return "update";
  const nudges = nudgesFor(change);
  let use: Cause["use"] = nudges.length > 0 ? "add" : "unknown";
  for (const { apply, isGuess } of nudges) {
    const again = rerunWith(execution, svm, key, apply(before));
    const isSame =
      again.error === null &&
      course(again.logs) === course(execution.logs) &&
      execution.changes.every((each, at) => {
        const expected = each === change ? apply(after) : each.after;
        return !isChanged({ before: expected, after: again.after[at] ?? before });
      });
    if (!isSame && !isGuess) return "update";
    if (!isSame) use = "unknown";
  }
  return use;
}

/** Only upwards: that a balance must cover what is taken from it does not make it an update. */
function nudgesFor({ before, after }: Change): Nudge[] {
  const nudges: Nudge[] = [];
  const amountAt = tokenAccountIn(before)
    ? TOKEN_AMOUNT_AT
    : mintIn(before)
      ? SUPPLY_AT
      : undefined;
  // The lamports of wrapped SOL follow its amount.
  if (before.lamports !== after.lamports && amountAt === undefined) {
    for (const step of [1n, before.lamports + 1n, LARGE]) {
      nudges.push({ apply: (account) => ({ ...account, lamports: account.lamports + step }) });
    }
  }
  const fields = changedFields(before.data, after.data);
  if (fields.length > MOST_FIELDS) return [];
  for (const { at, width } of fields) {
    if (amountAt !== undefined && at >= amountAt && at < amountAt + WORD) {
      const held = before.data.readBigUInt64LE(amountAt);
      const steps = [1n, held + 1n, LARGE].filter((step) => held + step < 4n * LARGE);
      nudges.push(...steps.map((step) => adding(step, amountAt, WORD)));
      if (steps.length === 0) return [];
      continue;
    }
    // The layout is unknown, so a sure step stays within the bytes that changed.
    const ends = [before, after].map(({ data }) => numberAt(data, at, width));
    const top = 256n ** BigInt(width) - 1n;
    const step = ends.includes(top) ? -1n : 1n;
    const wraps = ends.includes(top) && ends.includes(0n);
    nudges.push({ ...adding(step, at, width), isGuess: wraps });
    // A cap or a threshold shows only far away. Zeros above the number are likely a part of it.
    let room = width;
    while (room < WORD && before.data[at + room] === 0 && after.data[at + room] === 0) room++;
    for (const bytes of [2, 4, WORD].filter((each) => each <= room && each >= width)) {
      nudges.push({ ...adding(256n ** BigInt(bytes) / 8n, at, bytes), isGuess: true });
    }
  }
  return nudges;
}

/** Runs of changed bytes, each no longer than a 64-bit number. */
function changedFields(before: Buffer, after: Buffer): { at: number; width: number }[] {
  const fields: { at: number; width: number }[] = [];
  for (let at = 0; at < before.length; at++) {
    if (before[at] === after[at]) continue;
    const last = fields.at(-1);
    if (last && last.at + last.width === at && last.width < WORD) last.width++;
    else fields.push({ at, width: 1 });
  }
  return fields;
}

function adding(step: bigint, at: number, width: number): Nudge {
  return {
    apply(account) {
      const [data, word] = [Buffer.from(account.data), Buffer.alloc(WORD)];
      word.writeBigUInt64LE(BigInt.asUintN(64, numberAt(data, at, width) + step));
      word.copy(data, at, 0, width);
      return { ...account, data };
    },
  };
}

function numberAt(data: Buffer, at: number, width: number): bigint {
  return Buffer.concat([data.subarray(at, at + width)], WORD).readBigUInt64LE();
}

/** The calls, events and results. A program's free text may print a balance without depending on it. */
function course(logs: readonly string[]): string {
  return logs.filter((line) => !/^Program (log:|\w+ consumed )/.test(line)).join("\n");
}
