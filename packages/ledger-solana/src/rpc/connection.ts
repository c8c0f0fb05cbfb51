import { InputError, isJsonObject } from "@paradigms/shared-ledger";
import { answerJsonRpc, RpcFailure } from "@paradigms/shared-ledger/server";
import {
  Connection,
  type RpcResponseAndContext,
  type SendOptions,
  type SignatureResult,
  type Signer,
  type Transaction,
  type TransactionConfirmationStrategy,
  type VersionedTransaction,
} from "@solana/web3.js";
import type { JsonRpc } from "./json-rpc.ts";

/** web3.js encodes into a buffer of a packet's size, and says only that it ran off the end. */
export function explainOversize(fault: unknown): never {
  if (!(fault instanceof RangeError)) throw fault;
  throw new InputError(
    "its transaction is too large: Solana allows 1,232 bytes. Split it, or use a lookup table.",
  );
}

/** An ordinary `Connection` to the endpoint at `url`. Only its subscriptions go through a socket. */
export class EmbeddedConnection extends Connection {
  constructor(rpc: JsonRpc, url: string) {
    /** Says who was refused and why in the study's own names, before the node's words. */
    const send = async (params: unknown[]): Promise<unknown> => {
      let summary = "";
      const stop = rpc.ledger.onReceipt(({ payer, error }) => {
        summary = `the ledger refused a transaction of ${payer || "an unknown payer"}: ${error}. `;
      });
      try {
        return await rpc.answer("sendTransaction", params);
      } catch (fault) {
        if (fault instanceof RpcFailure) fault.message = summary + fault.message;
        throw fault;
      } finally {
        stop();
      }
    };
    super(url, {
      commitment: "confirmed",
      httpAgent: false,
      fetch: async (_url: unknown, options?: { body?: unknown }) =>
        new Response(
          await answerJsonRpc(String(options?.body), (method, params) =>
            method === "sendTransaction" ? send(params) : rpc.answer(method, params),
          ),
        ),
    });
  }

  /**
   * Signs on a new blockhash each time. web3.js would keep one for 30 s of the wall clock, through
   * any `wait` or restore, and would refuse to encode an impersonated signer's signature.
   */
  override async sendTransaction(
    transaction: Transaction | VersionedTransaction,
    signers?: Signer[] | SendOptions,
    options?: SendOptions,
  ): Promise<string> {
    try {
      if ("version" in transaction || !Array.isArray(signers)) {
        return await super.sendTransaction(transaction as never, signers as never);
      }
      if (!isJsonObject(transaction.nonceInfo)) {
        const { blockhash, lastValidBlockHeight } = await this.getLatestBlockhash();
        Object.assign(transaction, { recentBlockhash: blockhash, lastValidBlockHeight });
      }
      transaction.sign(...signers);
      const missing = transaction.signatures.find(({ signature }) => signature === null);
      if (missing)
        throw new InputError(`its transaction needs the signature of ${missing.publicKey}.`);
      return await this.sendRawTransaction(
        transaction.serialize({ verifySignatures: false }),
        options,
      );
    } catch (fault) {
      return explainOversize(fault);
    }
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
