import { encryptKeystoreJson, hexlify, id, Wallet } from "ethers";
import { expect, it } from "vitest";
import { keys } from "../src/remote/keys.ts";

const wallet = new Wallet(id("a key"));

it("reads a hex key, with or without its prefix, and refuses what is none", async () => {
  for (const text of [wallet.privateKey, wallet.privateKey.slice(2).toUpperCase()]) {
    expect(hexlify(await keys.read(text))).toBe(wallet.privateKey);
  }
  await expect(keys.read(wallet.address)).rejects.toThrow("no Ethereum key");
  await expect(keys.read("f".repeat(64))).rejects.toThrow("outside the range");
});

it.each([
  ["geth, from its bytes", Buffer.from("m²µ")],
  ["ethers, which normalises it", "m²µ"],
])("opens a keystore whose password was taken as by %s", async (_, password) => {
  const keystore = await encryptKeystoreJson(wallet, password, { scrypt: { N: 2 } });
  expect(hexlify(await keys.read(keystore, "m²µ"))).toBe(wallet.privateKey);
});

it("opens a keystore with its password alone", async () => {
  const keystore = await encryptKeystoreJson(wallet, "sesame", { scrypt: { N: 2 } });
  expect(hexlify(await keys.read(keystore, "sesame"))).toBe(wallet.privateKey);
  await expect(keys.read(keystore)).rejects.toThrow(
    "has a password. Put it in PARADIGMS_KEY_PASSWORD",
  );
  await expect(keys.read(keystore, "barley")).rejects.toThrow("has another password");
});
