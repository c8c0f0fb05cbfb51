import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import {
  applyParamsToScript,
  Blockfrost,
  Data,
  fromText,
  Lucid,
  paymentCredentialOf,
  scriptFromNative,
  validatorToAddress,
  validatorToScriptHash,
} from "@lucid-evolution/lucid";
import { newProject, recordCalls, writesOf } from "@paradigms/shared-ledger/test/recording.ts";
import { expect, it } from "vitest";
import { cardano } from "../src/index.ts";
import { validatorOf } from "../src/record/applied-parameters.ts";
import { budgetOf } from "../src/vm/evaluator.ts";
import { ACCEPTS, FAILS, send, skipLucidsPauses } from "./set-up.ts";

const CODE = {
  /** These accept anything, with one parameter and with two. */
  nft: "46010100224981",
  vault: "46010100222499",
  /** Its parameter must be the first required signer. */
  guard:
    "5836010100225333573466ebc008d5d09bac357426ae88d5d11aba2357446ae88d5d11aba2357446aae78dd51aba135573c6ea8004526161",
};
const plutus = (script) => ({ type: "PlutusV3", script });
const applied = (name, ...parameters) => plutus(applyParamsToScript(CODE[name], parameters));
const validators = Object.entries(CODE).map(([name, compiledCode]) => ({
  title: `shop.${name}.else`,
  compiledCode,
  hash: validatorToScriptHash(plutus(compiledCode)),
  parameters: Array(name === "vault" ? 2 : 1).fill({}),
}));
const minting = (tx, script) =>
  tx.mintAssets({ [validatorToScriptHash(script)]: 1n }, Data.void()).attach.MintingPolicy(script);

/** Records from a subfolder of the project. */
function recorded(suite, options) {
  const root = newProject({
    "aiken.toml": "",
    "onchain/compiled.json": { validators },
    "old/plutus.json": {
      validators: [{ title: "market.vault.else", hash: "00", compiledCode: "00" }],
    },
    "offchain/README": "",
  });
  skipLucidsPauses();
  const connect = async ({ BLOCKFROST_URL, CARDANO_SEED_PHRASE }) => {
    const lucid = await Lucid(new Blockfrost(BLOCKFROST_URL), "Preprod");
    lucid.selectWallet.fromSeed(CARDANO_SEED_PHRASE);
    await suite(lucid);
  };
  return recordCalls(cardano, join(root, "offchain"), connect, options);
}

it("names scripts with parameters, and tells a unique output from one of many", async () => {
  const suite = async (lucid) => {
    const [seed] = await lucid.wallet().getUtxos();
    const [once, often] = [
      applied("nft", seed.txHash),
      scriptFromNative({ type: "all", scripts: [] }),
    ];
    const [nft, token] = [once, often].map(validatorToScriptHash);
    const vault = applied("vault", nft, token);
    const [address, badge] = [validatorToAddress("Preprod", vault), token + fromText("BADGE")];
    const tx = minting(lucid.newTx().collectFrom([seed]), once);
    tx.mintAssets({ [token]: 1n, [badge]: 1n }).attach.MintingPolicy(often);
    for (const assets of [{ [nft]: 1n }, { [token]: 1n }, {}]) {
      tx.pay.ToContract(address, { kind: "inline", value: Data.void() }, assets);
    }
    await send(tx);
    for (const output of await lucid.utxosAt(address)) {
      const spend = lucid
        .newTx()
        .collectFrom([output], Data.void())
        .attach.SpendingValidator(vault);
      const [holder] = await lucid.utxosAtWithUnit(await lucid.wallet().address(), badge);
      await send(spend.collectFrom([holder]));
    }
  };
  const { calls } = await recorded(suite, { breakdown: true });
  expect(
    calls.map((call) => [
      call.contract,
      ...writesOf(call).filter((each) => !each.includes("sender")),
    ]),
  ).toEqual([
    ["nft"],
    ["vault", "always vault: output"],
    ["vault", "unknown vault: output"],
    ["vault", "same-output vault: output"],
  ]);
  expect(calls[0].verdict).toEqual({ contention: "single-caller", reason: "works only once" });
  expect(writesOf(calls[1])).toContain("same-sender the sender's output with BADGE");
  expect(calls[1].state.find(({ when }) => when === "always")).toMatchObject({
    senders: 1,
    perBlock: 1,
  });
  for (const { units, breakdown } of calls.slice(0, 2)) {
    expect(breakdown.units.reduce((sum, part) => sum + part.units.steps, 0)).toBe(units.steps);
  }
});

it("gives the units used beside those declared, and each script the transaction's fee", async () => {
  const { calls } = await recorded(async (lucid) => {
    const tx = minting(minting(lucid.newTx(), ACCEPTS), applied("nft", 1n));
    const evaluator = budgetOf(() => ({ mem: 7_000_000, steps: 3e9 }));
    await (await (await tx.complete({ evaluator })).sign.withWallet().complete()).submit();
  });
  expect(calls.find(({ contract }) => contract !== "nft")).toMatchObject({
    units: { memory: 500, steps: 64_100 },
    declaredUnits: { memory: 7_000_000, steps: 3e9 },
    shareOfLimit: 500 / 16_500_000,
  });
  expect(calls.map(({ fee }) => fee > 1_000_000n)).toEqual([true, true]);
});

it("finds an admin by experiment, and none in a script of which each user has their own", async () => {
  const { calls } = await recorded(async (lucid) => {
    const { hash } = paymentCredentialOf(await lucid.wallet().address());
    // The first asks for the signature, and the second only gets one.
    for (const script of [applied("guard", hash), applied("vault", hash, hash)]) {
      await send(minting(lucid.newTx().addSignerKey(hash), script));
    }
    for (const _ of [1, 2]) {
      const [seed] = await lucid.wallet().getUtxos();
      await send(
        minting(
          lucid.newTx().collectFrom([seed]),
          applied("nft", [seed.txHash, BigInt(seed.outputIndex)]),
        ),
      );
    }
  });
  expect(calls.map(({ verdict }) => verdict?.reason)).toEqual([
    "admin only",
    undefined,
    undefined,
    undefined,
  ]);
  expect(writesOf(calls[3])).toContain("same-sender nft: the output that it names");
});

it("knows a validator after a library has encoded a map in it anew", () => {
  /** With the constant `{ h'01': 2 }`, whose length is definite. */
  const validator = { code: "4f010100223249930104a14101020001", parameters: 1 };
  const indefinite = validator.code
    .replace("04a141010200", "05bf410102ff00")
    .replace(/^../, (size) => (Number.parseInt(size, 16) + 1).toString(16));
  expect(validatorOf(applyParamsToScript(indefinite, ["ab"]), [validator])).toBe(validator);
  expect(validatorOf(applied("nft", "ab").script, [validator])).toBeUndefined();
});

it("sees Lucid's emulator however it is loaded, and reports what it accepts and a ledger rejects", async () => {
  const body = `
    async function main({ Data, Emulator, generateEmulatorAccountFromPrivateKey, Lucid, mintingPolicyToId }, script) {
      const account = generateEmulatorAccountFromPrivateKey({ lovelace: 10n ** 9n });
      const emulator = new Emulator([account]);
      const lucid = await Lucid(emulator, "Custom");
      lucid.selectWallet.fromPrivateKey(account.privateKey);
      const tx = lucid.newTx().mintAssets({ [mintingPolicyToId(script)]: 1n }, Data.void()).attach.Script(script);
      const evaluate = async () => [{ redeemer_tag: "mint", redeemer_index: 0, ex_units: { mem: 900, steps: 9e4 } }];
      const signed = await (await tx.complete({ evaluator: { evaluate } })).sign.withWallet().complete();
      await signed.submit();
      try { emulator.submitTx(signed.toCBOR()); } catch ({ message }) { console.log(message.slice(0, 20)); }
    }`;
  const root = newProject({
    "suite.mjs": `${body}\nawait main(await import("@lucid-evolution/lucid"), ${JSON.stringify(ACCEPTS)});`,
    "suite.cjs": `${body}\nmain(require("@lucid-evolution/lucid"), ${JSON.stringify(FAILS)});`,
  });
  symlinkSync(
    fileURLToPath(new URL("../node_modules", import.meta.url)),
    join(root, "node_modules"),
  );
  const { calls, findings } = await recordCalls(cardano, root, async ({ node }) => {
    for (const file of ["suite.mjs", "suite.cjs"])
      expect((await node(file)).stdout).toBe("Could not spend UTxO\n");
  });
  expect(calls).toMatchObject([
    { error: null, units: { memory: 500 }, declaredUnits: { memory: 900 } },
    { error: expect.stringContaining("Could not spend") },
    { unmeasured: expect.stringContaining("its scripts do not run") },
    { error: expect.stringContaining("Could not spend") },
  ]);
  expect(findings).toEqual([
    expect.stringContaining("Lucid's emulator accepted, and mainnet's rules reject"),
  ]);
});

it("refuses a named file that is no blueprint", async () => {
  const options = { programs: ["other.json"] };
  await expect(
    recordCalls(cardano, newProject({ "other.json": {} }), () => {}, options),
  ).rejects.toThrow("other.json cannot be read as a CIP-57 blueprint");
});
