import { CML, walletFromSeed } from "@lucid-evolution/lucid";
import { expect, it } from "vitest";
import { addressOf, bech32Of, keys } from "../src/remote/keys.ts";
import { SEEDS } from "./wallets.ts";

const [phrase] = SEEDS;
const envelope = (type, cborHex) => JSON.stringify({ type, description: "", cborHex });

it("gives a seed phrase the address and key that a wallet does, on any number of lines", async () => {
  const key = await keys.read(phrase.replace(" ", "\n").toUpperCase());
  const wallet = walletFromSeed(phrase, { network: "Preprod" });
  expect([addressOf(key, "Preprod"), bech32Of(key)]).toEqual([wallet.address, wallet.paymentKey]);
  await expect(keys.read(phrase.replace("about", "above"))).rejects.toThrow("fails its checksum");
});

it("reads cardano-cli's extended signing key, and refuses a key that cannot pay", async () => {
  const wallet = walletFromSeed(phrase, { network: "Preprod", addressType: "Enterprise" });
  const secret = Buffer.from(CML.PrivateKey.from_bech32(wallet.paymentKey).to_raw_bytes()).toString(
    "hex",
  );
  const extended = envelope(
    "PaymentExtendedSigningKeyShelley_ed25519_bip32",
    `5880${secret}${"00".repeat(64)}`,
  );
  expect(addressOf(await keys.read(extended), "Preprod")).toBe(wallet.address);
  for (const type of ["PaymentVerificationKeyShelley_ed25519", "StakeSigningKeyShelley_ed25519"]) {
    await expect(keys.read(envelope(type, `5820${"11".repeat(32)}`))).rejects.toThrow(
      "cannot sign a payment",
    );
  }
});
