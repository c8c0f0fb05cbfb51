import { createHash } from "node:crypto";
import { paymentCredentialOf, walletFromSeed } from "@lucid-evolution/lucid";
import { entropyToMnemonic } from "bip39";
import { fund } from "../utxos.ts";
import type { CardanoLedger } from "./ledger.ts";

/**
 * Funds the first base address of a BIP-39 wallet, unless that is done, and gives its phrase. Anyone
 * can work it out from the name.
 */
export function fundSeedWallet(
  { state, accounts }: CardanoLedger,
  name: string,
  split: number,
  lovelace?: bigint,
): string {
  const digest = (use: string) =>
    createHash("sha256").update(`seed ${use} ${name}`, "utf16le").digest("hex");
  const phrase = entropyToMnemonic(digest("entropy"));
  const { address } = walletFromSeed(phrase, { addressType: "Base", network: state.genesis.name });
  accounts.adopt(address, name);
  accounts.adopt(paymentCredentialOf(address).hash, name);
  fund(state, { address, genesis: digest("coins") }, split, lovelace);
  return phrase;
}
