/** A VM that takes on the state which an execution captured. */
import { PublicKey } from "@solana/web3.js";
import { RESERVED_ACCOUNTS } from "../blocks/reserved-accounts.ts";
import type { Processed } from "../vm/bank.ts";
import { CLUSTER_SYSVARS } from "../vm/clock.ts";
import { SolanaLedger } from "../vm/ledger.ts";
import { codeAccountOf, LOADER, NATIVE_LOADER, PROGRAM_DATA_HEADER_SIZE } from "../vm/loader.ts";
import { type Account, NO_ACCOUNT } from "../vm/svm.ts";
import type { CapturedAccount, SolanaExecution } from "./execution.ts";

const KEPT_SYSVARS = new Set(CLUSTER_SYSVARS.map(String));

export class Replay {
  readonly ledger = new SolanaLedger();
  /** What is in the VM now, by key. A program is compiled when it is written, so that is done once. */
  readonly #installed = new Map<string, CapturedAccount>();
  readonly #code = new Map<string, Buffer>();

  /** With free derivations, no cost depends on a PDA's bump. */
  constructor({ freeDerivations = false } = {}) {
    if (freeDerivations) this.ledger.svm.makeDerivationsFree();
    this.ledger.svm.keepWholeLogs();
  }

  /** Afterwards the VM is as the transaction found it. */
  run({ transaction, accounts }: SolanaExecution): Processed {
    const { svm, bank } = this.ledger;
    const given = new Map(accounts.map((each) => [each.key, each]));
    for (const [key, { executable, data }] of this.#installed) {
      const isCode = executable || data.length > 2 ** 15;
      if (!given.has(key) && !isCode) this.#install(key, undefined);
    }
    // A program's code must be there before the account that points to it.
    const changed = accounts.filter((each) => !each.executable && this.#install(each.key, each));
    for (const program of accounts.filter((each) => each.executable)) {
      const at =
        program.data.length === 48 && Buffer.from(program.data, "base64").toString("base64", 4);
      if (changed.some(({ key }) => key === at)) this.#installed.delete(program.key);
      this.#install(program.key, program);
    }
    const raw = Buffer.from(transaction, "base64");
    const execute = (): Processed =>
      svm.tentatively(() => bank.execute(raw, { unsigned: true, anyBlockhash: true }));
    const first = execute();
    // What was kept for its size may be gone from the suite's VM, and is known only by now.
    const gone = first.accounts
      .map(({ key }) => key.toBuffer().toString("base64"))
      .filter((key) => !given.has(key) && this.#install(key, undefined));
    const processed = gone.length > 0 ? execute() : first;
    if (processed.changes.some(({ after }) => after.owner.equals(LOADER))) {
      for (const [key, each] of this.#installed) if (each.executable) this.#installed.delete(key);
    }
    return processed;
  }

  /** The same buffer for as long as the program stays. Empty for any other account. */
  codeOf(address: string): Buffer {
    return this.#code.get(address) ?? NO_ACCOUNT.data;
  }

  /** Gives whether that changed anything. */
  #install(text: string, captured: CapturedAccount | undefined): boolean {
    const old = this.#installed.get(text);
    const isSame = (["lamports", "owner", "data"] as const).every(
      (each) => old?.[each] === captured?.[each],
    );
    if (isSame) return false;
    if (captured) this.#installed.set(text, captured);
    else this.#installed.delete(text);
    const { svm } = this.ledger;
    const key = new PublicKey(Buffer.from(text, "base64"));
    const [address, account] = [key.toBase58(), captured ? decoded(captured) : NO_ACCOUNT];
    const isOurs = RESERVED_ACCOUNTS.has(address) || account.owner.equals(NATIVE_LOADER);
    if (KEPT_SYSVARS.has(address) ? !captured : isOurs) return false;
    svm.install(key, account);
    const at = codeAccountOf(account);
    if (at) this.#code.set(address, svm.account(at).data.subarray(PROGRAM_DATA_HEADER_SIZE));
    else if (account.executable) this.#code.set(address, account.data);
    return true;
  }
}

function decoded({ lamports, owner, executable, data }: CapturedAccount): Account {
  return {
    lamports: BigInt(lamports),
    owner: new PublicKey(Buffer.from(owner, "base64")),
    executable,
    data: Buffer.from(data, "base64"),
  };
}
