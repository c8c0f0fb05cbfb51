import {
  computeAddress,
  getAddress,
  id,
  SigningKey,
  Transaction,
  type TransactionLike,
  type TransactionRequest,
} from "ethers";
import { CHAIN_ID, PRICES } from "./hardhat-node.ts";

export class Account {
  readonly address: string;
  readonly key: SigningKey;

  /** Anyone who knows the seed can derive the key. */
  constructor(seed: string) {
    this.key = new SigningKey(id(seed));
    this.address = computeAddress(this.key);
  }

  /** With the ledger's chain id and prices. */
  sign(request: TransactionRequest, nonce: number): string {
    return this.signAsItIs({
      type: 2,
      chainId: CHAIN_ID,
      nonce,
      maxFeePerGas: PRICES.baseFee + PRICES.priorityFee,
      maxPriorityFeePerGas: PRICES.priorityFee,
      ...request,
    });
  }

  signAsItIs(request: TransactionRequest): string {
    const transaction = Transaction.from(request as TransactionLike);
    transaction.signature = this.key.sign(transaction.unsignedHash);
    return transaction.serialized;
  }
}

/** Names and their accounts, both ways. */
export class Accounts {
  readonly #accounts = new Map<string, Account>();
  readonly #names = new Map<string, string>();
  readonly #enrolled = new Set<string>();
  readonly #enrolledInOrder: string[] = [];
  readonly #secret: string;

  /** Without a secret, anyone can derive the keys, so they are fit for an embedded chain only. */
  constructor(secret = "") {
    this.#secret = secret;
  }

  account(name: string): Account {
    const known = this.#accounts.get(name);
    if (known !== undefined) return known;
    // JSON escapes a lone surrogate, which has no UTF-8 form to hash.
    const account = new Account(`${this.#secret}player ${JSON.stringify(name)}`);
    this.#accounts.set(name, account);
    this.label(account.address, name);
    return account;
  }

  address(name: string): string {
    return this.account(name).address;
  }

  label(address: string, name: string): void {
    this.#names.set(address.toLowerCase(), name);
  }

  /** An unknown address stays an address. */
  name(address: string): string {
    return this.#names.get(address.toLowerCase()) ?? getAddress(address);
  }

  shortName(address: string): string {
    return this.#names.get(address.toLowerCase()) ?? abbreviate(address);
  }

  /** Returns those who are new. */
  enrol(names: readonly string[]): string[] {
    const newcomers = [...new Set(names)].filter((name) => !this.#enrolled.has(name));
    for (const name of newcomers) {
      this.#enrolled.add(name);
      this.#enrolledInOrder.push(name);
    }
    return newcomers;
  }

  /** Returns what strikes off everyone who enrols from here on. */
  checkpoint(): () => void {
    const { length } = this.#enrolledInOrder;
    return () => {
      for (const name of this.#enrolledInOrder.splice(length)) this.#enrolled.delete(name);
    };
  }
}

export function abbreviate(hex: string): string {
  return hex.length > 14 ? `${hex.slice(0, 6)}…${hex.slice(-4)}` : hex;
}
