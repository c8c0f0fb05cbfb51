import { blake2b } from "@noble/hashes/blake2.js";
import { InputError, limitAccesses } from "@paradigms/shared-ledger";
import type { OutputReference, OutputUse } from "./access.ts";
import { bytesIn, entriesIn, type Item, listIn, numberIn } from "./cbor.ts";

// The keys of a transaction's body and witnesses, the same in every era since they came in.
const INPUTS = 0;
const OUTPUTS = 1;
const COLLATERAL = 13;
const COLLATERAL_RETURN = 16;
const REFERENCE_INPUTS = 18;
const REDEEMERS = 5;
const HASH_BYTES = 32;

export function outputUse(id: string, body: Item, failed: boolean): OutputUse {
  const fields = fieldsOf(body);
  const outputs = listIn(fields?.get(OUTPUTS))?.length;
  if (fields === undefined || !fields.has(INPUTS) || outputs === undefined) {
    throw new InputError("its body lacks inputs or outputs.");
  }
  limitAccesses(outputs);
  return {
    id,
    inputs: references(fields.get(INPUTS)),
    referenceInputs: references(fields.get(REFERENCE_INPUTS)),
    collateral: references(fields.get(COLLATERAL)),
    outputs,
    failed: failed ? { returnsCollateral: fields.has(COLLATERAL_RETURN) } : undefined,
  };
}

/** The CPU steps that its scripts declare and pay for. Zero where it runs none. */
export function scriptSteps(witnesses: Item | undefined): number {
  const field = fieldsOf(witnesses)?.get(REDEEMERS);
  // Conway also allows a map. Either way, a redeemer ends with its `[memory, steps]`.
  const redeemers = entriesIn(field)?.map(([, value]) => value) ?? listIn(field) ?? [];
  return redeemers.reduce((sum, redeemer) => {
    const steps = numberIn(listIn(listIn(redeemer)?.at(-1))?.[1]);
    if (steps === undefined) throw new InputError("a redeemer has no execution units.");
    return sum + steps;
  }, 0);
}

export function blake2b256(bytes: Uint8Array): Buffer {
  return Buffer.from(blake2b(bytes, { dkLen: HASH_BYTES }));
}

function fieldsOf(item: Item | undefined): Map<number | undefined, Item> | undefined {
  const entries = entriesIn(item);
  return entries && new Map(entries.map(([key, value]) => [numberIn(key), value]));
}

function references(field: Item | undefined): OutputReference[] {
  if (field === undefined) return [];
  const list = listIn(field);
  if (list === undefined) throw new InputError("its inputs are not a list.");
  return list.map((input) => {
    const [hash, index] = listIn(input) ?? [];
    const [bytes, outputIndex] = [bytesIn(hash), numberIn(index)];
    if (bytes?.length !== HASH_BYTES || outputIndex === undefined) {
      throw new InputError("an input is not a transaction id and an index.");
    }
    return { txHash: Buffer.from(bytes).toString("hex"), outputIndex };
  });
}
