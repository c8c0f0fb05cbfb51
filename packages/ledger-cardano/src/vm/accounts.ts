import {
  createHash,
  createPrivateKey,
  createPublicKey,
  type KeyObject,
  sign as signBytes,
} from "node:crypto";
import {
  type Address,
  CML,
  credentialToAddress,
  type Network,
  withCMLScope,
} from "@lucid-evolution/lucid";

/** That of a ledger that is no fork. Anyone can work out the keys here: never fund one. */
export const NETWORK = "Mainnet";

/** PKCS #8 for an Ed25519 key, up to its 32-byte seed (RFC 8410). */
const PKCS8_PREFIX = Buffer.from("302e020100300506032b657004220420", "hex");

export interface Account {
  readonly name: string;
  readonly secret: Uint8Array;
  /** The same key for Node's Ed25519, which is much quicker than Lucid's. */
  readonly privateKey: KeyObject;
  readonly publicKey: Uint8Array;
  readonly keyHash: string;
  readonly address: Address;
  /** Stands for the transaction that made its first coins. */
  readonly genesis: string;
}

/** A key for each name, and the name for each key and address. */
export class Accounts {
  readonly #byName = new Map<string, Account>();
  readonly #names = new Map<string, string>();
  /** Apart from any account of that name. */
  readonly deployer: Account;
  readonly #network: Network;

  constructor(network: Network) {
    this.#network = network;
    this.deployer = this.#derive("deployer", "operator");
  }

  /** For a wallet whose key is not derived here. */
  adopt(addressOrKeyHash: string, name: string): void {
    this.#names.set(addressOrKeyHash, name);
  }

  of(name: string): Account {
    const account = this.#byName.get(name) ?? this.#derive(name, "player");
    this.#byName.set(name, account);
    return account;
  }

  has(addressOrKeyHash: string): boolean {
    return this.#names.has(addressOrKeyHash);
  }

  /** What is not an account's stays as it is. */
  nameOf(addressOrKeyHash: string): string {
    return this.#names.get(addressOrKeyHash) ?? addressOrKeyHash;
  }

  #derive(name: string, role: string): Account {
    const digest = (use: string) =>
      createHash("sha256").update(`${role} ${use} ${name}`, "utf16le").digest();
    const secret = digest("key");
    const privateKey = createPrivateKey({
      key: Buffer.concat([PKCS8_PREFIX, secret]),
      format: "der",
      type: "pkcs8",
    });
    const publicKey = Buffer.from(
      createPublicKey(privateKey).export({ format: "jwk" }).x ?? "",
      "base64url",
    );
    const keyHash = withCMLScope((own) =>
      own(own(CML.PublicKey.from_bytes(publicKey)).hash()).to_hex(),
    );
    const address = credentialToAddress(this.#network, { type: "Key", hash: keyHash });
    this.#names.set(address, name).set(keyHash, name);
    return {
      name,
      secret,
      privateKey,
      publicKey,
      keyHash,
      address,
      genesis: digest("coins").toString("hex"),
    };
  }
}

/** Adds the accounts' signatures to a transaction, and gives it in hex. */
export function sign(tx: CML.Transaction, signers: readonly Account[]): string {
  return withCMLScope((own) => {
    const body = own(tx.body());
    const id = own(CML.hash_transaction(body)).to_raw_bytes();
    const signatures = own(CML.VkeywitnessList.new());
    for (const { privateKey, publicKey } of new Set(signers)) {
      const signature = own(CML.Ed25519Signature.from_raw_bytes(signBytes(null, id, privateKey)));
      signatures.add(own(CML.Vkeywitness.new(own(CML.PublicKey.from_bytes(publicKey)), signature)));
    }
    const witnesses = own(tx.witness_set());
    witnesses.set_vkeywitnesses(signatures);
    return own(
      CML.Transaction.new(body, witnesses, tx.is_valid(), tx.auxiliary_data()),
    ).to_cbor_hex();
  });
}
