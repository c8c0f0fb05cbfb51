/** Ethereum's JSON-RPC over the ledger, with geth's errors. The endpoint and a study's provider both use it. */
import { isJsonObject, SerialQueue } from "@paradigms/shared-ledger";
import { RpcError } from "@paradigms/shared-ledger/rpc";
import { RpcFailure } from "@paradigms/shared-ledger/server";
import { toQuantity } from "ethers";
import type { EvmNode } from "../vm/evm-node.ts";
import { decodeSigned, withoutSignature } from "../vm/impersonation.ts";
import type { EvmLedger, Submission } from "../vm/ledger.ts";
import { failureOf } from "../vm/refusals.ts";

/** geth's words for why it rejects a transaction, which libraries match on. */
const REJECTIONS: Readonly<Record<string, string>> = {
  InsufficientFunds: "insufficient funds for gas * price + value",
  NonceTooLow: "nonce too low",
  WrongChainId: "invalid chain id for signer",
  FeeTooLow: "max fee per gas less than block base fee",
  GasLimitTooLow: "intrinsic gas too low",
  GasLimitTooHigh: "exceeds block gas limit",
};
/** Each would mine behind the ledger's back, or reach another host. */
const NOT_OFFERED = /^(evm_set(Automine|IntervalMining)|hardhat_reset|eth_(un)?subscribe)$/;
const MOST_QUEUED = 1024;

export class EthereumRpc {
  readonly #ledger: EvmLedger<EvmNode>;
  readonly #onExecuted: (submission: Submission) => unknown;
  readonly #turns = new SerialQueue();
  /** Transactions that came before their turn, by sender and nonce. */
  readonly #queued = new Map<string, { readonly raw: string; readonly hash: string }>();
  /** Those that were rejected when their turn came, by hash. A client that asks for one is told why. */
  readonly #rejected = new Map<unknown, RpcFailure>();

  /** `onExecuted` is awaited before the next request that changes anything is taken. */
  constructor(ledger: EvmLedger<EvmNode>, onExecuted: (submission: Submission) => unknown) {
    this.#ledger = ledger;
    this.#onExecuted = onExecuted;
  }

  readonly answer = async (name: string, params: unknown[]): Promise<unknown> => {
    const method = name.replace(/^anvil_/, "hardhat_");
    const { node } = this.#ledger;
    const { baseFee, priorityFee } = node.prices;
    if (NOT_OFFERED.test(method) && params[0] !== true) throw RpcFailure.lacking(name);
    const rejection = method.startsWith("eth_getTransaction") && this.#rejected.get(params[0]);
    if (rejection) throw rejection;
    // The node would answer with its own defaults, and a study's fees would not be the profile's.
    if (method === "eth_maxPriorityFeePerGas") return toQuantity(priorityFee);
    if (method === "eth_gasPrice") return toQuantity(baseFee + priorityFee);
    try {
      if (method === "eth_sendRawTransaction" || method === "eth_sendTransaction") {
        const isRaw = method === "eth_sendRawTransaction";
        return await this.#turns.run(async () =>
          this.#accept(isRaw ? String(params[0]) : await this.#fill(params[0])),
        );
      }
      if (/^(evm|hardhat)_/.test(method))
        return await this.#turns.run(() => node.serve(method, params));
      if (method === "eth_estimateGas") await node.pinNextBlock();
      return await node.serve(method, params);
    } catch (fault) {
      throw asNodeWould(name, fault);
    }
  };

  /** Mines a transaction of a study's set-up, which throws unless it succeeds. */
  setUp(raw: string): Promise<string> {
    return this.#turns.run(async () => {
      const { receipt, mined } = await this.#execute(raw);
      if (receipt.accepted && mined) return mined.transactionHash;
      throw new Error(
        `the ledger refused a transaction of ${receipt.payer}: ${receipt.reason ?? receipt.error}`,
      );
    });
  }

  /** Then mines the sender's next transaction, if that is waiting. */
  async #execute(raw: string): Promise<Submission> {
    const submission = await this.#ledger.execute(raw, { forks: false });
    await this.#onExecuted(submission);
    const signed = submission.mined && this.#queued.size > 0 && decodeSigned(raw);
    const place = signed ? `${signed.from} ${signed.transaction.nonce + 1}` : "";
    const next = this.#queued.get(place);
    if (next !== undefined) {
      this.#queued.delete(place);
      const later = await this.#execute(next.raw);
      if (later.mined === null) this.#rejected.set(next.hash, rejectionOf(later));
    }
    return submission;
  }

  /** A transaction that reverts has a hash too, and one with a gap before its nonce waits. */
  async #accept(raw: string): Promise<string> {
    const submission = await this.#execute(raw);
    const { receipt, mined } = submission;
    if (mined !== null) {
      this.#rejected.delete(mined.transactionHash);
      return mined.transactionHash;
    }
    const early =
      receipt.error === "NonceTooHigh" && this.#queued.size < MOST_QUEUED && decodeSigned(raw);
    if (!early) throw rejectionOf(submission);
    const hash = await this.#ledger.node.hashOf(raw);
    this.#queued.set(`${early.from} ${early.transaction.nonce}`, { raw, hash });
    return hash;
  }

  /** For an account that the node acts for. */
  async #fill(request: unknown): Promise<string> {
    if (!isJsonObject(request) || typeof request.from !== "string") {
      throw new RpcFailure(-32602, 'the transaction needs a "from".');
    }
    if (request.authorizationList || request.blobs) {
      throw new RpcFailure(-32602, "a transaction with authorizations or blobs must come signed.");
    }
    const { node } = this.#ledger;
    const given = request as Readonly<Record<string, string | undefined>>;
    const { baseFee, priorityFee } = node.prices;
    const tip = BigInt(given.maxPriorityFeePerGas ?? priorityFee);
    return withoutSignature(request.from, {
      chainId: node.chainId,
      to: given.to ?? null,
      data: given.input ?? given.data ?? "0x",
      value: given.value ?? 0,
      nonce: Number(given.nonce ?? (await node.nonce(request.from))),
      gasLimit: given.gas ?? node.gasLimit,
      accessList: (request.accessList as [] | undefined) ?? null,
      ...(given.gasPrice
        ? { type: 1, gasPrice: given.gasPrice }
        : {
            type: 2,
            maxFeePerGas: given.maxFeePerGas ?? baseFee + tip,
            maxPriorityFeePerGas: tip,
          }),
    });
  }
}

function rejectionOf({ receipt, invalid }: Submission): RpcFailure {
  const words = REJECTIONS[receipt.error ?? ""];
  return new RpcFailure(-32000, words ? `${words}: ${invalid}` : String(invalid));
}

function asNodeWould(method: string, fault: unknown): unknown {
  if (fault instanceof RpcFailure || !(fault instanceof Error)) return fault;
  const { code = -32000, data } = fault as { code?: number; data?: unknown };
  const output = isJsonObject(data) ? data.data : data;
  if (code === -32004 || code === -32601) return RpcFailure.lacking(method);
  if (typeof output !== "string" || !output.startsWith("0x") || /out of gas/i.test(fault.message)) {
    return new RpcFailure(code, fault instanceof RpcError ? fault.reason : fault.message);
  }
  const reason = output.startsWith("0x08c379a0") ? `: ${failureOf({ output }, []).error}` : "";
  return new RpcFailure(3, `execution reverted${reason}`, output);
}
