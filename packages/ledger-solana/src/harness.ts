/** The Solana ledger for a study, which uses web3.js. */
import {
  type Harness,
  hasMethod,
  InputError,
  isJsonObject,
  type SignedTransaction,
  signedBytes,
} from "@paradigms/shared-ledger";
import {
  type Connection,
  type Keypair,
  Message,
  PublicKey,
  type Signer,
  type Transaction,
  VersionedMessage,
  VersionedTransaction,
} from "@solana/web3.js";
import { EmbeddedConnection, explainOversize } from "./rpc/connection.ts";
import { SolanaLedger } from "./vm/ledger.ts";

type Address = PublicKey | string;

export interface SolanaTools {
  /** A keypair with 10,000 SOL: the same for the same name. */
  wallet(name: string): Promise<Keypair>;
  /** A keypair without an account, for a new mint or the like: the same for the same name. */
  keypair(name: string): Keypair;
  readonly connection: Connection;
  /** Deploys a program, from the bytes of its `.so` file. */
  addProgram(id: Address, program: Uint8Array): Promise<void>;
  /** Names an address in the report. For a program, the `errors` of its IDL name its refusals. */
  label(
    address: Address | Keypair,
    words: string,
    idl?: { readonly errors?: readonly { readonly code: number; readonly name: string }[] },
  ): void;
}

export type SolanaTransaction =
  | {
      readonly signers: readonly Signer[];
      readonly transaction: Transaction | VersionedTransaction;
    }
  | Uint8Array
  | string;

const ELF = Buffer.from("\x7fELF", "latin1");

export async function openHarness(onActivity: () => void): Promise<Harness<SolanaTools>> {
  const ledger = new SolanaLedger();
  ledger.svm.addWrappedSol();
  const tools: SolanaTools = {
    connection: new EmbeddedConnection(ledger, onActivity),
    async wallet(name) {
      ledger.addAccounts([name]);
      return ledger.wallets.keypairOf(name);
    },
    keypair(name) {
      const keypair = ledger.wallets.keypairOf(`keypair ${name}`);
      ledger.names.label(keypair.publicKey.toBase58(), name);
      return keypair;
    },
    async addProgram(id, program) {
      if (!ArrayBuffer.isView(program) || !ELF.equals(program.subarray(0, ELF.length))) {
        throw new InputError("addProgram() takes the bytes of a compiled .so file second.");
      }
      ledger.svm.addProgram(keyOf(id, "addProgram"), program);
    },
    label(target, words, idl) {
      const address = keyOf(target, "label").toBase58();
      ledger.names.label(address, words);
      if (idl?.errors) ledger.svm.errors.learn(address, idl.errors);
    },
  };
  return {
    ledger,
    tools,
    // A lookup table, or a program from the loader, can be used only from the next slot on.
    endSetUp: () => ledger.wait(0),
    async signTogether(builds) {
      const transactions: SignedTransaction[] = [];
      for (const [place, build] of builds.entries()) {
        const built = await build();
        transactions.push({
          raw: signedBytes(built) ?? (await sign(ledger, built, place).catch(explainOversize)),
        });
      }
      return transactions;
    },
  };
}

async function sign(ledger: SolanaLedger, built: unknown, place: number): Promise<string> {
  const given = isJsonObject(built) ? built : {};
  const [transaction, signers] = [await given.transaction, given.signers];
  const isSigner = (each: unknown): each is Signer =>
    isJsonObject(each) && ArrayBuffer.isView(each.secretKey) && Boolean(each.publicKey);
  const [payer] = Array.isArray(signers) && signers.every(isSigner) ? signers : [];
  const message = payer && messageOf(transaction, payer, ledger.blockhash(place));
  if (!message) {
    throw new InputError(
      "it must return { signers, transaction }, with keypairs and a web3.js transaction, or a signed transaction as bytes.",
    );
  }
  const signed = new VersionedTransaction(message);
  ledger.wallets.signWith(signed, signers as Signer[]);
  return Buffer.from(signed.serialize()).toString("hex");
}

/** A copy in our own classes. Its blockhash is new, so that two alike are no replay. */
function messageOf(given: unknown, payer: Signer, blockhash: string): VersionedMessage | null {
  if (hasMethod<Transaction>(given, "compileMessage")) {
    const { instructions, feePayer = payer.publicKey, nonceInfo } = given;
    const payerKey = keyOf(feePayer, "feePayer");
    if (nonceInfo === undefined) {
      return Message.compile({ payerKey, instructions, recentBlockhash: blockhash });
    }
    given.feePayer = feePayer;
    return Message.from(given.serializeMessage());
  }
  if (!isJsonObject(given) || !hasMethod<Message>(given.message, "serialize")) return null;
  const message = VersionedMessage.deserialize(given.message.serialize());
  message.recentBlockhash = blockhash;
  return message;
}

function keyOf(target: unknown, caller: string): PublicKey {
  const key = (isJsonObject(target) && target.publicKey) || target;
  try {
    return new PublicKey(hasMethod<PublicKey>(key, "toBase58") ? key.toBase58() : String(key));
  } catch {
    throw new InputError(
      `${caller}() takes an address or a public key first. Is an await missing?`,
    );
  }
}
