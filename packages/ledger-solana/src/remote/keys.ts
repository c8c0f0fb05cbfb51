import { InputError, type KeyFormat } from "@paradigms/shared-ledger";
import { Keypair } from "@solana/web3.js";

const FORMAT = "A Solana key file holds the JSON array of 64 bytes that solana-keygen writes.";

export const keys: KeyFormat = {
  generate: () => `${JSON.stringify([...Keypair.generate().secretKey])}\n`,

  async read(text) {
    const bytes = /^\[[\d,\s]*\]$/.test(text) ? (text.match(/\d+/g) ?? []).map(Number) : [];
    if (bytes.length !== 64 || bytes.some((byte) => byte > 255)) {
      throw new InputError(`this is no Solana key. ${FORMAT}`);
    }
    const seed = Uint8Array.from(bytes.slice(0, 32));
    if (!Buffer.from(bytes.slice(32)).equals(Keypair.fromSeed(seed).publicKey.toBytes())) {
      throw new InputError(
        "this keypair is damaged: its two halves do not match. Restore it from a copy.",
      );
    }
    return seed;
  },
};
