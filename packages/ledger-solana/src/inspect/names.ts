/** Addresses in words. */
import { PublicKey } from "@solana/web3.js";
import type { Processed } from "../vm/bank.ts";
import { PROGRAM_NAMES } from "../vm/programs.ts";
import type { Account, Svm } from "../vm/svm.ts";
import { mintIn, tokenAccountIn } from "../vm/token-account.ts";
import type { Wallets } from "../vm/wallets.ts";
import { type Idl, matching } from "./idl.ts";
import type { Functions } from "./symbols.ts";

export class Names {
  /** By program. */
  readonly idls = new Map<string, Idl>();
  readonly functions = new Map<string, Functions>();
  /** What an IDL called each account, in the first instruction that named it. */
  readonly #roles = new Map<string, string>();
  readonly #svm: Svm;
  readonly #wallets: Wallets;
  readonly #labels = new Map(PROGRAM_NAMES);

  constructor(svm: Svm, wallets: Wallets) {
    this.#svm = svm;
    this.#wallets = wallets;
  }

  label(address: string, words: string): void {
    this.#labels.set(address, words);
  }

  learnIdl(program: string, idl: Idl): void {
    this.idls.set(program, idl);
    if (idl.errors.length > 0) this.#svm.errors.learn(program, idl.errors);
  }

  learnRoles({ calls, accounts }: Processed): void {
    for (const call of calls) {
      const instruction = matching(this.idls.get(call.program)?.instructions, call.data);
      for (const [place, { name }] of instruction?.accounts.entries() ?? []) {
        const address = accounts[call.accounts[place] ?? -1]?.address;
        if (address !== undefined && !this.#roles.has(address)) this.#roles.set(address, name);
      }
    }
  }

  /** What its owner's IDL calls an account with this data. */
  typeOf({ owner, data }: Account): string | undefined {
    return matching(this.idls.get(owner.toBase58())?.accounts, data)?.name;
  }

  /** The name of a wallet. An unknown address stays an address. */
  owner(address: string): string {
    return this.#wallets.ownerOf(address) ?? address;
  }

  account(address: string): string {
    const owner = this.#wallets.ownerOf(address);
    const known = this.#labels.get(address) ?? (owner === undefined ? owner : `${owner}'s wallet`);
    if (known !== undefined) return known;
    // An instruction may name a program by an index that the message does not have.
    if (address === "") return "account ";
    const account = this.#svm.account(new PublicKey(address));
    const token = tokenAccountIn(account);
    const short = address.slice(0, 4);
    const named = this.typeOf(account) ?? this.#roles.get(address);
    if (token === null) return `${named ?? (mintIn(account) ? "mint" : "account")} ${short}`;
    const [holder, mint] = [token.owner.toBase58(), token.mint.toBase58()];
    const who = this.#labels.get(holder) ?? this.#wallets.ownerOf(holder);
    if (who === undefined && named !== undefined) return `${named} ${short}`;
    return `${who ?? holder.slice(0, 4)}'s token account for ${this.#labels.get(mint) ?? `mint ${mint.slice(0, 4)}`}`;
  }
}
