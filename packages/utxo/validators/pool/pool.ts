/**
 * The pool: a spending validator, and the minting policy of its NFT and its shares. They are one
 * script, so each knows the other's hash as its own. It has not been audited.
 *
 * A transaction may trade with several pools. Each looks for an output that is its own next state,
 * compared whole. That holds its NFT and no other, so one output cannot satisfy two pools.
 */
import {
  data,
  int,
  lam,
  list,
  PAddress,
  PCredential,
  PMaybe,
  PStakingCredential,
  peqData,
  pfn,
  pInt,
  pisEmpty,
  plet,
  pmatch,
  pnot,
  precursive,
  pserialiseData,
  psha2_256,
  pstruct,
  punBData,
  punsafeConvertType,
  type TermInt,
  unit,
} from "@harmoniclabs/plu-ts";
import { LOCKED_SHARES } from "@paradigms/shared-pool";
import { POOL_DEPOSIT } from "../../src/game/limits.ts";
import { output, PTransaction, spentOutput, type Transaction } from "../context.ts";
import { some } from "../lists.ts";
import { HASH_BYTES } from "../players.ts";
import { goesOnAs } from "../spending.ts";
import { asData, check, type Data, fields, type Of, type Verdict, when } from "../terms.ts";
import { amountOf, lovelaceIn } from "../value.ts";
import { add, type Proceed, remove, swap } from "./amounts.ts";
import { lookUp, NOTHING, nftName, poolValue, quantityIn, shareName } from "./holdings.ts";
import { isA, PFill, PMintAction, PPool, PPoolAction } from "./state.ts";

const PDatum = pstruct({ Just: { state: PPool.type } });
const PPurpose = pstruct({
  Minting: { policy: data },
  Spending: { ref: data, datum: PDatum.type },
});
const PContext = pstruct({
  Context: { tx: PTransaction.type, action: data, purpose: PPurpose.type },
});
const PScriptAddress = pstruct({ Address: { script: pstruct({ Script: { hash: data } }).type } });

/** Any other purpose fails, because it has no case here. */
export const pool = pfn(
  [PContext.type],
  unit,
)(({ tx, action, purpose }) =>
  pmatch(purpose)
    .onMinting(({ policy }) => mint(tx, policy, punsafeConvertType(action, PMintAction.type)))
    .onSpending(({ ref, datum }) =>
      spend(tx, ref, datum.state, punsafeConvertType(action, PPoolAction.type)),
    ),
);

function mint(tx: Transaction, own: Data, action: Of<typeof PMintAction>): Verdict {
  // With no stake credential, so that nobody earns rewards on the others' reserves.
  const credential = PCredential.PScriptCredential({ valHash: own });
  const home = PAddress.PAddress(
    fields({ credential, stakingCredential: PMaybe(PStakingCredential.type).Nothing({}) }),
  );
  return pmatch(action)
    .onCreate(({ seed, policy, name }) =>
      // An output is spent only once, so no id can come a second time.
      plet(psha2_256.$(pserialiseData.$(seed)).slice(0, HASH_BYTES)).in((id) => {
        const empty = poolValue.$(policy).$(name).$(own).$(id).$(0).$(0);
        const state = PPool.Pool(fields({ id, policy, name, shares: pInt(0) }));
        return check(
          [
            [policy.length.eq(HASH_BYTES).and(pnot.$(policy.eq(punBData.$(own)))), "InvalidPair"],
            [some(tx.inputs, ({ ref }) => peqData.$(ref).$(seed)), "BadToken"],
            [peqData.$(mintedBy(tx, own)).$(amountOf(nftName(id), 1)), "BadToken"],
          ],
          goesOnAs(tx, output(home, empty, state)),
        );
      }),
    )
    .onShares(() =>
      // A pool that is spent checks all that this policy mints.
      check([[some(tx.inputs, ({ output }) => home.eq(output.address)), "BadToken"]]),
    );
}

// #region spend
function spend(
  tx: Transaction,
  ref: Data,
  { id, policy, name, shares: total }: Of<typeof PPool>,
  action: Of<typeof PPoolAction>,
): Verdict {
  return plet(spentOutput(tx, ref)).in(({ address, value }) => {
    const own = punsafeConvertType(address, PScriptAddress.type).script.hash;
    const valueAt = (a: TermInt, b: TermInt) => poolValue.$(policy).$(name).$(own).$(id).$(a).$(b);
    const reserveA = plet(lovelaceIn.$(value).sub(POOL_DEPOSIT));
    const reserveB = plet(quantityIn.$(policy).$(name).$(value));

    const goesOn = pfn(
      [int, int, int],
      unit,
    )((a, b, minted) => {
      const locked = when(total.eq(0).and(minted.gt(0)), pInt(LOCKED_SHARES), pInt(0));
      const next = PPool.Pool(fields({ id, policy, name, shares: total.add(minted).add(locked) }));
      const shares = when(minted.eq(0), NOTHING, amountOf(shareName(id), minted));
      const isMade = plet(output(address, valueAt(reserveA.add(a), reserveB.add(b)), next)).in(
        (expected) => some(tx.outputs, (made) => made.eq(expected)),
      );
      return check([
        // Anyone can send any datum to this address, but not with the NFT.
        [peqData.$(value).$(valueAt(reserveA, reserveB)), "BadToken"],
        // All that the policy mints, so a deposit or a withdrawal goes with no other pool.
        [peqData.$(mintedBy(tx, own)).$(shares), "BadToken"],
        [isMade, "BadOutput"],
      ]);
    });

    return plet(goesOn).in((goesOn) => {
      const proceed: Proceed = (a, b, minted) => goesOn.$(a).$(b).$(minted);
      const swapped = (a: TermInt, b: TermInt) => proceed(a, b, pInt(0));
      const pool = { reserveA, reserveB, total };
      return pmatch(action)
        .onAdd((deposit) => add(pool, deposit, proceed))
        .onRemove((withdrawal) => remove(pool, withdrawal, proceed))
        .onSwap(({ sells, amountIn, minOut }) =>
          swap(pool, { aForB: isA(sells), amountIn, minOut }, swapped),
        )
        .onSettle(({ fills }) =>
          swapAll((a, b) => swapped(a.sub(reserveA), b.sub(reserveB)))
            .$(fills)
            .$(reserveA)
            .$(reserveB),
        );
    });
  });
}
// #endregion spend

/** Makes a batch's swaps in turn, and hands `proceed` the last reserves. It knows nothing of orders. */
function swapAll(proceed: (reserveA: TermInt, reserveB: TermInt) => Verdict) {
  const FILLS = list(PFill.type);
  return precursive(
    pfn(
      [lam(FILLS, lam(int, lam(int, unit))), FILLS, int, int],
      unit,
    )((self, fills, reserveA, reserveB) => {
      const { sells, amountIn, amountOut: claimed } = fills.head;
      const aForB = plet(isA(sells));
      const next = swap(
        { reserveA, reserveB },
        { aForB, amountIn, minOut: pInt(0) },
        (a, b, amountOut) =>
          check(
            [[claimed.eq(amountOut), "BadPrice"]],
            self.$(fills.tail).$(reserveA.add(a)).$(reserveB.add(b)),
          ),
      );
      return when(pisEmpty.$(fills), proceed(reserveA, reserveB), next);
    }),
  );
}

function mintedBy(tx: Transaction, policy: Data): Data {
  return lookUp.$(policy).$(NOTHING).$(asData(tx.mint));
}
