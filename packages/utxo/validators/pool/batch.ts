/**
 * What a batch owes its orders. Every script input but a pool is an order, and they take the fills
 * of the first pool's redeemer in turn. Their payouts come in the same order.
 */
import {
  data,
  fn,
  list,
  PAddress,
  PMaybe,
  POutputDatum,
  pBool,
  peqData,
  pfn,
  pInt,
  pisEmpty,
  plet,
  pmakeUnit,
  pmatch,
  pnot,
  precursive,
  pstruct,
  punsafeConvertType,
  type TermBool,
  type TermInt,
  type TermList,
  type ToPType,
  unit,
} from "@harmoniclabs/plu-ts";
import { ORDER_DEPOSIT } from "../../src/game/limits.ts";
import { type Input, type Output, PInput, POutput, type Transaction } from "../context.ts";
import { first, seek } from "../lists.ts";
import { check, type Data, fields, type Of, refuse, type Verdict, when } from "../terms.ts";
import { lovelaceIn } from "../value.ts";
import { holding, quantityIn } from "./holdings.ts";
import { isA, PFill, POrder, PPool, PPoolAction } from "./state.ts";

const PPoolDatum = pstruct({ Inline: { pool: PPool.type } });
const POrderDatum = pstruct({ Inline: { order: POrder.type } });
const PPurpose = pstruct({ Minting: { policy: data }, Spending: { ref: data } });
const [INPUTS, FILLS, OUTPUTS] = [list(PInput.type), list(PFill.type), list(POutput.type)];

type Pool = Of<typeof PPool>;
type Fills = TermList<ToPType<typeof PFill.type>>;
type Outputs = Transaction["outputs"];

/** Checks every order, in one pass over the inputs, the fills and the outputs. */
export function fillsAll(tx: Transaction, poolAddress: Data): Verdict {
  return withPool(tx, poolAddress, (pool, fills) => {
    const walk = pfn(
      [fn([INPUTS, FILLS, OUTPUTS], unit), INPUTS, FILLS, OUTPUTS],
      unit,
    )((self, inputs, fills, outputs) => {
      const next = plet(self.$(inputs.tail));
      const judged = isFilled(pool, inputs.head, fills.head, outputs, (rest) =>
        next.$(fills.tail).$(rest),
      );
      const step = when<Verdict>(
        isOrder(inputs.head, poolAddress),
        judged,
        next.$(fills).$(outputs),
      );
      return when<Verdict>(pisEmpty.$(inputs), pmakeUnit(), step);
    });
    return precursive(walk).$(tx.inputs).$(fills).$(tx.outputs);
  });
}

/** Checks the order at `ref` alone. It must still find the pool, its own place and its payout. */
export function fillsOne(tx: Transaction, poolAddress: Data, ref: Data): Verdict {
  return withPool(tx, poolAddress, (pool, fills) => {
    const walk = pfn(
      [fn([INPUTS, FILLS], unit), INPUTS, FILLS],
      unit,
    )((self, inputs, fills) =>
      when<Verdict>(
        peqData.$(inputs.head.ref).$(ref),
        isFilled(pool, inputs.head, fills.head, tx.outputs, () => pmakeUnit()),
        self.$(inputs.tail).$(when(isOrder(inputs.head, poolAddress), fills.tail, fills)),
      ),
    );
    return precursive(walk).$(tx.inputs).$(fills);
  });
}

// #region order
/** `proceed` gets the outputs from the payout on. */
function isFilled(
  { id, policy, name }: Pool,
  { ref, output: { value, datum } }: Input,
  fill: Of<typeof PFill>,
  outputs: Outputs,
  proceed: (rest: Outputs) => Verdict,
): Verdict {
  const { owner, pool, sells, amountIn, minOut, tip } = punsafeConvertType(
    datum,
    POrderDatum.type,
  ).order;
  const [aForB, { amountOut }] = [plet(isA(sells)), fill];
  const holds = (isAda: TermBool, amount: TermInt, lovelace: TermInt) =>
    holding
      .$(policy)
      .$(name)
      .$(when(isAda, lovelace.add(amount), lovelace))
      .$(when(isAda, pInt(0), amount));
  // Without the order's reference as its datum, one output could pay two orders.
  const isPayout = (output: Output) => POutputDatum.InlineDatum({ datum: ref }).eq(output.datum);

  return plet(seek(outputs, isPayout)).in((rest) => {
    const payout = rest.head;
    const paid = plet(
      when(
        aForB,
        quantityIn.$(policy).$(name).$(payout.value),
        lovelaceIn.$(payout.value).sub(ORDER_DEPOSIT),
      ),
    );
    const expected = POutput.Output(
      fields({
        address: owner,
        value: holds(pnot.$(aForB), paid, pInt(ORDER_DEPOSIT)),
        datum: payout.datum,
        referenceScript: PMaybe(data).Nothing({}),
      }),
    );
    return check(
      [
        [pool.eq(id), "BadOrder"],
        // Anything more in the order would go to the batcher.
        [peqData.$(value).$(holds(aForB, amountIn, tip.add(ORDER_DEPOSIT))), "BadOrder"],
        [PFill.Fill(fields({ sells, amountIn, amountOut })).eq(fill), "BadOrder"],
        [amountOut.gtEq(minOut), "Slippage"],
        [payout.eq(expected), "BadPayout"],
        [paid.gtEq(amountOut), "Underpaid"],
      ],
      proceed(rest),
    );
  });
}
// #endregion order

/** An output at the pool's address can be spent only if it holds the NFT that its datum names. */
function withPool(
  tx: Transaction,
  poolAddress: Data,
  use: (pool: Pool, fills: Fills) => Verdict,
): Verdict {
  const input = first(tx.inputs, ({ output }) => peqData.$(output.address).$(poolAddress));
  return plet(input).in(({ ref, output }) => {
    const { snd } = first(tx.redeemers, ({ fst }) => PPurpose.Spending({ ref }).eq(fst));
    return pmatch(punsafeConvertType(snd, PPoolAction.type))
      .onSettle(({ fills }) =>
        plet(punsafeConvertType(output.datum, PPoolDatum.type).pool).in((pool) => use(pool, fills)),
      )
      ._(() => refuse("BadOrder"));
  });
}

/** By its payment credential alone, so that an order may keep its owner's stake credential. */
function isOrder({ output: { address } }: Input, poolAddress: Data): TermBool {
  return pmatch(punsafeConvertType(address, PAddress.type).credential)
    .onPPubKeyCredential(() => pBool(false))
    .onPScriptCredential(() => pnot.$(peqData.$(address).$(poolAddress)));
}
