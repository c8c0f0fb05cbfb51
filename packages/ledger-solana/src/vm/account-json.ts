/** An account as a node gives it, and as `solana account --output json` writes it. */
import { InputError, isJsonObject } from "@paradigms/shared-ledger";
import { getBase58Encoder } from "@solana/codecs";
import { PublicKey } from "@solana/web3.js";
import type { Account } from "./svm.ts";

/** `data` may also be bytes. Without `lamports`, it gets what `rentOf` asks for its size. */
export function accountFrom(given: unknown, rentOf?: (bytes: number) => bigint): Account {
  const fields = isJsonObject(given) && "account" in given ? given.account : given;
  if (!isJsonObject(fields) || !["owner", "data", "lamports"].some((name) => name in fields)) {
    throw new InputError("an account must be { owner, data, lamports }.");
  }
  const data = bytesOf(fields.data);
  if (fields.space !== undefined && fields.space !== data.length) {
    throw new InputError(`the account has ${data.length} of its ${fields.space} bytes of data.`);
  }
  const { lamports = rentOf?.(data.length), owner = PublicKey.default, executable } = fields;
  if (!/^\d+$/.test(String(lamports)) || BigInt(String(lamports)) >= 2n ** 64n) {
    throw new InputError(`an account's "lamports" must be a whole number from 0 to 2^64 - 1.`);
  }
  return {
    lamports: BigInt(String(lamports)),
    data,
    owner: addressIn(owner, `an account's "owner"`),
    executable: executable === true,
  };
}

export function addressIn(text: unknown, what: string): PublicKey {
  try {
    return new PublicKey(String(text));
  } catch {
    throw new InputError(`${what} must be an address in base58.`);
  }
}

function bytesOf(data: unknown = new Uint8Array()): Buffer {
  if (ArrayBuffer.isView(data)) {
    return Buffer.from(new Uint8Array(data.buffer, data.byteOffset, data.byteLength));
  }
  const [text, encoding] = Array.isArray(data) ? data : [];
  if (encoding === "base64" && /^[A-Za-z0-9+/]*=*$/.test(text)) return Buffer.from(text, "base64");
  if (encoding === "base58" && /^[1-9A-HJ-NP-Za-km-z]*$/.test(text)) {
    return Buffer.from(getBase58Encoder().encode(text));
  }
  throw new InputError(`an account's "data" must be bytes, or [text, "base64"].`);
}
