import { SimpleStateManager } from "@ethereumjs/statemanager";
import { Account, type Address, bigIntToUnpaddedBytes, KECCAK256_NULL } from "@ethereumjs/util";
import { getBytes, keccak256 } from "ethers";
import { stateKey } from "../../blocks/access.ts";
import type { StateSource } from "../execution.ts";

const MOST_CODES_KEPT = 256;
const codes = new Map<string, { readonly bytes: Uint8Array; readonly hash: Uint8Array }>();

export function hexOf(bytes: Uint8Array): string {
  return `0x${Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("hex")}`;
}

const hexes = new WeakMap<Uint8Array, string>();

/** The same, and quick for code that has run before. */
export function hexOfCode(bytes: Uint8Array): string {
  const hex = hexes.get(bytes) ?? hexOf(bytes);
  hexes.set(bytes, hex);
  return hex;
}

/** A replay's writes, over a source that it only reads. */
export class ReplayState extends SimpleStateManager {
  /** An impersonated contract must pass for an account without code until its call begins. */
  disguised: string | undefined;
  #source: StateSource = () => Promise.reject(new Error("A replay has no state yet."));

  reset(source: StateSource): void {
    this.#source = source;
    this.accountStack = [new Map()];
    this.codeStack = [new Map()];
    this.storageStack = [new Map()];
  }

  override async getAccount(address: Address): Promise<Account | undefined> {
    const hex = address.toString();
    const isWritten = this.topAccountStack().has(hex);
    const account = isWritten ? await super.getAccount(address) : await this.#read(hex);
    if (account === undefined) return undefined;
    if (hex === this.disguised) account.codeHash = KECCAK256_NULL;
    else if (!this.topCodeStack().has(hex)) account.codeHash = (await this.#code(hex)).hash;
    return isWritten || !account.isEmpty() ? account : undefined;
  }

  override async getCode(address: Address): Promise<Uint8Array> {
    const hex = address.toString();
    return this.topCodeStack().get(hex) ?? (await this.#code(hex)).bytes;
  }

  override async getStorage(address: Address, slot: Uint8Array): Promise<Uint8Array> {
    const written = this.topStorageStack().get(`${address}_${hexOf(slot)}`);
    if (written !== undefined) return written;
    const value = await this.#source(stateKey(address.toString(), hexOf(slot)));
    return bigIntToUnpaddedBytes(BigInt(value));
  }

  /** The last value of all that was written, changed or not, by state key. */
  written(): Map<string, string> {
    const values = new Map<string, string>();
    for (const [address, account] of this.topAccountStack()) {
      values.set(stateKey(address, "balance"), `0x${(account?.balance ?? 0n).toString(16)}`);
      values.set(stateKey(address, "nonce"), `0x${(account?.nonce ?? 0n).toString(16)}`);
    }
    for (const [address, code] of this.topCodeStack()) {
      values.set(stateKey(address, "code"), hexOf(code));
    }
    for (const [place, value] of this.topStorageStack()) {
      values.set(place.replace("_", "/"), value.length === 0 ? "0x0" : hexOf(value));
    }
    return values;
  }

  async #read(address: string): Promise<Account> {
    const [nonce, balance] = await Promise.all([
      this.#source(stateKey(address, "nonce")),
      this.#source(stateKey(address, "balance")),
      this.#code(address),
    ]);
    return new Account(BigInt(nonce), BigInt(balance));
  }

  async #code(address: string): Promise<{ bytes: Uint8Array; hash: Uint8Array }> {
    const hex = await this.#source(stateKey(address, "code"));
    const known = codes.get(hex);
    if (known !== undefined) return known;
    const bytes = new Uint8Array(Buffer.from(hex.slice(2), "hex"));
    const code = { bytes, hash: getBytes(keccak256(bytes)) };
    if (codes.size === MOST_CODES_KEPT) codes.clear();
    codes.set(hex, code);
    hexes.set(bytes, hex);
    return code;
  }
}
