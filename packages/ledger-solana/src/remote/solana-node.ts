/** Any node that speaks Solana's JSON-RPC. It is polled, so it needs no WebSocket. */
import {
  InputError,
  InsufficientFundsError,
  type Key,
  type LedgerNode,
  type NetworkIdentity,
  type NodeAddress,
  type Outgoing,
  pause,
  type Seconds,
  type TransactionStatus,
} from "@paradigms/shared-ledger";
import { expectChain, GREETING, NodeClient, RpcError } from "@paradigms/shared-ledger/rpc";
import { getBase58Decoder } from "@solana/codecs";
import {
  type AccountInfo,
  type DataSlice,
  Keypair,
  Message,
  PublicKey,
  SYSVAR_CLOCK_PUBKEY,
  SystemProgram,
  type TransactionInstruction,
  VersionedTransaction,
} from "@solana/web3.js";

/** A transaction's verdict and log, from a block or from a simulation. */
export interface Run {
  readonly err: unknown;
  readonly logs: readonly string[];
}

export interface Meta extends Run {
  readonly fee: number;
  readonly computeUnitsConsumed?: number;
  readonly preBalances: readonly number[];
  readonly postBalances: readonly number[];
}

interface SignatureStatus {
  readonly slot: number;
  readonly confirmationStatus: string;
}

interface RawAccount {
  readonly lamports: number;
  readonly owner: string;
  readonly executable: boolean;
  readonly data: readonly [string, string];
}

/** By genesis hash: the name, and whether it is a test network. */
const CLUSTERS = new Map<string, readonly [string, boolean]>([
  ["5eykt4UsFv8P8NJdTREpY1vzqKqZKvdpKuc147dw2N9d", ["Solana mainnet", false]],
  ["EtWTRABZaYq6iMfeYKouRu166VU2xqa1wcaWoxPkrZBG", ["Solana devnet", true]],
  ["4uhcVJyU9pJkvQyS88uRDiswHXSCkY3zQawwpjk2NsNY", ["Solana testnet", true]],
]);

const commitment = "confirmed";
const UNIX_TIMESTAMP_OFFSET = 32;
const MIN_CONTEXT_SLOT_NOT_REACHED = -32016;
const NO_HISTORY = -32011;
const CATCH_UP_ATTEMPTS = 25;
/** Ample for a call's fee and for the rent of a small account. */
const ALLOWANCE = { lamports: 50_000n, bytes: 128 };

export class SolanaNode implements LedgerNode {
  readonly network: NetworkIdentity;
  readonly software: string;
  readonly pollMs: number;
  readonly margin = 15;
  readonly #client: NodeClient;
  /** Of the last transaction that it saw in a block. No read may be older. */
  #minContextSlot: number | undefined;
  /** Kept once seen, since the next node behind the URL may not have them yet. */
  readonly #metas = new Map<string, Meta>();

  private constructor(client: NodeClient, genesis: string, software: string) {
    const [name, isTest] = CLUSTERS.get(genesis) ?? ["a private cluster", null];
    this.network = { id: genesis, name, isTest, isPublic: isTest !== null };
    this.software = software;
    this.pollMs = client.endpoint.isLoopback ? 100 : 500;
    this.#client = client;
  }

  static async connect({ url, token }: NodeAddress): Promise<SolanaNode> {
    const headers = token ? { authorization: `Bearer ${token}` } : undefined;
    const client = new NodeClient(url, { headers, repeatable: true });
    const genesis = await expectChain(client, "Solana", async () => {
      const hash = await client.call("getGenesisHash", [], GREETING);
      return typeof hash === "string" && addressIn(hash) ? hash : null;
    });
    const version = await client.call("getVersion").catch(() => null);
    const core = (version as Record<string, unknown> | null)?.["solana-core"] ?? "";
    return new SolanaNode(client, genesis, client.endpoint.redact(`solana-core ${core}`));
  }

  addressOf(key: Key): string {
    return Keypair.fromSeed(key).publicKey.toBase58();
  }

  readAddress(text: string): string | null {
    return addressIn(text);
  }

  async account(address: PublicKey, dataSlice?: DataSlice): Promise<AccountInfo<Buffer> | null> {
    const config = { encoding: "base64", dataSlice };
    const { value } = await this.#read<{ value: RawAccount | null }>(
      "getAccountInfo",
      [address],
      config,
    );
    return value && decodeAccount(value);
  }

  async accountsOf(
    programId: PublicKey,
    filters: unknown,
  ): Promise<{ pubkey: PublicKey; account: AccountInfo<Buffer> }[]> {
    type Found = { pubkey: string; account: RawAccount }[];
    const found = await this.#read<Found>("getProgramAccounts", [programId], {
      encoding: "base64",
      filters,
    });
    return found.map(({ pubkey, account }) => ({
      pubkey: new PublicKey(pubkey),
      account: decodeAccount(account),
    }));
  }

  async balance(address: string): Promise<bigint> {
    return BigInt((await this.#read<{ value: number }>("getBalance", [address])).value);
  }

  async rentExemption(bytes: number): Promise<bigint> {
    return BigInt(
      (await this.#client.call("getMinimumBalanceForRentExemption", [bytes])) as number,
    );
  }

  async allowance(calls: number): Promise<bigint> {
    const rent = await this.rentExemption(ALLOWANCE.bytes);
    return BigInt(calls + 1) * (ALLOWANCE.lamports + rent);
  }

  async now(): Promise<Seconds> {
    const clock = await this.account(SYSVAR_CLOCK_PUBKEY);
    if (clock === null) throw new InputError("the node has no clock account. Use another node.");
    return Number(clock.data.readBigInt64LE(UNIX_TIMESTAMP_OFFSET));
  }

  /** The test validator can skip ahead only as it starts. */
  async advance(): Promise<boolean> {
    return false;
  }

  /** `compile` makes the transaction from a fresh blockhash. */
  async sign(
    compile: (blockhash: string) => VersionedTransaction,
    keys: readonly Key[],
  ): Promise<Outgoing> {
    type Latest = { value: { blockhash: string; lastValidBlockHeight: number } };
    for (;;) {
      const { value } = await this.#read<Latest>("getLatestBlockhash", []);
      const transaction = compile(value.blockhash);
      transaction.sign(keys.map((key) => Keypair.fromSeed(key)));
      const id = getBase58Decoder().decode(transaction.signatures[0] ?? new Uint8Array());
      const raw = Buffer.from(transaction.serialize()).toString("hex");
      // The same action under the same blockhash is the same transaction, which runs only once.
      if (!this.#metas.has(id) && (await this.#signatureStatus(id, false)).status === null)
        return { id, raw, expiry: value.lastValidBlockHeight };
      await pause(this.pollMs);
    }
  }

  async simulate({ raw }: Outgoing): Promise<Run> {
    // The node that answers may not have the blockhash yet.
    const config = { encoding: "base64", replaceRecentBlockhash: true };
    type Simulated = { value: { err: unknown; logs: string[] | null } };
    const { value } = await this.#read<Simulated>("simulateTransaction", [base64(raw)], config);
    return { err: value.err, logs: value.logs ?? [] };
  }

  /** For a transaction that is of no use unless it succeeds. */
  async signTried(
    compile: (blockhash: string) => VersionedTransaction,
    keys: readonly Key[],
  ): Promise<Outgoing> {
    const transaction = await this.sign(compile, keys);
    const { err, logs } = await this.simulate(transaction);
    if (err === null) return transaction;
    const reason = logs.findLast(
      (line) => !/^Program \w+ (invoke|success|failed|consumed)/.test(line),
    );
    const isShort = /AccountNotFound|InsufficientFunds|insufficient lamports/.test(
      `${JSON.stringify(err)} ${reason}`,
    );
    if (isShort) throw new InsufficientFundsError();
    const words = `${JSON.stringify(err)} ${reason ?? ""}`;
    throw new InputError(
      `the node would refuse the transaction: ${this.#client.endpoint.redact(words)}`,
    );
  }

  pay(from: Key, to: string, lamports: bigint): Promise<Outgoing> {
    return this.signTried(this.#transfer(from, to, lamports), [from]);
  }

  async sweep(from: Key, to: string): Promise<Outgoing | null> {
    const balance = await this.balance(this.addressOf(from));
    if (balance === 0n) return null;
    const { raw } = await this.sign(this.#transfer(from, to, balance), [from]);
    const { message } = VersionedTransaction.deserialize(Buffer.from(raw, "hex"));
    const encoded = Buffer.from(message.serialize()).toString("base64");
    const { value: fee } = await this.#read<{ value: number | null }>("getFeeForMessage", [
      encoded,
    ]);
    if (fee === null) throw new InputError("the node could not price a payment. Try again.");
    return balance <= fee ? null : this.pay(from, to, balance - BigInt(fee));
  }

  /** Without a preflight, so that a caller can also send what the program will refuse. */
  async broadcast({ raw }: Outgoing): Promise<string | null> {
    const config = { encoding: "base64", skipPreflight: true, preflightCommitment: commitment };
    try {
      await this.#client.call("sendTransaction", [base64(raw), config], { repeatable: false });
      return null;
    } catch (fault) {
      if (fault instanceof RpcError) return fault.reason;
      throw fault;
    }
  }

  /** Null until the node has stored it, which is a moment after it is confirmed. */
  async meta(id: string): Promise<Meta | null> {
    const known = this.#metas.get(id);
    if (known !== undefined) return known;
    const config = { commitment, encoding: "base64", maxSupportedTransactionVersion: 0 };
    type Stored = { meta: Meta & { logMessages: string[] | null } } | null;
    const stored = (await this.#client.call("getTransaction", [id, config])) as Stored;
    return stored && { ...stored.meta, logs: stored.meta.logMessages ?? [] };
  }

  async status(versions: readonly Outgoing[]): Promise<TransactionStatus> {
    const last = versions.at(-1);
    if (last === undefined) return "dropped";
    const { id, expiry = 0 } = last;
    type Tip = { blockHeight: number; absoluteSlot: number };
    const tip = await this.#read<Tip>("getEpochInfo", []);
    const expired = tip.blockHeight > expiry;
    const { slot, status } = await this.#signatureStatus(id, expired);
    // Only a node that has itself seen the blockhash expire can say that no block holds it.
    if (status === null) return expired && slot >= tip.absoluteSlot ? "dropped" : "pending";
    const meta = status.confirmationStatus === "processed" ? null : await this.meta(id);
    if (meta === null) return "pending";
    this.#metas.set(id, meta);
    this.#minContextSlot = Math.max(status.slot, this.#minContextSlot ?? 0);
    const { computeUnitsConsumed: computeUnits } = meta;
    const units = { ...(computeUnits !== undefined && { computeUnits }) };
    return { id, accepted: meta.err === null, fee: BigInt(meta.fee), units };
  }

  close(): void {
    this.#client.close();
  }

  /** `slot` is how far the node that answered has come. */
  async #signatureStatus(
    id: string,
    searchTransactionHistory: boolean,
  ): Promise<{ slot: number; status: SignatureStatus | null }> {
    try {
      const reply = await this.#client.call("getSignatureStatuses", [
        [id],
        { searchTransactionHistory },
      ]);
      const { context, value } = reply as { context: { slot: number }; value: SignatureStatus[] };
      return { slot: context.slot, status: value[0] ?? null };
    } catch (fault) {
      if (!(fault instanceof RpcError) || fault.code !== NO_HISTORY) throw fault;
      throw new InputError("the node keeps no history of transactions. Use one that does.");
    }
  }

  #transfer(from: Key, to: string, lamports: bigint): (blockhash: string) => VersionedTransaction {
    const fromPubkey = Keypair.fromSeed(from).publicKey;
    return compiler(fromPubkey, [
      SystemProgram.transfer({ fromPubkey, toPubkey: new PublicKey(to), lamports }),
    ]);
  }

  /** Behind one URL there may be many nodes, so it waits for one that has caught up. */
  async #read<Reply>(
    method: string,
    params: readonly unknown[],
    config: object = {},
  ): Promise<Reply> {
    const recent = { ...config, commitment, minContextSlot: this.#minContextSlot };
    for (let attempt = 1; ; attempt++) {
      try {
        return (await this.#client.call(method, [...params, recent])) as Reply;
      } catch (fault) {
        const isBehind = fault instanceof RpcError && fault.code === MIN_CONTEXT_SLOT_NOT_REACHED;
        if (!isBehind || attempt === CATCH_UP_ATTEMPTS) throw fault;
        await pause(this.pollMs);
      }
    }
  }
}

export function compiler(
  payerKey: PublicKey,
  instructions: TransactionInstruction[],
): (blockhash: string) => VersionedTransaction {
  return (recentBlockhash) =>
    new VersionedTransaction(Message.compile({ payerKey, instructions, recentBlockhash }));
}

function addressIn(text: string): string | null {
  try {
    return new PublicKey(text).toBase58();
  } catch {
    return null;
  }
}

function decodeAccount({ lamports, owner, executable, data }: RawAccount): AccountInfo<Buffer> {
  return {
    lamports,
    executable,
    owner: new PublicKey(owner),
    data: Buffer.from(data[0], "base64"),
  };
}

function base64(hex: string): string {
  return Buffer.from(hex, "hex").toString("base64");
}
