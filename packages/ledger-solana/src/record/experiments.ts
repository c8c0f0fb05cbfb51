/** An instruction that succeeded is sent again, with another account in one place or by another signer. */
import {
  compileTransactionMessage,
  getCompiledTransactionMessageEncoder,
} from "@solana/transaction-messages";
import { PublicKey } from "@solana/web3.js";
import { isChanged, type Processed } from "../vm/bank.ts";
import { codeAccountOf } from "../vm/loader.ts";
import { COMPUTE_BUDGET_ID } from "../vm/programs.ts";
import type { Account, Svm } from "../vm/svm.ts";
import { tokenAccountIn } from "../vm/token-account.ts";
import { type Instruction, type NamedAccount, unsigned } from "../vm/transaction.ts";

/** An address that nobody uses. */
const STRANGER = new PublicKey(Buffer.alloc(32, "a stranger's own key"));
/** A program compares with a constant key in place, or in pieces of this many bytes. */
const PIECE = 4;

type Message = Parameters<typeof compileTransactionMessage>[0];
type Replace = (account: NamedAccount, instruction?: Instruction, place?: number) => NamedAccount;

/** Who else may sign: anyone, whoever an account names, or only the key in the program's code. */
export type Authority = "anyone" | "code" | "unknown" | { readonly storedIn: string };

type State = readonly (readonly [PublicKey, Account])[];

/** The VM must be as the transaction found it, and is left so. */
export class Experiments {
  /** Whether the unchanged experiment succeeds. Without that, a failure shows nothing. */
  readonly isSound: boolean;
  readonly #processed: Processed;
  readonly #svm: Svm;
  readonly #instruction: Instruction;
  #instructions: readonly Instruction[];
  /** The accounts that earlier instructions of the transaction changed. */
  #start: State;
  readonly #end: State | undefined;

  /** The instruction runs alone where it can, so that no other one is what rejects a change. */
  constructor(processed: Processed, instruction: Instruction, svm: Svm) {
    [this.#processed, this.#instruction, this.#svm] = [processed, instruction, svm];
    const { calls } = processed;
    const budget = calls.filter(({ program }) => program === COMPUTE_BUDGET_ID);
    const earlier = calls
      .slice(0, calls.indexOf(instruction))
      .filter((each) => !budget.includes(each));
    [this.#instructions, this.#start] = [[...budget, ...earlier], []];
    this.#start = (earlier.length > 0 && this.#run()) || [];
    this.#instructions = [...budget, instruction];
    this.#end = this.#run();
    if (this.#end === undefined) {
      [this.#instructions, this.#start] = [calls, []];
      this.#end = this.#run();
    }
    this.isSound = this.#end !== undefined;
  }

  /** With a copy of the account at another address. With `place`, only there, and it does not sign. */
  takesCopy({ key }: NamedAccount, place?: number): boolean {
    const replace: Replace = (account, instruction, at) => {
      if (place === undefined) return account.key === key ? asStranger(account) : account;
      const isThere = instruction === this.#instruction && at === place;
      return isThere ? { ...asStranger(account), signer: false } : account;
    };
    return Boolean(this.#run([[STRANGER, this.#account(key)]], replace));
  }

  /** A stranger sends it, and this one place keeps the signer's address. Undefined where that fails. */
  withOtherSigner(
    { key }: NamedAccount,
    place: number,
  ): { readonly changesIt: boolean } | undefined {
    const replace: Replace = (account, instruction, at) => {
      if (instruction === this.#instruction && at === place) return { ...account, signer: false };
      return account.key === key ? asStranger(account) : account;
    };
    const before = this.#account(key);
    const end = this.#run([[STRANGER, before]], replace);
    return (
      end && {
        changesIt: end.some(([each, after]) => each === key && isChanged({ before, after })),
      }
    );
  }

  /** Whether it fails once this account is as the instruction itself left it. */
  worksOnceFor(key: PublicKey): boolean {
    const after = this.#end?.find(([each]) => each === key);
    return after !== undefined && this.#account(key).data.length === 0 && !this.#run([after]);
  }

  /** Sends it as a stranger, who is given the signer's lamports and token accounts. */
  authorityOf({ key }: NamedAccount, program: string, code: Buffer): Authority {
    const svm = this.#svm;
    const holders = this.#processed.accounts.flatMap((each) => {
      const account = this.#account(each.key);
      if (account.executable || !account.data.includes(key.toBuffer())) return [];
      const rewritten = { ...account, data: replaced(account.data, key, key.toBuffer().length) };
      return { ...each, isToken: tokenAccountIn(account) !== null, rewritten };
    });
    const tokens = holders.filter(({ isToken }) => isToken);
    const succeeds = (those: typeof holders, more: State = []): boolean => {
      const state = those.map((each) => [each.key, each.rewritten] as const);
      const replace: Replace = (account) => (account.key === key ? asStranger(account) : account);
      return Boolean(this.#run([[STRANGER, this.#account(key)], ...state, ...more], replace));
    };
    if (succeeds(tokens)) return "anyone";
    const holder = holders.find((each) => !each.isToken && succeeds([...tokens, each]));
    if (holder) return { storedIn: holder.address };
    if (!holdsKey(code, key) || succeeds(holders)) return "unknown";

    const id = new PublicKey(program);
    const at = codeAccountOf(svm.account(id)) ?? id;
    const patched = { ...svm.account(at), data: replaced(svm.account(at).data, key, PIECE) };
    const original = svm.account(id);
    // LiteSVM compiles a program when its own account is written.
    const isAdmin = succeeds(holders, [
      [at, patched],
      [id, at === id ? patched : original],
    ]);
    svm.install(id, original);
    return isAdmin ? "code" : "unknown";
  }

  #account(key: PublicKey): Account {
    return this.#start.find(([each]) => each === key)?.[1] ?? this.#svm.account(key);
  }

  /** Gives the writable accounts as it leaves them, if it succeeds. */
  #run(state: State = [], replace: Replace = (account) => account): State | undefined {
    const { accounts, changes, access, transaction } = this.#processed;
    const [svm, [payer]] = [this.#svm, accounts];
    if (!transaction || !payer) return undefined;
    const metaOf = (instruction: Instruction, index: number, place: number) => {
      const given = accounts[index] ?? payer;
      const { address, signer } = replace(given, instruction, place);
      return { address, role: 2 * Number(signer) + Number(access.writes.includes(given.address)) };
    };
    const { priorityFee: _, ...limits } = transaction.config ?? {};
    const message = {
      version: transaction.version,
      feePayer: { address: replace(payer).address },
      lifetimeConstraint: { blockhash: transaction.blockhash },
      config: Object.fromEntries(Object.entries(limits).filter(([, value]) => value !== null)),
      instructions: this.#instructions.map((instruction) => ({
        programAddress: instruction.program,
        data: instruction.data,
        accounts: instruction.accounts.map((index, place) => metaOf(instruction, index, place)),
      })),
    };
    try {
      const compiled = compileTransactionMessage(message as unknown as Message);
      const raw = unsigned(Buffer.from(getCompiledTransactionMessageEncoder().encode(compiled)));
      return svm.tentatively(() => {
        for (const { key, before } of changes) svm.undoTo(key, before);
        for (const [key, account] of [...this.#start, ...state]) svm.setAccount(key, account);
        const { error } = svm.run(raw, compiled.header.numSignerAccounts, false);
        return error === null
          ? changes.map(({ key }) => [key, svm.account(key)] as const)
          : undefined;
      });
    } catch {
      // It has one account too many, or the patched program does not load.
      return undefined;
    }
  }
}

export function holdsKey(code: Buffer, key: PublicKey): boolean {
  return piecesOf(key, PIECE).every((piece) => code.includes(piece));
}

function piecesOf(key: PublicKey, size: number): Buffer[] {
  const bytes = key.toBuffer();
  return Array.from({ length: bytes.length / size }, (_, at) =>
    bytes.subarray(at * size).subarray(0, size),
  );
}

/** With the stranger's key wherever `key` stood. */
function replaced(bytes: Buffer, key: PublicKey, size: number): Buffer {
  const [copy, others] = [Buffer.from(bytes), piecesOf(STRANGER, size)];
  for (const [index, piece] of piecesOf(key, size).entries()) {
    for (let at = bytes.indexOf(piece); at >= 0; at = bytes.indexOf(piece, at + size)) {
      others[index]?.copy(copy, at);
    }
  }
  return copy;
}

function asStranger(account: NamedAccount): NamedAccount {
  return { ...account, key: STRANGER, address: STRANGER.toBase58() };
}
