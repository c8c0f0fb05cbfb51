/** Experiments: a transaction that has just run is run again, with something changed. */
import { PublicKey } from "@solana/web3.js";
import type { Processed } from "../vm/bank.ts";
import type { Account, Svm, Verdict } from "../vm/svm.ts";

export interface Rerun extends Verdict {
  /** In the order of the execution's `changes`. */
  readonly after: readonly Account[];
}

/** An address that nobody uses. */
const STRANGER = new PublicKey(Buffer.alloc(32, "a stranger "));

/** With other contents in one account. It leaves the ledger as it was. */
export function rerunWith(
  { raw, changes, transaction }: Processed,
  svm: Svm,
  key: PublicKey,
  account: Account,
  bytes = raw,
): Rerun {
  return svm.tentatively(() => {
    for (const change of changes) svm.setAccount(change.key, change.before);
    svm.setAccount(key, account);
    const verdict = svm.run(bytes, transaction?.signatures.length ?? 0, false);
    return { ...verdict, after: changes.map((change) => svm.account(change.key)) };
  });
}

/** Whether it still succeeds when it names a copy of an account, at another address. */
export function takesCopy(execution: Processed, svm: Svm, key: PublicKey): boolean {
  const at = execution.raw.indexOf(key.toBuffer());
  if (at < 0 || !execution.transaction?.keys.some((each) => each.equals(key))) return false;
  const bytes = Buffer.from(execution.raw);
  bytes.set(STRANGER.toBytes(), at);
  const held = execution.changes.find((each) => each.key.equals(key))?.before ?? svm.account(key);
  return rerunWith(execution, svm, STRANGER, held, bytes).error === null;
}
