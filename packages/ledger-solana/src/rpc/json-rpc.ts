/** The ledger behind the JSON-RPC methods that Solana's client libraries call. */
import { formatDecimal } from "@paradigms/shared-ledger";
import { getBase58Decoder, getBase58Encoder } from "@solana/codecs";
import { PublicKey, VersionedTransaction } from "@solana/web3.js";
import type { Execution } from "../vm/bank.ts";
import type { SolanaLedger } from "../vm/ledger.ts";
import { TOKEN_PROGRAMS } from "../vm/programs.ts";
import type { Account } from "../vm/svm.ts";
import { mintIn, tokenAccountIn } from "../vm/token-account.ts";

const [METHOD_NOT_FOUND, INVALID_PARAMS, PREFLIGHT_FAILED] = [-32601, -32602, -32002];
const BLOCKHASH_LIFE = 150;

interface Config {
  readonly encoding?: string;
  readonly dataSlice?: { readonly offset: number; readonly length: number };
  readonly withContext?: boolean;
  readonly filters?: readonly {
    readonly dataSize?: number;
    readonly memcmp?: {
      readonly offset: number;
      readonly bytes: string;
      readonly encoding?: string;
    };
  }[];
  readonly mint?: string;
  readonly programId?: string;
}

interface Landed {
  readonly raw: Buffer;
  readonly execution: Execution;
  /** Of each account, before and after. */
  readonly balances: readonly (readonly [bigint, bigint])[];
}

export type RpcReply =
  | { readonly result: unknown }
  | {
      readonly error: { readonly code: number; readonly message: string; readonly data?: unknown };
    };

export class JsonRpc {
  readonly #ledger: SolanaLedger;
  /** By signature. An airdrop is no transaction here. */
  readonly #landed = new Map<string, Landed | "airdrop">();

  constructor(ledger: SolanaLedger) {
    this.#ledger = ledger;
  }

  answer(method: string, params: readonly unknown[] = []): RpcReply {
    try {
      if (method === "sendTransaction") return this.#send(decode(params));
      const result = this.#read(method, params);
      if (result !== undefined) return { result };
      const message = `The embedded Solana ledger does not offer ${method}.`;
      return { error: { code: METHOD_NOT_FOUND, message } };
    } catch (fault) {
      return { error: { code: INVALID_PARAMS, message: `${method}: ${(fault as Error).message}` } };
    }
  }

  #read(method: string, params: readonly unknown[]): unknown {
    const { svm, bank } = this.#ledger;
    const [first] = params;
    const config: Config = (typeof params[1] === "object" && params[1]) || {};
    const key = (): PublicKey => new PublicKey(String(first));
    const list = (Array.isArray(first) ? first : []).map(String);
    const atSlot = (value: unknown): object => ({ context: { slot: svm.slot() }, value });
    const listed = (accounts: readonly [PublicKey, Account][], how: Config): object[] =>
      accounts.map(([pubkey, account]) => ({ pubkey, account: encode(account, how) }));

    switch (method) {
      case "getAccountInfo":
        return atSlot(encode(svm.account(key()), config));
      case "getMultipleAccounts":
        return atSlot(list.map((each) => encode(svm.account(new PublicKey(each)), config)));
      case "getBalance":
        return atSlot(Number(svm.balance(key())));
      case "getProgramAccounts": {
        const found = svm.accountsOf(key()).filter(([, { data }]) => passes(data, config));
        return config.withContext ? atSlot(listed(found, config)) : listed(found, config);
      }
      case "getTokenAccountsByOwner": {
        const programs = config.programId === undefined ? TOKEN_PROGRAMS : [config.programId];
        const found = programs
          .flatMap((program) => svm.accountsOf(new PublicKey(program)))
          .filter(([, account]) => {
            const { owner, mint } = tokenAccountIn(account) ?? {};
            return owner?.equals(key()) && (!config.mint || config.mint === mint?.toBase58());
          });
        return atSlot(listed(found, params[2] ?? {}));
      }
      case "getTokenAccountBalance": {
        const token = tokenAccountIn(svm.account(key()));
        if (token === null) throw new Error(`${first} is not a token account.`);
        return atSlot(tokenAmount(svm.account(token.mint), token.amount));
      }
      case "getTokenSupply":
        return atSlot(tokenAmount(svm.account(key())));
      case "getMinimumBalanceForRentExemption":
        return Number(svm.rentExemption(Number(first)));
      case "getLatestBlockhash":
        return atSlot({
          blockhash: this.#ledger.blockhash(),
          lastValidBlockHeight: bank.height + BLOCKHASH_LIFE,
        });
      case "isBlockhashValid":
        return atSlot(true);
      case "getBlockHeight":
        return bank.height;
      case "getSlot":
        return svm.recentSlot();
      case "getBlockTime":
        return svm.now();
      case "getRecentPrioritizationFees":
        return [];
      case "requestAirdrop": {
        this.#ledger.credit(key(), BigInt(Number(params[1])));
        const signature = Buffer.alloc(64, `airdrop ${this.#landed.size};`);
        return this.#remember(signature, "airdrop");
      }
      case "simulateTransaction":
        return atSlot(simulation(this.#simulate(decode(params))));
      case "getSignatureStatuses": {
        const status = { slot: svm.slot(), confirmations: null, confirmationStatus: "finalized" };
        return atSlot(list.map((id) => (this.#landed.has(id) ? { ...status, err: null } : null)));
      }
      case "getTransaction": {
        const landed = this.#landed.get(String(first));
        if (typeof landed !== "object") return null;
        return { slot: svm.slot(), blockTime: svm.now(), ...recorded(landed, config) };
      }
      default:
        return undefined;
    }
  }

  /** As a node with its preflight check: a transaction that fails leaves no trace. */
  #send(raw: Buffer): RpcReply {
    const { bank, svm, names } = this.#ledger;
    const undo = svm.journal.mark();
    const execution = bank.execute(raw);
    const { error, signatures, accounts, changes } = execution;
    if (error === null) {
      const balances = accounts.map(({ key }) => {
        const before = changes.find((change) => change.key === key)?.before.lamports;
        return [before ?? svm.balance(key), svm.balance(key)] as const;
      });
      const signature = signatures[0] ?? Buffer.alloc(64);
      return { result: this.#remember(signature, { raw, execution, balances }) };
    }
    undo();
    const payer = names.owner(accounts[0]?.address ?? "an unknown payer");
    const message = `the ledger refused a transaction of ${payer}: ${error}`;
    return { error: { code: PREFLIGHT_FAILED, message, data: simulation(execution) } };
  }

  #simulate(raw: Buffer): Execution {
    const { bank, svm } = this.#ledger;
    const undo = svm.journal.mark();
    const execution = svm.withoutSignatures(() => bank.execute(raw));
    undo();
    return execution;
  }

  #remember(signature: Uint8Array, landed: Landed | "airdrop"): string {
    const id = getBase58Decoder().decode(signature);
    this.#landed.set(id, landed);
    return id;
  }
}

function decode([text, config]: readonly unknown[]): Buffer {
  return bytesOf(String(text), (config as Config | undefined)?.encoding);
}

function bytesOf(text: string, encoding: string | undefined): Buffer {
  return encoding === "base64"
    ? Buffer.from(text, "base64")
    : Buffer.from(getBase58Encoder().encode(text));
}

function encode({ lamports, data, owner, executable }: Account, config: Config): object | null {
  if (config.encoding === "jsonParsed") throw new Error("the jsonParsed encoding is not offered.");
  if (lamports === 0n) return null;
  const { offset = 0, length = data.length } = config.dataSlice ?? {};
  const text = data.toString("base64", offset, offset + length);
  const sizes = { lamports: Number(lamports), rentEpoch: 0, space: data.length };
  return { ...sizes, data: [text, "base64"], owner, executable };
}

function passes(data: Buffer, { filters = [] }: Config): boolean {
  return filters.every(({ dataSize = data.length, memcmp }) => {
    const bytes = bytesOf(memcmp?.bytes ?? "", memcmp?.encoding);
    const start = Number(memcmp?.offset ?? 0);
    return (
      data.length === Number(dataSize) && bytes.equals(data.subarray(start, start + bytes.length))
    );
  });
}

/** The supply, without an `amount`. */
function tokenAmount(account: Account, amount?: bigint): object {
  const mint = mintIn(account);
  if (mint === null) throw new Error("there is no such mint.");
  const [{ decimals }, held] = [mint, amount ?? mint.supply];
  const uiAmountString = formatDecimal(held, decimals);
  return { amount: String(held), decimals, uiAmount: Number(uiAmountString), uiAmountString };
}

function simulation({ failure, logs, computeUnits }: Execution): object {
  const [, programId, data] =
    logs.map((line) => /^Program return: (\w+) (\S*)/.exec(line)).findLast(Boolean) ?? [];
  const returnData = programId === undefined ? null : { programId, data: [data, "base64"] };
  return { err: failure, logs, accounts: null, unitsConsumed: computeUnits, returnData };
}

function recorded({ raw, execution, balances }: Landed, config: Config): object {
  if (config.encoding === "jsonParsed") throw new Error("the jsonParsed encoding is not offered.");
  const { accounts, fee, logs, computeUnits } = execution;
  const { message, signatures, version } = VersionedTransaction.deserialize(raw);
  const base58 = (bytes: Uint8Array): string => getBase58Decoder().decode(bytes);
  const loaded = accounts.slice(message.staticAccountKeys.length);
  const meta = {
    err: null,
    fee: Number(fee),
    preBalances: balances.map(([before]) => Number(before)),
    postBalances: balances.map(([, after]) => Number(after)),
    logMessages: logs,
    computeUnitsConsumed: computeUnits,
    loadedAddresses: {
      writable: loaded.filter(({ writable }) => writable).map(({ address }) => address),
      readonly: loaded.filter(({ writable }) => !writable).map(({ address }) => address),
    },
  };
  if (config.encoding === "base64") {
    return { version, meta, transaction: [raw.toString("base64"), "base64"] };
  }
  const { header, staticAccountKeys: accountKeys, recentBlockhash, addressTableLookups } = message;
  const instructions = message.compiledInstructions.map((call) => ({
    programIdIndex: call.programIdIndex,
    accounts: call.accountKeyIndexes,
    data: base58(call.data),
  }));
  const decoded = { header, accountKeys, recentBlockhash, instructions, addressTableLookups };
  return { version, meta, transaction: { signatures: signatures.map(base58), message: decoded } };
}
