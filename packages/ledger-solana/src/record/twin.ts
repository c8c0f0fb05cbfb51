/** A second VM on which deriving an address is free, so that no cost depends on a PDA's bump. */
import { RESERVED_ACCOUNTS } from "../blocks/reserved-accounts.ts";
import type { Processed } from "../vm/bank.ts";
import { CLUSTER_SYSVARS } from "../vm/clock.ts";
import { codeAccountOf, LOADER } from "../vm/loader.ts";
import { Svm, type Verdict } from "../vm/svm.ts";

export class Twin {
  readonly #original: Svm;
  readonly #svm = new Svm();
  /** Each is compiled when it is copied, so that is done once. */
  readonly #programs = new Set<string>();

  constructor(original: Svm) {
    this.#original = original;
    this.#svm.makeDerivationsFree();
  }

  /** Must hear of every transaction, since any may replace a program. */
  notice({ changes }: Processed): void {
    if (changes.some(({ after }) => after.owner.equals(LOADER))) this.#programs.clear();
  }

  /** A transaction that has just run on the original, from the accounts as it found them. */
  run({ raw, accounts, changes, transaction }: Processed): Verdict {
    const tables = transaction?.lookups.map(({ accountKey }) => accountKey) ?? [];
    for (const key of [...CLUSTER_SYSVARS, ...tables]) {
      this.#svm.install(key, this.#original.account(key));
    }
    for (const { key, address } of accounts) {
      if (RESERVED_ACCOUNTS.has(address) || this.#programs.has(address)) continue;
      const account =
        changes.find((each) => each.key === key)?.before ?? this.#original.account(key);
      const code = codeAccountOf(account);
      if (code) this.#svm.install(code, this.#original.account(code));
      this.#svm.install(key, account);
      if (account.executable) this.#programs.add(address);
    }
    return this.#svm.run(raw, transaction?.signatures.length ?? 0, false);
  }
}
