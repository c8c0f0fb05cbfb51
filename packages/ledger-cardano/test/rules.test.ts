/** Conway's rules that are applied around Scalus, and what a receipt says of a failure. */
import {
  Constr,
  credentialToRewardAddress,
  Data,
  paymentCredentialOf,
  validatorToScriptHash,
} from "@lucid-evolution/lucid";
import { defaultProfile } from "@paradigms/shared-ledger";
import { describe, expect, it } from "vitest";
import { horizonAt, MAINNET, secondOf } from "../src/genesis.ts";
import { network } from "../src/network.ts";
import { budgetOf } from "../src/vm/evaluator.ts";
import { ACCEPTS, FAILS, open, padded, send } from "./set-up.ts";

const { wallet, ledger, lock, receiptOf, label, addOutput } = await open();
const profile = defaultProfile(network);
const errorOf = async (transaction) => (await receiptOf(transaction)).error;

async function user(name) {
  const lucid = await wallet(name);
  const address = await lucid.wallet().address();
  const key = paymentCredentialOf(address);
  return {
    tx: () => lucid.newTx(),
    address,
    key,
    stake: credentialToRewardAddress("Mainnet", key),
  };
}

describe("a DRep", () => {
  it("locks 500 ada, registers once, and gets them back", async () => {
    const { tx, stake } = await user("drep");
    expect(await errorOf(tx().updateDRep(stake))).toBe("ConwayDRepNotRegistered");
    const registered = await receiptOf(tx().register.DRep(stake));
    expect(registered.deposits).toEqual([{ account: "drep", amount: 500_000_000n }]);
    expect(network.deposit(registered, profile)).toBe(500_000_000n);
    expect(await errorOf(tx().register.DRep(stake))).toBe("ConwayDRepAlreadyRegistered");
    const ended = await receiptOf(tx().deregister.DRep(stake));
    expect(ended.deposits).toEqual([{ account: "drep", amount: -500_000_000n }]);
  });

  it("must have a key's vote before that key withdraws, and cannot get one once retired", async () => {
    const [{ tx, stake }, retired] = [await user("voter"), await user("drep")];
    expect(await errorOf(tx().register.Stake(stake))).toBe(null);
    expect(await errorOf(tx().withdraw(stake, 0n))).toBe("ConwayWdrlNotDelegatedToDRep");
    expect(await errorOf(tx().delegate.VoteToDRep(stake, retired.key))).toBe(
      "DelegateeDRepNotRegisteredDELEG",
    );
    const stranger = { type: "Key", hash: "ab".repeat(28) };
    const { error, notes } = await receiptOf(tx().delegate.VoteToDRep(stake, stranger));
    expect([error, notes]).toEqual([null, [expect.stringContaining("never registered here")]]);
    expect(await errorOf(tx().withdraw(stake, 0n))).toBe(null);
    expect(await errorOf(tx().withdraw(stake, 1n))).toBe("WithdrawalsNotInRewardsCERTS");
    expect(await errorOf(tx().register.Stake(stake))).toBe("InvalidStakeCertificate");
    await expect(send(tx().register.Stake(stake))).rejects.toThrow("StakeKeyRegisteredDELEG");
    expect(await errorOf(tx().deregister.Stake(stake))).toBe(null);
    await expect(send(tx().deregister.Stake(stake))).rejects.toThrow("StakeKeyNotRegisteredDELEG");
  });
});

it("says that stake pools are not modelled", async () => {
  const { tx, stake } = await user("delegator");
  const pool = "pool1nmfr5j5rnqndprtazre802glpc3h865sy50mxdny65kfgf3e5eh";
  const { deposits, notes } = await receiptOf(tx().registerAndDelegate.ToPool(stake, pool));
  expect([deposits[0].amount, notes]).toEqual([2_000_000n, [expect.stringContaining("pools")]]);
});

it("gives a script no time beyond the epoch that holds the end of the safe zone", async () => {
  // Epoch 660 ends at slot 200,188,800.
  expect(horizonAt(200_000_000, MAINNET)).toBe(200_188_800);
  expect(horizonAt(200_188_800 - 129_600, MAINNET)).toBe(200_620_800);
  const { tx, address } = await user("late");
  const locked = await lock(ACCEPTS);
  const until = (slot) =>
    tx()
      .collectFrom([locked], Data.void())
      .attach.SpendingValidator(ACCEPTS)
      .validTo(1000 * secondOf(slot));
  expect(await errorOf(until(200_188_800))).toBe("TimeTranslationPastHorizon");
  expect(await errorOf(until(200_188_799))).toBe(null);
  const payment = tx().pay.ToAddress(address, { lovelace: 2_000_000n });
  expect(await errorOf(payment.validTo(1000 * secondOf(300_000_000)))).toBe(null);
});

it("limits reference scripts in a transaction, copies included, and in a block", async () => {
  const { tx, address } = await user("reader");
  const shelf = (await user("shelf")).address;
  const copies = [];
  for (let k = 0; k < 17; k++) {
    copies.push(await addOutput({ address: shelf, scriptRef: padded(12_000) }));
  }
  const reading = (count) =>
    tx().readFrom(copies.slice(0, count)).pay.ToAddress(address, { lovelace: 2_000_000n });
  expect(await errorOf(reading(17))).toBe("ConwayTxRefScriptsSizeTooBig");
  expect(await errorOf(reading(16))).toBe(null);
  const { limit, used, capacity } = network.blockSpace(await receiptOf(reading(1)), profile).at(-1);
  expect([limit, used, Math.floor(capacity / used)]).toEqual([
    "reference script bytes per block",
    12_061,
    86,
  ]);
});

describe("a script that does not finish", () => {
  label(validatorToScriptHash(ACCEPTS), "the order");
  label(validatorToScriptHash(FAILS), "the pool");
  const spending = async (...scripts) => {
    const tx = (await user("batcher")).tx();
    for (const [at, script] of scripts.entries()) {
      const redeemer = Data.to(new Constr(at, []));
      tx.collectFrom([await lock(script)], redeemer).attach.SpendingValidator(script);
    }
    return tx;
  };
  const starved = async (tx) => {
    const unsigned = await tx.complete({ evaluator: budgetOf(() => ({ mem: 1, steps: 1 })) });
    return ledger.submit({ raw: (await unsigned.sign.withWallet().complete()).toCBOR() });
  };

  it("is named, with its redeemer, alone or among others", async () => {
    const failure = (index) => ({
      error: "ScriptFailure",
      reason: `ScriptFailure in the pool (spend, redeemer constructor ${index})`,
      contractFailed: true,
    });
    expect(await receiptOf(await spending(FAILS))).toMatchObject(failure(0));
    expect(await receiptOf(await spending(ACCEPTS, FAILS, ACCEPTS))).toMatchObject(failure(1));
    expect(await starved(await spending(ACCEPTS, ACCEPTS, FAILS))).toMatchObject(failure(2));
  });

  it("has not failed where it only ran out of units", async () => {
    const { reason, contractFailed } = await starved(await spending(ACCEPTS));
    expect([reason, contractFailed]).toEqual([
      "the order (spend, redeemer constructor 0) ran out of execution units",
      undefined,
    ]);
  });

  it("is apart from a breakdown by redeemer, whose parts add up", async () => {
    const { units, breakdown } = await receiptOf(await spending(ACCEPTS, ACCEPTS), {
      breakdown: true,
    });
    expect(new Set(breakdown.units.map(({ within }) => within.join(" > ")))).toEqual(
      new Set([0, 1].map((index) => `the order (spend) > constructor ${index}`)),
    );
    expect(breakdown.units.reduce((sum, part) => sum + part.units.steps, 0)).toBe(units.steps);
  });
});

it("names a remedy for each output that is asked about", async () => {
  const { tx } = await user("caller");
  const [state, feed] = [await lock(ACCEPTS), await lock(FAILS)];
  const keys = [state, feed].map(({ txHash }) => `${txHash}#0`);
  const update = tx()
    .collectFrom([state], Data.void())
    .readFrom([feed])
    .attach.SpendingValidator(ACCEPTS)
    .pay.ToContract(state.address, { kind: "inline", value: Data.void() });
  expect((await receiptOf(update, { causes: keys })).causes).toEqual({
    [keys[0]]: { use: "unknown", remedy: expect.stringMatching(/^Split the UTXO.*batch/) },
    [keys[1]]: { use: "unknown", remedy: expect.stringContaining("readers") },
  });
});

it("runs a script of protocol 11, and names a builtin of that protocol as the cause where it cannot", async () => {
  const { wallet, lock, receiptOf, harness } = await open();
  const spend = async (code) => {
    const script = { type: "PlutusV3", script: code };
    const lucid = await wallet(code, { coins: 2 });
    const tx = lucid
      .newTx()
      .collectFrom([await lock(script)], Data.void())
      .attach.Script(script);
    return receiptOf(tx);
  };
  // (case (con bool True) (error) (con unit ())), then the same with False, and a call of expModInteger.
  expect(await spend("48010100294a36a4c1")).toMatchObject({
    accepted: true,
    units: { memory: 700 },
  });
  expect(await spend("48010100294a16a4c1")).toMatchObject({
    error: "ScriptFailure",
    contractFailed: true,
  });
  expect((await spend("50010100232498ccdeba400890052401c1")).reason).toContain("protocol 11");
  await harness.close();
});
