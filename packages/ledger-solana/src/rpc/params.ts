/** A request's parameters, checked. A bad one fails as it does on Agave. */
import { RpcFailure } from "@paradigms/shared-ledger/server";
import { getBase58Decoder, getBase58Encoder } from "@solana/codecs";
import { PublicKey } from "@solana/web3.js";

export type Config = Readonly<Record<string, unknown>>;
export type Methods = Record<string, (...params: unknown[]) => unknown>;

/** Decoding base58 takes time in the square of the length. This is enough for any transaction. */
const LONGEST_BASE58 = 5_600;

export function invalid(message: string): RpcFailure {
  return new RpcFailure(-32602, message);
}

export function keyIn(param: unknown): PublicKey {
  if (typeof param !== "string") throw invalid("Invalid params: expected an address.");
  const bytes = bytesIn(param);
  if (bytes.length !== 32) throw invalid("Invalid param: WrongSize");
  return new PublicKey(bytes);
}

export function signatureIn(param: unknown): string {
  if (bytesIn(param).length !== 64) throw invalid("Invalid param: WrongSize");
  return String(param);
}

export function wholeIn(param: unknown): number {
  if (typeof param === "number" && Number.isInteger(param) && param >= 0 && param < 2 ** 64) {
    return param;
  }
  throw invalid("Invalid params: expected a whole number.");
}

export function listIn(param: unknown, most: number): unknown[] {
  if (!Array.isArray(param)) throw invalid("Invalid params: expected a list.");
  if (param.length > most) throw invalid(`Too many inputs provided; max ${most}`);
  return param;
}

export function bytesIn(text: unknown, encoding: unknown = "base58"): Buffer {
  if (typeof text !== "string") throw invalid("Invalid params: expected a string.");
  if (encoding === "base64") return Buffer.from(text, "base64");
  if (encoding !== "base58") throw invalid(`unsupported encoding: ${encoding}`);
  if (text.length > LONGEST_BASE58 || /[^1-9A-HJ-NP-Za-km-z]/.test(text)) {
    throw invalid("Invalid param: Invalid");
  }
  return Buffer.from(getBase58Encoder().encode(text));
}

export function base58(bytes: Uint8Array): string {
  return getBase58Decoder().decode(bytes);
}

export function atSlot(slot: number, value: unknown): object {
  return { context: { slot }, value };
}
