import { type Block, countOf, InputError, isJsonObject } from "@paradigms/shared-ledger";
import { listIn, parseCbor } from "./cbor.ts";
import { blockOf, type Transaction } from "./summary.ts";
import { blake2b256, outputUse, scriptSteps } from "./transaction.ts";

type Json = Readonly<Record<string, unknown>>;

/** Mainnet allows 16 KiB. */
const MAX_HEX_LENGTH = 2 ** 20;

/** A row of Koios's `blocks`, with `transactions` added: the CBOR of each, in block order. */
export function isKoiosBlock(content: unknown): content is Json {
  return isJsonObject(content) && "block_height" in content && "abs_slot" in content;
}

export function readKoiosBlock({ block_height, abs_slot, hash, transactions }: Json): Block {
  if (!Array.isArray(transactions)) {
    throw new InputError("a block from Koios without its transactions. Read it with --rpc.");
  }
  const head = { number: countOf(block_height), slot: countOf(abs_slot), hash };
  return blockOf(head, transactions, readTransaction);
}

/** `[body, witnesses, valid, metadata]`, or before Alonzo without `valid`. */
function readTransaction(hex: unknown): Transaction {
  const bytes = Buffer.from(
    typeof hex === "string" && hex.length < MAX_HEX_LENGTH ? hex : "",
    "hex",
  );
  const [body, witnesses, valid] = listIn(parseCbor(bytes)) ?? [];
  if (body === undefined) throw new InputError("not a Cardano transaction.");
  const id = blake2b256(bytes.subarray(body.start, body.end)).toString("hex");
  return { use: outputUse(id, body, valid?.value === false), steps: scriptSteps(witnesses) };
}
