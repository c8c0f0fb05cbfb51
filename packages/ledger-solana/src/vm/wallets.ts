import { createHash, createPrivateKey, createPublicKey, type KeyObject, sign } from "node:crypto";
import { InputError } from "@paradigms/shared-ledger";
import { Keypair, PublicKey, type Signer, type VersionedTransaction } from "@solana/web3.js";

/** PKCS #8 for an Ed25519 key, up to its 32-byte seed (RFC 8410). */
const PKCS8_PREFIX = Buffer.from("302e020100300506032b657004220420", "hex");

interface Wallet {
  readonly name: string;
  readonly publicKey: PublicKey;
  readonly seed: Buffer;
  readonly privateKey: KeyObject;
}

/** A key for any name, the same in every process. Anyone can derive them: local use only. */
export class Wallets {
  readonly #byName = new Map<string, Wallet>();
  readonly #byAddress = new Map<string, Wallet>();

  keyOf(name: string): PublicKey {
    return (this.#byName.get(name) ?? this.#derive(name)).publicKey;
  }

  keypairOf(name: string): Keypair {
    const { seed, publicKey } = this.#byName.get(name) ?? this.#derive(name);
    const secretKey = Uint8Array.from([...seed, ...publicKey.toBytes()]);
    return new Keypair({ publicKey: publicKey.toBytes(), secretKey });
  }

  ownerOf(address: string): string | undefined {
    return this.#byAddress.get(address)?.name;
  }

  /** Signs for each signer whose key is here. Node's Ed25519 is much quicker than web3.js's. */
  sign(transaction: VersionedTransaction): void {
    const { message, signatures } = transaction;
    const bytes = message.serialize();
    for (const [index, key] of message.staticAccountKeys.slice(0, signatures.length).entries()) {
      const wallet = this.#byAddress.get(key.toBase58());
      if (wallet !== undefined) signatures[index] = sign(null, bytes, wallet.privateKey);
    }
  }

  /** Signs with the keys given and no others, so that a signer who was left out is noticed. */
  signWith({ message, signatures }: VersionedTransaction, signers: readonly Signer[]): void {
    const bytes = message.serialize();
    const given = new Map(signers.map((each) => [each.publicKey.toBase58(), each.secretKey]));
    for (const [index, key] of message.staticAccountKeys.slice(0, signatures.length).entries()) {
      const address = key.toBase58();
      const [secretKey, wallet] = [given.get(address), this.#byAddress.get(address)];
      if (secretKey === undefined) {
        const who = wallet?.name ?? address;
        throw new InputError(`its transaction needs the signature of ${who}. Add it to "signers".`);
      }
      signatures[index] = sign(null, bytes, wallet?.privateKey ?? privateKeyOf(secretKey));
    }
  }

  #derive(name: string): Wallet {
    // UTF-16, because UTF-8 gives every lone surrogate the same bytes.
    const seed = createHash("sha256").update(`player ${name}`, "utf16le").digest();
    const privateKey = privateKeyOf(seed);
    const { x = "" } = createPublicKey(privateKey).export({ format: "jwk" });
    const wallet = {
      name,
      seed,
      privateKey,
      publicKey: new PublicKey(Buffer.from(x, "base64url")),
    };
    this.#byName.set(name, wallet);
    this.#byAddress.set(wallet.publicKey.toBase58(), wallet);
    return wallet;
  }
}

function privateKeyOf(secret: Uint8Array): KeyObject {
  const key = Buffer.concat([PKCS8_PREFIX, secret.subarray(0, 32)]);
  return createPrivateKey({ key, format: "der", type: "pkcs8" });
}
