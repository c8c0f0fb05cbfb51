import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import {
  CML,
  Constr,
  Data,
  fromText,
  makeAikenEvaluator,
  mintingPolicyToId,
  paymentCredentialOf,
  scriptFromNative,
  validatorToAddress,
  validatorToRewardAddress,
  validatorToScriptHash,
} from "@lucid-evolution/lucid";
import { measure, partsOf } from "@paradigms/bench/test/measure.ts";
import { beforeAll, describe, expect, it } from "vitest";

const N = 3;
const ALWAYS = { type: "PlutusV3", script: "450101002499" } as const;

/** Mesh's vesting contract, compiled by Aiken. Its package has the blueprints only inside its bundle. */
function vesting(type, title) {
  const bundle = readFileSync(createRequire(import.meta.url).resolve("@meshsdk/contract"), "utf8");
  const [, code, hash] = /compiledCode: "(\w+)",\s+hash: "(\w+)"/.exec(
    bundle.slice(bundle.indexOf(`title: "${title}"`)),
  );
  const script = { type, script: code };
  expect(validatorToScriptHash(script)).toBe(hash);
  return script;
}

const send = async (tx) => (await (await tx.complete()).sign.withWallet().complete()).submit();
const keyOf = async (lucid) => paymentCredentialOf(await lucid.wallet().address()).hash;

describe.each([
  ["PlutusV3", "vesting.vesting.spend", "inline"],
  ["PlutusV2", "vesting.vesting", "asHash"],
])("a %s script from another compiler, which locks native tokens", (type, title, kind) => {
  let results: Awaited<ReturnType<typeof measure>>;
  let byLucid: { memory: number; steps: number };

  beforeAll(async () => {
    const cardano = async ({ size, wallet, label, now, wait }) => {
      const [script, owner] = [vesting(type, title), await wallet("owner")];
      const vault = validatorToAddress("Mainnet", script);
      label(vault, "the vault");
      const policy = scriptFromNative({ type: "sig", keyHash: await keyOf(owner) });
      const gold = mintingPolicyToId(policy) + fromText("GOLD");
      const until = 1000 * ((await now()) + 60);
      const locked = [];
      for (let i = 0; i < size; i++) {
        const value = Data.to(
          new Constr(0, [
            BigInt(until),
            await keyOf(owner),
            await keyOf(await wallet(`heir ${i}`)),
          ]),
        );
        const txHash = await send(
          owner
            .newTx()
            .mintAssets({ [gold]: 5n })
            .attach.MintingPolicy(policy)
            .pay.ToContract(vault, { kind, value }, { [gold]: 5n }),
        );
        await owner.awaitTxConfirmation(txHash);
        locked.push({ txHash, outputIndex: 0 });
      }
      await wait(100);

      const claim = async (by, i) => {
        const lucid = await wallet(by);
        const [utxo] = await lucid.utxosByOutRef([locked[i]]);
        if (utxo === undefined) throw new Error("It has been claimed.");
        const tx = lucid.newTx().collectFrom([utxo], Data.void()).attach.SpendingValidator(script);
        return { transaction: tx.addSignerKey(await keyOf(lucid)).validFrom(until + 1000) };
      };
      const datum = await owner.datumOf((await owner.utxosByOutRef([locked[0]]))[0]);
      const evaluate = (request) =>
        makeAikenEvaluator().evaluate({
          ...request,
          additionalUTxOs: request.additionalUTxOs.map((each) =>
            each.datumHash ? { ...each, datum: Data.to(datum) } : each,
          ),
        });
      const completed = await (await claim("heir 0", 0)).transaction.complete({
        evaluator: { evaluate },
      });
      const units = CML.Transaction.from_cbor_hex(completed.toCBOR())
        .witness_set()
        .redeemers()
        .to_flat_format()
        .get(0)
        .ex_units();
      byLucid = { memory: Number(units.mem()), steps: Number(units.steps()) };
      return {
        claim: (i) => claim(`heir ${i}`, i),
        steal: (i) => claim("thief", i),
        race: async (i) => {
          const { transaction } = await claim(`heir ${i}`, 0);
          return { transaction: transaction.addSignerKey(await keyOf(owner)), signers: [owner] };
        },
        signed: async (i) =>
          (
            await (
              await (await claim(`heir ${i}`, i)).transaction.complete()
            ).sign
              .withWallet()
              .complete()
          ).toCBOR(),
      };
    };
    results = await measure({ cardano }, N);
  });

  it("takes exactly the execution units of Lucid's evaluator, and none goes unused", () => {
    for (const workload of ["claim", "signed"]) {
      expect(results[workload]).toMatchObject({ acceptedAtOnce: N, longestChain: 1 });
      expect(results[workload].transactions[0].units).toEqual(byLucid);
    }
    const names = Object.keys(partsOf(results.claim));
    expect(names).toEqual(
      expect.arrayContaining([
        "the vault (spend) > unConstrData",
        "the vault (spend) > Apply step",
      ]),
    );
    expect(names.filter((name) => /remainder|not used/.test(name))).toEqual([]);
  });

  it("is really sent a wrong spend, and refuses it free of charge", () => {
    expect(results.steal).toMatchObject({
      errors: { ScriptFailure: N },
      feesLost: "0",
      cost: null,
    });
  });

  it("names the output that all want, and says why the losers could not be built again", () => {
    expect(results.race).toMatchObject({
      acceptedAtOnce: 1,
      bottleneck: { names: ["the vault's output with GOLD"], writers: N },
      notes: ["Transaction 1 could not be built again: It has been claimed."],
    });
  });
});

it("keeps stake registrations, chains transactions, and splits a wallet into coins", async () => {
  const cardano = async ({ wallet, provider }) => {
    const account = validatorToRewardAddress("Mainnet", ALWAYS);
    const [one, many] = [await wallet("one"), await wallet("many", { coins: N })];
    const withdraw = async (i) => ({
      transaction: (await wallet(`user ${i}`))
        .newTx()
        .withdraw(account, 0n, Data.void())
        .attach.WithdrawalValidator(ALWAYS),
    });
    const register = () => send(one.newTx().register.Stake(account));
    const pay = async () => ({
      transaction: one
        .newTx()
        .pay.ToAddress(await many.wallet().address(), { lovelace: 2_000_000n }),
    });
    expect(
      await provider.getUtxos(paymentCredentialOf(await many.wallet().address())),
    ).toHaveLength(N);
    return {
      registered: { setUp: register, build: withdraw },
      unregistered: withdraw,
      deregistered: {
        async setUp() {
          await register();
          await expect(register()).rejects.toThrow("InvalidStakeCertificate");
          await send(
            one.newTx().deregister.Stake(account, Data.void()).attach.CertificateValidator(ALWAYS),
          );
        },
        build: withdraw,
      },
      "one coin": pay,
      chained: { build: pay, chained: true },
    };
  };
  const results = await measure({ cardano }, N);
  expect(results.registered).toMatchObject({ acceptedAtOnce: N, longestChain: 1 });
  expect(results.unregistered.errors).toEqual({ WithdrawalsNotInRewardsCERTS: N });
  expect(results.deregistered.errors).toEqual({ WithdrawalsNotInRewardsCERTS: N });
  expect(results["one coin"]).toMatchObject({ acceptedAtOnce: 1, rebuilds: { accepted: N - 1 } });
  expect(results.chained).toMatchObject({
    acceptedAtOnce: N,
    longestChain: N,
    predicted: { speedUpBound: 1 },
    checking: [{ longestChain: 1, speedUpBound: N }],
  });
});
