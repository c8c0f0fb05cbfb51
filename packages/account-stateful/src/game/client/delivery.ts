/** Takes a transaction to a block, through lost replies and a wallet's replacements. */
import { afterSending, pollOutcome, type Sent, UnknownOutcome } from "@paradigms/shared-game";
import { isJsonObject, SerialQueue, type WaitOptions } from "@paradigms/shared-ledger";
import {
  type ErrorCode,
  isError,
  keccak256,
  type Provider,
  type Signer,
  type TransactionReceipt,
  type TransactionRequest,
  type TransactionResponse,
} from "ethers";

const POLL_MS = 1_000;

/** How long ethers may search for the transaction that used a nonce. */
const SEARCH_MS = 10_000;

/**
 * With these, the wallet or the node says that it did not take the transaction. A nonce that is in
 * use is not among them: a gateway that has sent this very transaction twice gets the same answer.
 */
const REFUSALS: readonly ErrorCode[] = ["ACTION_REJECTED", "CALL_EXCEPTION", "INSUFFICIENT_FUNDS"];

export class Delivery {
  readonly #signer: Signer;
  readonly #provider: Provider;
  readonly #polling: WaitOptions & { readonly intervalMs: number };
  readonly #queue = new SerialQueue();

  constructor(signer: Signer, provider: Provider, { patience }: WaitOptions) {
    this.#signer = signer;
    this.#provider = provider;
    const { pollingInterval = POLL_MS } = provider as { pollingInterval?: number };
    this.#polling = { patience, intervalMs: Math.min(pollingInterval, POLL_MS) };
  }

  /** The receipt of the transaction, or of the same call at a higher price. */
  async send<Game>(request: TransactionRequest, game: Game | null): Promise<TransactionReceipt> {
    const response = await this.#queue.run(() => this.#broadcast(request, game));
    const sent = { transactionId: response.hash, game };
    const outcome = await pollOutcome(sent, this.#polling, () => this.#outcomeOf(response));
    if (outcome instanceof Error) throw afterSending(outcome, sent);
    return outcome;
  }

  async #broadcast<Game>(
    request: TransactionRequest,
    game: Game | null,
  ): Promise<TransactionResponse> {
    const signer = this.#signer;
    const firstBlock = await this.#provider.getBlockNumber();
    // A browser wallet chooses its own nonce and fees, so its transaction's hash cannot be foreseen.
    const filled = holdsKey(signer) ? await signer.populateTransaction(request) : null;
    // A NonceManager gives its next nonce to the transaction that is sent in the same tick.
    const [nonce, sending] = await Promise.allSettled([
      "signer" in signer ? signer.getNonce("pending") : filled?.nonce,
      signer.sendTransaction(filled ?? request),
    ]);
    if (sending.status === "fulfilled") return sending.value;

    const error = sending.reason;
    const transactionId: string | null =
      filled !== null && nonce.status === "fulfilled"
        ? keccak256(await signer.signTransaction({ ...filled, nonce: nonce.value }))
        : (error?.info?.sendTransactionHash ?? null);
    const sent: Sent<Game> = { transactionId, game };
    const known =
      transactionId === null
        ? null
        : await pollOutcome(sent, this.#polling, async () => ({
            response: await this.#provider.getTransaction(transactionId),
          }));
    if (known?.response) return known.response.replaceableTransaction(firstBlock);
    const refused = REFUSALS.some((code) => isError(error, code));
    throw refused ? afterSending(error, sent) : new UnknownOutcome(sent, error);
  }

  /** Null while it is pending. `wait` is not left to poll: one failed request would crash Node. */
  async #outcomeOf(response: TransactionResponse): Promise<TransactionReceipt | Error | null> {
    try {
      const receipt = await response.wait(0);
      if (receipt !== null) return receipt;
      if ((await this.#provider.getTransactionCount(response.from)) <= response.nonce) return null;
      return await response.wait(1, SEARCH_MS);
    } catch (error) {
      if (isError(error, "CALL_EXCEPTION")) return error;
      if (!isError(error, "TRANSACTION_REPLACED")) throw error;
      return error.reason === "repriced" ? this.#outcomeOf(error.replacement) : error;
    }
  }
}

/** Whether it signs in this process: a `Wallet`, or a `NonceManager` around one. */
function holdsKey(signer: unknown): boolean {
  return isJsonObject(signer) && ("signingKey" in signer || holdsKey(signer.signer));
}
