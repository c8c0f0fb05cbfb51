import type { Processed } from "@paradigms/ledger-solana/vm/bank.ts";
import type { Account } from "@paradigms/ledger-solana/vm/svm.ts";
import { getBase58Decoder } from "@solana/codecs";
import { Connection, PublicKey } from "@solana/web3.js";
import type { SolanaChain } from "../src/game/solana-chain.ts";

/** An ordinary `Connection` whose JSON-RPC requests are answered from a local chain, in process. */
export class MockNode {
  readonly connection = new Connection("http://127.0.0.1", {
    fetch: async (_, request) => {
      const { id, method, params } = JSON.parse(String(request?.body));
      if (!JSON.stringify(params).includes('"confirmed"')) this.askedAsFinalized.add(method);
      return Response.json({ jsonrpc: "2.0", id, ...this.#answer(method, params[0]) });
    },
  });
  /** What becomes of a transaction: refused at once if it fails, landed regardless, or lost. */
  mode: "preflight" | "land" | "lose" = "preflight";
  /** The methods that were called at the default commitment. */
  readonly askedAsFinalized = new Set<string>();
  readonly landed = new Map<string, Processed>();
  readonly #chain: SolanaChain;
  #height = 0;

  constructor(chain: SolanaChain) {
    this.#chain = chain;
  }

  #answer(method: string, param: string): object {
    const { svm } = this.#chain;
    const atSlot = (value: unknown) => ({ result: { context: { slot: 1 }, value } });
    const execution = this.landed.get(String(param));
    switch (method) {
      case "getLatestBlockhash":
        return atSlot({
          blockhash: this.#chain.blockhash(),
          lastValidBlockHeight: this.#height + 150,
        });
      case "getBlockHeight":
        this.#height += 100;
        return { result: this.#height };
      case "getAccountInfo": {
        const account = svm.account(new PublicKey(param));
        return atSlot(account.lamports === 0n ? null : encode(account));
      }
      case "getProgramAccounts": {
        const accounts = svm.accountsOf(new PublicKey(param));
        return {
          result: accounts.map(([pubkey, account]) => ({ pubkey, account: encode(account) })),
        };
      }
      case "sendTransaction":
        return this.#send(Buffer.from(param, "base64"));
      case "getSignatureStatuses": {
        const status = { slot: 1, confirmations: 1, confirmationStatus: "confirmed" };
        return atSlot([execution ? { ...status, err: errorOf(execution) } : null]);
      }
      case "getTransaction":
        return { result: execution ? transactionOf(execution) : null };
      default:
        throw new Error(`The mock node has no ${method}.`);
    }
  }

  #send(raw: Buffer): object {
    const signature = getBase58Decoder().decode(raw.subarray(1, 65));
    if (this.mode === "lose") return { result: signature };
    const undo = this.#chain.svm.journal.mark();
    const execution = this.#chain.bank.execute(raw);
    if (execution.error !== null && this.mode === "preflight") {
      undo();
      const reason = execution.logs.at(-1)?.replace(/^Program \w+ failed: /, "");
      const message = `Transaction simulation failed: Error processing Instruction 2: ${reason}`;
      return { error: { code: -32002, message, data: { logs: execution.logs } } };
    }
    this.landed.set(signature, execution);
    return { result: signature };
  }
}

function encode({ lamports, data, owner, executable }: Account) {
  const base64 = [data.toString("base64"), "base64"];
  return { lamports: Number(lamports), data: base64, owner, executable, rentEpoch: 0 };
}

function errorOf({ error, logs }: Processed) {
  const code = /0x\w+$/.exec(logs.at(-1) ?? "")?.[0];
  return error && { InstructionError: [2, code ? { Custom: Number(code) } : error] };
}

/** The least that web3.js accepts around the log. */
function transactionOf(execution: Processed) {
  const header = {
    numRequiredSignatures: 0,
    numReadonlySignedAccounts: 0,
    numReadonlyUnsignedAccounts: 0,
  };
  const message = { header, accountKeys: [], instructions: [], recentBlockhash: "" };
  const balances = { fee: Number(execution.fee), preBalances: [], postBalances: [] };
  const meta = { ...balances, err: errorOf(execution), logMessages: execution.logs };
  return { slot: 1, meta, transaction: { signatures: [], message } };
}
