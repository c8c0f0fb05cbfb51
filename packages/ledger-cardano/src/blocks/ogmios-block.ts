import { type Block, countOf, InputError, isJsonObject } from "@paradigms/shared-ledger";
import type { OutputReference } from "./access.ts";
import { byron, laterEra } from "./eras.ts";
import { blockOf, type Transaction } from "./summary.ts";

const ERAS: readonly unknown[] = ["shelley", "allegra", "mary", "alonzo", "babbage", "conway"];

/** The result of `nextBlock`, or the block in it. */
export function isOgmiosBlock(content: unknown): boolean {
  if (!isJsonObject(content)) return false;
  return (
    "direction" in content || "RollForward" in content || ("era" in content && "height" in content)
  );
}

/** A rollback, or the result of `findIntersection`. */
export function isOgmiosAside(content: unknown): boolean {
  return isJsonObject(content) && (content.direction === "backward" || "intersection" in content);
}

export function readOgmiosBlock(content: unknown): Block {
  const reply = isJsonObject(content) ? content : {};
  if ("RollForward" in reply) {
    throw new InputError("a block from Ogmios 5, which is not read. Use Ogmios 6 or later.");
  }
  const block = "direction" in reply ? reply.block : reply;
  if (!isJsonObject(block)) {
    throw new InputError("a rollback from Ogmios, not a block. Save the next reply to nextBlock.");
  }
  const { era, height, slot, id, transactions = [] } = block;
  if (era === "byron") throw byron();
  if (!ERAS.includes(era))
    throw laterEra(typeof era === "string" ? JSON.stringify(era.slice(0, 20)) : "that it is of");
  const head = { number: countOf(height), slot: countOf(slot), hash: id };
  return blockOf(head, listOf(transactions, "transactions"), readTransaction);
}

function readTransaction(transaction: unknown): Transaction {
  if (!isJsonObject(transaction) || typeof transaction.id !== "string") throw malformed("id");
  const {
    id,
    spends,
    inputs,
    references = [],
    collaterals = [],
    outputs = [],
    redeemers = [],
  } = transaction;
  const returnsCollateral = transaction.collateralReturn != null;
  // Ogmios 6.0 gives the redeemers by purpose, and later versions as a list.
  const steps = (
    isJsonObject(redeemers) ? Object.values(redeemers) : listOf(redeemers, "redeemers")
  ).map((each) => {
    const cpu =
      isJsonObject(each) && isJsonObject(each.executionUnits)
        ? countOf(each.executionUnits.cpu)
        : undefined;
    if (cpu === undefined) throw malformed("executionUnits");
    return cpu;
  });
  return {
    use: {
      id,
      inputs: referencesOf(inputs, "inputs"),
      referenceInputs: referencesOf(references, "references"),
      collateral: referencesOf(collaterals, "collaterals"),
      outputs: listOf(outputs, "outputs").length,
      failed: spends === "collaterals" ? { returnsCollateral } : undefined,
    },
    steps: steps.reduce((sum, each) => sum + each, 0),
  };
}

function referencesOf(value: unknown, field: string): OutputReference[] {
  return listOf(value, field).map((each) => {
    if (!isJsonObject(each) || !isJsonObject(each.transaction)) throw malformed(field);
    const [txHash, outputIndex] = [each.transaction.id, countOf(each.index)];
    if (typeof txHash !== "string" || outputIndex === undefined) throw malformed(field);
    return { txHash, outputIndex };
  });
}

function listOf(value: unknown, field: string): readonly unknown[] {
  if (Array.isArray(value)) return value;
  throw malformed(field);
}

function malformed(field: string): InputError {
  return new InputError(`Ogmios's "${field}" is missing or malformed.`);
}
