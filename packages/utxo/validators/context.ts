/**
 * The script context of Plutus V3, declared only as far as the scripts read it. What is left as
 * `data` is compared whole or not at all, and costs nothing to decode.
 */
import {
  data,
  int,
  list,
  map,
  PMaybe,
  POutputDatum,
  type PType,
  peqData,
  pstruct,
  type Term,
} from "@harmoniclabs/plu-ts";
import { first } from "./lists.ts";
import { type Data, fields, type Of } from "./terms.ts";

export const POutput = pstruct({
  Output: { address: data, value: data, datum: data, referenceScript: data },
});

export const PInput = pstruct({ Input: { ref: data, output: POutput.type } });

/** An infinite bound has no time, so a script that reads one fails. */
const PBound = pstruct({ Bound: { time: pstruct({ Finite: { milliseconds: int } }).type } });
export const PInterval = pstruct({ Interval: { from: PBound.type, to: PBound.type } });

export const PTransaction = pstruct({
  Transaction: {
    inputs: list(PInput.type),
    referenceInputs: list(PInput.type),
    outputs: list(POutput.type),
    fee: data,
    mint: map(data, data),
    certificates: data,
    withdrawals: data,
    interval: PInterval.type,
    signatories: list(data),
    redeemers: map(data, data),
  },
});

export type Transaction = Of<typeof PTransaction>;
export type Input = Of<typeof PInput>;
export type Output = Of<typeof POutput>;

/** The output that the input `ref` spends. */
export function spentOutput(tx: Transaction, ref: Data): Output {
  return first(tx.inputs, (input) => peqData.$(input.ref).$(ref)).output;
}

/** An output with an inline datum and no reference script. Comparing with it leaves nothing free. */
export function output(address: Term<PType>, value: Data, datum: Term<PType>): Output {
  return POutput.Output(
    fields({
      address,
      value,
      datum: POutputDatum.InlineDatum(fields({ datum })),
      referenceScript: PMaybe(data).Nothing({}),
    }),
  );
}
