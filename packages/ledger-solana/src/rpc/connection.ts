import { InputError } from "@paradigms/shared-ledger";
import {
  Connection,
  type RpcResponseAndContext,
  type SignatureResult,
  type TransactionConfirmationStrategy,
} from "@solana/web3.js";
import type { SolanaLedger } from "../vm/ledger.ts";
import { JsonRpc } from "./json-rpc.ts";

/** Each would open a WebSocket. */
const SUBSCRIPTIONS = Object.getOwnPropertyNames(Connection.prototype).filter((name) =>
  /^on[A-Z]/.test(name),
);

interface RpcRequest {
  readonly id: unknown;
  readonly method: string;
  readonly params?: unknown[];
}

/** web3.js encodes into a buffer of a packet's size, and says only that it ran off the end. */
export function explainOversize(fault: unknown): never {
  if (!(fault instanceof RangeError)) throw fault;
  throw new InputError(
    "its transaction is too large: Solana allows 1,232 bytes. Split it, or use a lookup table.",
  );
}

/** An ordinary `Connection` whose requests are answered in this process. It opens no socket. */
export class EmbeddedConnection extends Connection {
  constructor(ledger: SolanaLedger, onSend: () => void) {
    const rpc = new JsonRpc(ledger);
    const reply = ({ id, method, params }: RpcRequest): object => {
      if (method === "sendTransaction") onSend();
      return { jsonrpc: "2.0", id, ...rpc.answer(method, params) };
    };
    // Port 0 is nobody's, in case a library takes the URL and connects by itself.
    super("http://127.0.0.1:0", {
      commitment: "confirmed",
      httpAgent: false,
      fetch: async (_url: unknown, options?: { body?: unknown }) => {
        const request: RpcRequest | RpcRequest[] = JSON.parse(String(options?.body));
        return Response.json(Array.isArray(request) ? request.map(reply) : reply(request));
      },
    });
    for (const name of SUBSCRIPTIONS) {
      const refuse = (): never => {
        throw new Error(`The embedded Solana ledger does not offer ${name}.`);
      };
      Object.assign(this, { [name]: refuse });
    }
  }

  /** Forgets what was sent before. After a restore, web3.js would take the same again for a replay. */
  override sendTransaction(...args: unknown[]): Promise<string> {
    const _blockhashInfo = { lastFetch: 0, transactionSignatures: [], simulatedSignatures: [] };
    Object.assign(this, { _blockhashInfo });
    return super.sendTransaction(...(args as [never, never, never])).catch(explainOversize);
  }

  /** A transaction has landed by the time that it has a signature. */
  override async confirmTransaction(
    strategy: TransactionConfirmationStrategy | string,
  ): Promise<RpcResponseAndContext<SignatureResult>> {
    const signature = typeof strategy === "string" ? strategy : strategy.signature;
    const { context, value } = await this.getSignatureStatus(signature);
    if (value === null) throw new Error(`No transaction has the signature ${signature}.`);
    return { context, value: { err: value.err } };
  }
}
