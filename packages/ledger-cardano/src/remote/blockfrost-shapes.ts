/** What Blockfrost must answer at each path that a fork reads, in the fields on which it relies. */
import * as v from "valibot";

const text = (pattern: RegExp) => v.pipe(v.string(), v.regex(pattern));
const HEX = v.pipe(
  text(/^[\da-f]+$/i),
  v.check((digits) => digits.length % 2 === 0),
);
const HASH = text(/^[\da-f]{64}$/);
const AMOUNT = text(/^\d+$/);
const COUNT = v.pipe(v.number(), v.safeInteger(), v.minValue(0));

const OUTPUT = {
  output_index: COUNT,
  address: text(/^[\da-z_]{50,}$/i),
  amount: v.pipe(
    v.array(v.object({ unit: text(/^(lovelace|[\da-f]{56,120})$/), quantity: AMOUNT })),
    v.someItem(({ unit }) => unit === "lovelace"),
  ),
  data_hash: v.nullable(HASH),
  inline_datum: v.nullable(HEX),
  reference_script_hash: v.nullable(text(/^[\da-f]{56}$/)),
};

const ACCOUNT = v.object({
  registered: v.optional(v.boolean()),
  active: v.boolean(),
  withdrawable_amount: AMOUNT,
  pool_id: v.nullish(text(/^pool1[\da-z]+$/)),
  drep_id: v.nullish(text(/^drep\w+$/)),
});

const SHAPES: readonly (readonly [RegExp, v.GenericSchema])[] = [
  [/^addresses\/.*\/utxos/, v.array(v.object({ ...OUTPUT, tx_hash: HASH }))],
  [/^txs\/\w+\/utxos$/, v.object({ outputs: v.array(v.object(OUTPUT)) })],
  [/^assets\/\w+\/addresses/, v.array(v.object({ address: OUTPUT.address }))],
  [/^(txs|scripts\/datum)\/\w+\/cbor$/, v.object({ cbor: HEX })],
  [/^scripts\/\w+\/cbor$/, v.object({ cbor: v.nullable(HEX) })],
  [/^scripts\/\w+$/, v.object({ type: text(/^(timelock|plutusV[123])$/i) })],
  [/^accounts\//, ACCOUNT],
  [/^governance\/dreps\//, v.object({ retired: v.boolean() })],
  [/^blocks\/latest$/, v.object({ slot: COUNT })],
];

/** Null stands for Blockfrost's own "not found". */
export function shapeAt(path: string): v.GenericSchema {
  return v.nullable(SHAPES.find(([pattern]) => pattern.test(path))?.[1] ?? v.object({}));
}
