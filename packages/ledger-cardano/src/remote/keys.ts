/** A `Key` here is a payment key, plain or extended, and after an extended one perhaps a stake key's hash. */
import {
  type Address,
  CML,
  credentialToAddress,
  type Network,
  walletFromSeed,
  withCMLScope,
} from "@lucid-evolution/lucid";
import { InputError, type Key, type KeyFormat } from "@paradigms/shared-ledger";

const [PLAIN_BYTES, EXTENDED_BYTES] = [32, 64];
const FORMATS = "A Cardano key file holds a cardano-cli payment signing key, or a seed phrase.";

export const keys: KeyFormat = {
  generate() {
    const secret = Buffer.from(crypto.getRandomValues(new Uint8Array(PLAIN_BYTES)));
    const envelope = {
      type: "PaymentSigningKeyShelley_ed25519",
      description: "Payment Signing Key",
      cborHex: `5820${secret.toString("hex")}`,
    };
    return `${JSON.stringify(envelope, null, 4)}\n`;
  },

  async read(text) {
    if (text.startsWith("{")) return fromEnvelope(text);
    const words = text.toLowerCase().split(/[\s,]+/);
    if (words.length < 12 || !words.every((word) => /^[a-z]+$/.test(word))) {
      throw new InputError(`this is no Cardano key. ${FORMATS}`);
    }
    return fromPhrase(words.join(" "));
  },
};

export function addressOf(key: Key, network: Network): Address {
  const hash = withCMLScope((own) => own(own(own(privateKeyOf(key)).to_public()).hash()).to_hex());
  const staked = Buffer.from(key.subarray(EXTENDED_BYTES)).toString("hex");
  const stake = staked === "" ? undefined : ({ type: "Key", hash: staked } as const);
  return credentialToAddress(network, { type: "Key", hash }, stake);
}

/** As Lucid's `sign.withPrivateKey` takes it. */
export function bech32Of(key: Key): string {
  return withCMLScope((own) => own(privateKeyOf(key)).to_bech32());
}

function privateKeyOf(key: Key): CML.PrivateKey {
  return key.length === PLAIN_BYTES
    ? CML.PrivateKey.from_normal_bytes(key)
    : CML.PrivateKey.from_extended_bytes(key.subarray(0, EXTENDED_BYTES));
}

/** An extended key is followed by its public key and chain code, which signing does not need. */
function fromEnvelope(text: string): Key {
  const field = (name: string): string =>
    new RegExp(`"${name}"\\s*:\\s*"(\\w*)"`).exec(text)?.[1] ?? "";
  if (/VerificationKey|^Stake/.test(field("type"))) {
    throw new InputError("this key cannot sign a payment. Give the payment key's .skey file.");
  }
  const [, plain, extended] =
    /^(?:5820([0-9a-f]{64})|5880([0-9a-f]{128})[0-9a-f]{128})$/i.exec(field("cborHex")) ?? [];
  const digits = plain ?? extended;
  if (digits === undefined || !/^(Payment|GenesisUTxO).*SigningKey/.test(field("type"))) {
    throw new InputError(`this is no Cardano key. ${FORMATS}`);
  }
  return Buffer.from(digits, "hex");
}

/** The first base address of the first account, as wallets show it. */
function fromPhrase(phrase: string): Key {
  try {
    const { paymentKey, stakeKey } = walletFromSeed(phrase, { addressType: "Base" });
    return withCMLScope((own) => {
      const staking = own(own(own(CML.PrivateKey.from_bech32(stakeKey ?? "")).to_public()).hash());
      return Buffer.concat([
        own(CML.PrivateKey.from_bech32(paymentKey)).to_raw_bytes(),
        staking.to_raw_bytes(),
      ]);
    });
  } catch {
    throw new InputError("this seed phrase fails its checksum. Check each word, and their order.");
  }
}
