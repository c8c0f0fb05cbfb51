/** The Solana ledger for a study, which uses web3.js. */
import {
  type Harness,
  type HarnessOptions,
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
import { readIdl } from "./inspect/idl.ts";
import { EmbeddedConnection, explainOversize } from "./rpc/connection.ts";
import { serveEndpoint } from "./rpc/endpoint.ts";
import { JsonRpc } from "./rpc/json-rpc.ts";
import { accountFrom } from "./vm/account-json.ts";
import { Fork } from "./vm/fork.ts";
import { addProgram, setAccount } from "./vm/genesis.ts";
import { SolanaLedger } from "./vm/ledger.ts";
import { advancesNonce } from "./vm/nonce.ts";

type Address = PublicKey | string;

/**
 * What a study's `solana` function is given.
 *
 * @example
 * async solana({ wallet, connection }) {
 *   const owner = await wallet("owner");
 *   const mint = await createMint(connection, owner, owner.publicKey, null, 6);
 * }
 */
export interface SolanaTools {
  /**
   * A keypair with 10,000 SOL: the same for the same name.
   *
   * @example const ann = await wallet("ann");
   */
  wallet(name: string): Promise<Keypair>;
  /**
   * A keypair without an account, for a new mint or the like: the same for the same name.
   *
   * @example const mint = keypair("GOLD");
   */
  keypair(name: string): Keypair;
  /**
   * A web3.js connection to this ledger.
   *
   * @example await connection.sendTransaction(transaction, [ann]);
   */
  readonly connection: Connection;
  /**
   * This ledger's JSON-RPC on loopback, for any library. Its WebSocket is on the next port.
   *
   * @example const rpc = createSolanaRpc(url);
   */
  readonly url: string;
  /**
   * Deploys a program, from the bytes of its `.so` file. With those of the same build before it was
   * stripped, a breakdown goes by function.
   *
   * @example await addProgram(idl.address, readFileSync("target/deploy/counter.so"));
   */
  addProgram(id: Address, program: Uint8Array, unstripped?: Uint8Array): Promise<void>;
  /**
   * Writes an account without a transaction. It also takes what `solana account --output json`
   * writes, with or without an address before it. `lamports` is the rent deposit by default.
   *
   * @example await setAccount(config, { owner: programId, data: Buffer.alloc(8) });
   */
  setAccount(address: Address | AccountFile, account?: AccountFields | AccountFile): Promise<void>;
  /**
   * A signer for any address, whose signature is no longer checked. It gets no lamports.
   *
   * @example const admin = await impersonate(mintAuthority);
   */
  impersonate(address: Address): Promise<Signer>;
  /**
   * Names an address in the report. A program's IDL, Anchor's or Codama's, names its accounts and errors.
   *
   * @example label(idl.address, "the counter program", idl);
   */
  label(address: Address | Keypair, words: string, idl?: object): void;
}

interface AccountFields {
  readonly owner?: Address;
  readonly data?: Uint8Array | readonly string[];
  readonly lamports?: bigint | number;
  readonly executable?: boolean;
}

interface AccountFile {
  readonly pubkey: string;
  readonly account: AccountFields;
}

/**
 * What a workload returns. The first signer pays.
 *
 * @example ({ signers: [ann], transaction: new Transaction().add(instruction) })
 */
export type SolanaTransaction =
  | {
      readonly signers: readonly Signer[];
      readonly transaction: Transaction | VersionedTransaction;
    }
  | Uint8Array
  | string;

export async function openHarness(
  onActivity: () => void,
  { fork }: HarnessOptions = {},
): Promise<Harness<SolanaTools>> {
  const ledger = new SolanaLedger();
  ledger.svm.addWrappedSol();
  if (fork) ledger.fork = await Fork.open(fork, ledger.svm, ledger.bank);
  const rpc = new JsonRpc(ledger, { onSent: onActivity });
  const { url, close } = await serveEndpoint(rpc);
  const tools: SolanaTools = {
    url,
    connection: new EmbeddedConnection(rpc, url),
    async wallet(name) {
      ledger.addAccounts([name]);
      return ledger.wallets.keypairOf(name);
    },
    keypair(name) {
      const keypair = ledger.wallets.keypairOf(`keypair ${name}`);
      ledger.names.label(keypair.publicKey.toBase58(), name);
      return keypair;
    },
    addProgram: async (id, program, unstripped) =>
      addProgram(ledger, keyOf(id, "addProgram"), program, unstripped),
    async setAccount(target, given) {
      const key = keyOf((isJsonObject(target) && target.pubkey) || target, "setAccount");
      const account = accountFrom(given ?? target, (bytes) => ledger.svm.rentExemption(bytes));
      await setAccount(ledger, key, account);
    },
    async impersonate(address) {
      const publicKey = keyOf(address, "impersonate");
      ledger.bank.impersonate(publicKey.toBase58());
      return {
        publicKey,
        secretKey: Uint8Array.from([...new Uint8Array(32), ...publicKey.toBytes()]),
      };
    },
    label(target, words, idl) {
      const address = keyOf(target, "label").toBase58();
      ledger.names.label(address, words);
      if (idl) ledger.names.learnIdl(address, readIdl(idl));
    },
  };
  return {
    ledger,
    tools,
    close,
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
      const recentBlockhash = given.recentBlockhash ?? blockhash;
      return renewed(Message.compile({ payerKey, instructions, recentBlockhash }), blockhash);
    }
    given.feePayer = feePayer;
    return Message.from(given.serializeMessage());
  }
  if (!isJsonObject(given) || !hasMethod<Message>(given.message, "serialize")) return null;
  return renewed(VersionedMessage.deserialize(given.message.serialize()), blockhash);
}

/** A durable nonce stands where the blockhash does, and stays. */
function renewed(message: VersionedMessage, blockhash: string): VersionedMessage {
  const calls = message.compiledInstructions.slice(0, 1).map(({ programIdIndex, data }) => ({
    program: String(message.staticAccountKeys[programIdIndex]),
    data: Buffer.from(data),
  }));
  if (!advancesNonce(calls)) message.recentBlockhash = blockhash;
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
