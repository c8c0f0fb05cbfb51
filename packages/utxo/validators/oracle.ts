/** One party publishes a price, and anyone reads it. */
import { data, int, peqData, pfn, pstruct, punsafeConvertType, unit } from "@harmoniclabs/plu-ts";
import { type Input, PTransaction } from "./context.ts";
import { first, some } from "./lists.ts";
import { check } from "./terms.ts";
import { entriesOf } from "./value.ts";

const PContext = pstruct({ Context: { tx: PTransaction.type, redeemer: int } });
const PPrice = pstruct({ Inline: { price: int } });

// #region oracle
/**
 * The price lives in the datum of an output, marked by a token.
 * This script guards both spending the output and minting the token.
 */
export const oracle = pfn(
  [data, PContext.type],
  unit,
)((publisher, { tx }) => {
  const signed = some(tx.signatories, (key) => peqData.$(key).$(publisher));
  return check([[signed, "NotPublisher"]]);
});

/** Stands for anything that acts on the price. */
export const reader = pfn(
  [data, PContext.type],
  unit,
)((policy, { tx, redeemer: limit }) => {
  // Anyone can make an output with another number, but not with the token.
  const hasToken = ({ output }: Input) =>
    some(entriesOf(output.value), ({ fst }) => peqData.$(fst).$(policy));
  const { datum } = first(tx.referenceInputs, hasToken).output;
  const { price } = punsafeConvertType(datum, PPrice.type);
  return check([[price.ltEq(limit), "PriceTooHigh"]]);
});
// #endregion oracle
