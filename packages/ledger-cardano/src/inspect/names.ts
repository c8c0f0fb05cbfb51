/** Outputs, scripts and tokens in words. */
import { getAddressDetails, type UTxO } from "@lucid-evolution/lucid";
import type { Redeemer } from "../decoded-transaction.ts";
import type { Accounts } from "../vm/accounts.ts";
import { constructorOf } from "./script-runs.ts";

const HASH_DIGITS = 56;
const TOKENS_SHOWN = 2;

export class Names {
  readonly #accounts: Accounts;
  readonly #labels = new Map<string, string>();

  constructor(accounts: Accounts) {
    this.#accounts = accounts;
  }

  /** `target` is an address, a script's hash, a policy id or a token's unit. */
  label(target: string, words: string): void {
    this.#labels.set(target, words);
    if (/^[0-9a-f]+$/.test(target)) return;
    const { paymentCredential, stakeCredential } = getAddressDetails(target);
    const { hash = target } = paymentCredential ?? stakeCredential ?? {};
    if (!this.#labels.has(hash)) this.#labels.set(hash, words);
  }

  /** A script or a key, by its hash. */
  credential(hash: string): string {
    const owner = this.#accounts.nameOf(hash);
    return this.#labels.get(hash) ?? (owner === hash ? `script ${short(hash)}` : owner);
  }

  /** `constructor 2` */
  redeemer({ data }: Redeemer): string {
    const index = constructorOf(data);
    if (index !== undefined) return `constructor ${index}`;
    return data.length > 16 ? `${data.slice(0, 16)}…` : data;
  }

  /** `alice's coin`, `the pool's output with GOLD and SILVER`. */
  output({ address, assets, scriptRef }: UTxO): string {
    const hash = getAddressDetails(address).paymentCredential?.hash ?? "";
    const [label, owner] = [
      this.#labels.get(address) ?? this.#labels.get(hash),
      this.#accounts.nameOf(address),
    ];
    const tokens = Object.keys(assets).filter((unit) => unit !== "lovelace");
    const isWallet = owner !== address;
    const kind = scriptRef
      ? "reference script"
      : isWallet && tokens.length === 0
        ? "coin"
        : "output";
    const name =
      label || isWallet ? `${label ?? owner}'s ${kind}` : `an ${kind} at …${address.slice(-6)}`;
    if (tokens.length === 0) return name.replace(/^an ref/, "a ref");
    const shown = tokens.slice(0, TOKENS_SHOWN).map((unit) => this.#token(unit));
    const more = tokens.length - shown.length;
    return `${name} with ${more > 0 ? `${shown.join(", ")} and ${more} more` : shown.join(" and ")}`;
  }

  #token(unit: string): string {
    const [policy, name] = [unit.slice(0, HASH_DIGITS), unit.slice(HASH_DIGITS)];
    return (
      this.#labels.get(unit) ??
      readableName(unit) ??
      this.#labels.get(policy) ??
      `token ${short(name || policy)}`
    );
  }
}

/** A token's name, where that is text. */
export function readableName(unit: string): string | undefined {
  const text = Buffer.from(unit.slice(HASH_DIGITS), "hex").toString("latin1");
  return /^[ -~]+$/.test(text) ? text : undefined;
}

export function short(hash: string): string {
  return hash.slice(0, 4);
}
