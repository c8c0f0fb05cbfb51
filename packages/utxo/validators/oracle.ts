/** One party publishes a price, and anyone reads it. */
import {
  data,
  int,
  PMaybe,
  pBSToData,
  pByteString,
  peqData,
  pfn,
  pmatch,
  pstruct,
  punsafeConvertType,
  unit,
} from "@harmoniclabs/plu-ts";
import { type Input, type Output, PTransaction, spentOutput } from "./context.ts";
import { first, some } from "./lists.ts";
import { check, type Data, fields } from "./terms.ts";
import { amountOf, entriesOf, gameValue, lovelaceIn } from "./value.ts";

const PPurpose = pstruct({ Minting: { policy: data }, Spending: { ref: data } });
const PContext = pstruct({
  Context: { tx: PTransaction.type, redeemer: int, purpose: PPurpose.type },
});
const PPrice = pstruct({ Inline: { price: int } });
const PCredential = pstruct({ Key: { hash: data }, Script: { hash: data } });
const PAddress = pstruct({ Address: { credential: data, stake: data } });
const PScriptAddress = pstruct({
  Address: { credential: pstruct({ Script: { hash: data } }).type },
});
const NAME = pBSToData.$(pByteString(new TextEncoder().encode("PRICE")));

/** Whether the output is at the policy's own address, and holds ada and one token. */
function holdsToken({ address, value }: Output, policy: Data) {
  const credential = PCredential.Script({ hash: policy });
  const own = PAddress.Address(fields({ credential, stake: PMaybe(data).Nothing({}) }));
  return own.eq(address).and(peqData.$(value).$(gameValue(lovelaceIn.$(value), policy, NAME)));
}

function scriptOf({ address }: Output): Data {
  return punsafeConvertType(address, PScriptAddress.type).credential.hash;
}

// #region oracle
/**
 * The price lives in the datum of an output, marked by a token.
 * This script guards both minting the token and spending the output.
 */
export const oracle = pfn(
  [data, data, PContext.type],
  unit,
)((publisher, seed, { tx, purpose }) => {
  const signed = some(tx.signatories, (key) => peqData.$(key).$(publisher));
  const oneToken = pmatch(purpose)
    .onMinting(({ policy }) => {
      const minted = first(tx.mint, ({ fst }) => peqData.$(fst).$(policy)).snd;
      return check([
        // The seed can be spent only once, so there is never a second token.
        [some(tx.inputs, ({ ref }) => peqData.$(ref).$(seed)), "BadToken"],
        [peqData.$(minted).$(amountOf(NAME, 1)), "BadToken"],
        [holdsToken(tx.outputs.head, policy), "BadOutput"],
      ]);
    })
    .onSpending(({ ref }) =>
      // Whoever held the token could attach any price to it, so it never leaves.
      check([[holdsToken(tx.outputs.head, scriptOf(spentOutput(tx, ref))), "BadOutput"]]),
    );
  return check([[signed, "NotPublisher"]], oneToken);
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
  return check([
    [price.gt(0), "NoPrice"],
    [price.ltEq(limit), "PriceTooHigh"],
  ]);
});
// #endregion oracle
