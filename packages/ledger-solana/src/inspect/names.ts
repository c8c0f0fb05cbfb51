/** Addresses in words. */
import { PublicKey } from "@solana/web3.js";
import { PROGRAM_NAMES } from "../vm/programs.ts";
import type { Svm } from "../vm/svm.ts";
import { mintIn, tokenAccountIn } from "../vm/token-account.ts";
import type { Wallets } from "../vm/wallets.ts";

export class Names {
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
    if (token === null) return `${mintIn(account) ? "mint" : "account"} ${address.slice(0, 4)}`;
    const [holder, mint] = [token.owner.toBase58(), token.mint.toBase58()];
    const who = this.#labels.get(holder) ?? this.#wallets.ownerOf(holder) ?? holder.slice(0, 4);
    return `${who}'s token account for ${this.#labels.get(mint) ?? `mint ${mint.slice(0, 4)}`}`;
  }
}
