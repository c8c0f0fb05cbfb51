import { Data, validatorToAddress, validatorToScriptHash } from "@lucid-evolution/lucid";
import { runStudy } from "@paradigms/bench/library/study";
import { findings } from "@paradigms/bench/study/findings.ts";
import { cardano as platform } from "@paradigms/ledger-cardano";
import { ACCEPTS, FAILS } from "@paradigms/ledger-cardano/test/set-up.ts";
import { expect, it } from "vitest";

it("does not report a script's failure as a batch's capacity", async () => {
  async function cardano({ wallet, addOutput, label, network }) {
    label(validatorToScriptHash(FAILS), "the bad order");
    const orders = [];
    for (const script of [ACCEPTS, ACCEPTS, FAILS, ACCEPTS]) {
      const address = validatorToAddress(network, script);
      orders.push([script, await addOutput({ address, datum: Data.void() })]);
    }
    const settle = async (count) => {
      const transaction = (await wallet("batcher")).newTx();
      for (const [script, order] of orders.slice(0, count)) {
        transaction.collectFrom([order], Data.void()).attach.SpendingValidator(script);
      }
      return { transaction };
    };
    const build = async (i) => ({
      transaction: (await wallet(`user ${i}`))
        .newTx()
        .pay.ToAddress(orders[0][1].address, { lovelace: 2_000_000n }),
    });
    return { orders: { build, settle } };
  }
  const report = await runStudy({ cardano }, { size: 4 });
  expect(report.problems).toEqual([]);
  const result = report.workloads[0].chains.utxo;
  const limit = "ScriptFailure in the bad order (spend, redeemer constructor 0)";
  expect(result.batch).toMatchObject({ largest: 2, limit, contractFailed: true });
  const text = findings(result, platform).join(" ");
  expect(text).toContain(`A batch of 3 fails in a contract, and not for lack of space: ${limit}.`);
  expect(text).not.toContain("settles up to");
});
