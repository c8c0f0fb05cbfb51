import { InputError, type KeyFormat } from "@paradigms/shared-ledger";
import {
  decryptKeystoreJson,
  getBytes,
  hexlify,
  isError,
  isKeystoreJson,
  randomBytes,
  SigningKey,
} from "ethers";

const FORMATS = "An Ethereum key file holds a private key of 64 hex digits, or a JSON keystore.";

export const keys: KeyFormat = {
  generate: () => `${hexlify(randomBytes(32))}\n`,

  async read(text, password) {
    if (isKeystoreJson(text)) return decrypt(text, password);
    const [, digits] = /^["']?(?:0x)?([0-9a-f]{64})["']?$/i.exec(text) ?? [];
    if (digits === undefined) throw new InputError(`this is no Ethereum key. ${FORMATS}`);
    try {
      SigningKey.computePublicKey(`0x${digits}`);
    } catch {
      throw new InputError(`this number is outside the range of private keys. ${FORMATS}`);
    }
    return getBytes(`0x${digits}`);
  },
};

async function decrypt(keystore: string, password: string | undefined): Promise<Uint8Array> {
  // Geth uses a password's bytes as typed. Ethers first normalises a string, which turns ² into 2.
  for (const form of new Set([password ?? "", (password ?? "").normalize("NFKC")])) {
    try {
      return getBytes((await decryptKeystoreJson(keystore, Buffer.from(form))).privateKey);
    } catch (fault) {
      // The library's message may quote the keystore.
      if (!isError(fault, "INVALID_ARGUMENT") || fault.argument !== "password") {
        throw new InputError("this keystore is damaged. Export it from its wallet again.");
      }
    }
  }
  const cause = password === undefined ? "has a password" : "has another password";
  throw new InputError(`this keystore ${cause}. Put it in PARADIGMS_KEY_PASSWORD.`);
}
