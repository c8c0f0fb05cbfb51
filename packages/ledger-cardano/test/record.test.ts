import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import {
  applyParamsToScript,
  Blockfrost,
  Data,
  fromText,
  Lucid,
  scriptFromNative,
  validatorToAddress,
  validatorToScriptHash,
} from "@lucid-evolution/lucid";
import { afterAll, expect, it } from "vitest";
import { openRecorder } from "../src/record/recorder.ts";
import { send } from "./set-up.ts";

/** Scripts that accept anything, with one parameter and with two. */
const CODE = { nft: "46010100224981", vault: "46010100222499" };
const plutus = (script) => ({ type: "PlutusV3", script });
const root = mkdtempSync(join(tmpdir(), "paradigms-"));
afterAll(() => rmSync(root, { recursive: true }));
const options = { root, port: 0, programs: [], breakdown: true };

it("names scripts with parameters, and tells a unique output from one of many", async () => {
  const validators = Object.entries(CODE).map(([name, compiledCode], at) => ({
    title: `shop.${name}.else`,
    compiledCode,
    hash: validatorToScriptHash(plutus(compiledCode)),
    parameters: Array(at + 1).fill({}),
  }));
  writeFileSync(join(root, "plutus.json"), JSON.stringify({ validators }));
  const calls = [];
  const recorder = await openRecorder({ ...options, onCall: (call) => calls.push(call) });
  const { BLOCKFROST_URL, CARDANO_SEED_PHRASE } = recorder.environment;
  const lucid = await Lucid(new Blockfrost(BLOCKFROST_URL), "Preprod");
  lucid.selectWallet.fromSeed(CARDANO_SEED_PHRASE);
  expect(await lucid.wallet().address()).toMatch(/^addr_test1q/);

  const [seed] = await lucid.wallet().getUtxos();
  const once = plutus(applyParamsToScript(CODE.nft, [seed.txHash]));
  const often = scriptFromNative({ type: "all", scripts: [] });
  const policies = [once, often].map(validatorToScriptHash);
  const vault = plutus(applyParamsToScript(CODE.vault, policies));
  const address = validatorToAddress("Preprod", vault);
  const [nft, token, badge] = [policies[0], policies[1], policies[1] + fromText("BADGE")];
  const tx = lucid.newTx().collectFrom([seed]);
  tx.mintAssets({ [nft]: 1n }, Data.void()).attach.MintingPolicy(once);
  tx.mintAssets({ [token]: 1n, [badge]: 1n }).attach.MintingPolicy(often);
  for (const assets of [{ [nft]: 1n }, { [token]: 1n }, {}]) {
    tx.pay.ToContract(address, { kind: "inline", value: Data.void() }, assets);
  }
  await send(tx);
  for (const output of await lucid.utxosAt(address)) {
    const spend = lucid.newTx().collectFrom([output], Data.void()).attach.SpendingValidator(vault);
    const [holder] = await lucid.utxosAtWithUnit(await lucid.wallet().address(), badge);
    await send(spend.collectFrom([holder]));
  }
  await recorder.finish();
  await recorder.close();

  const words = ({ contract, state }) => [
    contract,
    ...state.map((use) => `${use.when} ${use.name}`),
  ];
  expect(calls.map((call) => words(call).filter((each) => !each.includes("sender")))).toEqual([
    ["nft", "always nft: the output that it names"],
    ["vault", "always vault: output"],
    ["vault", "unknown vault: output"],
    ["vault", "same-output vault: output"],
  ]);
  expect(words(calls[1])).toContain("same-sender the sender's output with BADGE");
  for (const { units, breakdown } of calls) {
    expect(breakdown.units.reduce((sum, part) => sum + part.units.steps, 0)).toBe(units.steps);
  }
});

it("refuses a named file that is no blueprint", async () => {
  writeFileSync(join(root, "other.json"), "{}");
  await expect(openRecorder({ ...options, programs: ["other.json"] })).rejects.toThrow(
    "other.json cannot be read as a CIP-57 blueprint",
  );
});
