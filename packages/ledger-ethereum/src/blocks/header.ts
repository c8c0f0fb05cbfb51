import { countOf, InputError, isJsonObject } from "@paradigms/shared-ledger";
import { type Part, partOf } from "./part.ts";

type Json = Readonly<Record<string, unknown>>;

export const ADDRESS: RegExp = /^0x[0-9a-f]{40}$/i;

export function isHeader(content: unknown): content is Json {
  return isJsonObject(content) && "parentHash" in content;
}

export function isReceipt(content: unknown): content is Json {
  return (
    (isJsonObject(content) && "cumulativeGasUsed" in content) ||
    (isJsonObject(content) && "gasUsed" in content && "transactionHash" in content)
  );
}

/** What `eth_getBlockByNumber` gives, with whole transactions or their hashes. */
export function readHeader({ transactions, miner, number, hash }: Json): Part {
  if (!Array.isArray(transactions)) {
    throw new InputError("an Ethereum header without its transactions. Save eth_getBlockByNumber.");
  }
  const address = addressIn(miner);
  const hashes = transactions.map((each: unknown) => (isJsonObject(each) ? each.hash : each));
  return partOf("header", hashes, address, {
    miner: address[0],
    number: countOf(number),
    blockHash: hashIn(hash),
  });
}

/** What `eth_getBlockReceipts` gives. */
export function readReceipts(given: readonly unknown[]): Part {
  const receipts = given
    .map((receipt, index) => {
      const fields: Json = isJsonObject(receipt) ? receipt : {};
      const gas = countOf(fields.gasUsed);
      if (gas === undefined)
        throw new InputError(`receipt ${index}: "gasUsed" is missing or malformed.`);
      return { fields, gas, place: countOf(fields.transactionIndex ?? fields.index) ?? index };
    })
    .sort((a, b) => a.place - b.place);
  const first = receipts[0]?.fields;
  const hashes = receipts.map(({ fields }) => fields.transactionHash ?? fields.hash);
  return partOf("receipts", hashes, addressIn(first?.from), {
    gas: receipts.map(({ gas }) => gas),
    number: countOf(first?.blockNumber),
    blockHash: hashIn(first?.blockHash),
  });
}

function addressIn(value: unknown): string[] {
  return typeof value === "string" && ADDRESS.test(value) ? [value.toLowerCase()] : [];
}

function hashIn(value: unknown): string | undefined {
  return typeof value === "string" ? value.slice(0, 66).toLowerCase() : undefined;
}
