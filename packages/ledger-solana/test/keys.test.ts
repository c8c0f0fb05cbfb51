import { Keypair } from "@solana/web3.js";
import { expect, it } from "vitest";
import { keys } from "../src/remote/keys.ts";

it("reads solana-keygen's array, and refuses one whose halves do not match", async () => {
  const seed = new Uint8Array(32).fill(7);
  const bytes = [...Keypair.fromSeed(seed).secretKey];
  expect(await keys.read(JSON.stringify(bytes, null, 2))).toEqual(seed);
  await expect(keys.read(JSON.stringify(bytes.with(0, 8)))).rejects.toThrow("damaged");
  await expect(keys.read(JSON.stringify(bytes.slice(32)))).rejects.toThrow("no Solana key");
});
