/** Experiments: a transaction that has just run is run again, with something changed. */
import type { PublicKey } from "@solana/web3.js";
import type { Processed } from "../vm/bank.ts";
import type { Account, Svm, Verdict } from "../vm/svm.ts";

export interface Rerun extends Verdict {
  /** In the order of the execution's `changes`. */
  readonly after: readonly Account[];
}

/** With other contents in one account. It leaves the ledger as it was. */
export function rerunWith(
  { raw, changes, transaction }: Processed,
  svm: Svm,
  key: PublicKey,
  account: Account,
): Rerun {
  return svm.tentatively(() => {
    for (const change of changes) svm.setAccount(change.key, change.before);
    svm.setAccount(key, account);
    const verdict = svm.run(raw, transaction?.signatures.length ?? 0, false);
    return { ...verdict, after: changes.map((change) => svm.account(change.key)) };
  });
}
