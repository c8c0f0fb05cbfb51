/** Submits a wallet's transactions, and remembers them until its provider shows them. */
import {
  type Address,
  isEmulatorProvider,
  type LucidEvolution,
  type TxBuilder,
  type UTxO,
  withCMLScope,
} from "@lucid-evolution/lucid";
import { afterSending, pollOutcome, UnknownOutcome } from "@paradigms/shared-game";
import type { WaitOptions } from "@paradigms/shared-ledger";
import { nameOf } from "./coins.ts";

/** Lucid asks for 5 ada, which shuts out a small wallet. It raises this where the fee needs it. */
export const COLLATERAL = 1_000_000n;

const POLL_MS = 3_000;

/** Providers word their errors freely. One is a refusal only where it speaks of the ledger's rules. */
const IN_TRANSIT =
  /fetch failed|transport|timeout|timed out|abort|socket|ECONN|\b(HTTP |\()5\d\d\b/i;
/** What a node also says when a gateway has sent it this very transaction twice. */
const ALREADY_SPENT = /BadInputs|spent|already|unknown (utxo|output)|error 3117/i;
const BY_THE_LEDGER =
  /input|utxo|validity|script|signature|witness|collateral|fee|conserved|Ogmios JSON-RPC error 3\d{3}/i;

interface Pending {
  readonly txHash: string;
  readonly game: string | null;
  readonly spent: ReadonlySet<string>;
  readonly made: readonly UTxO[];
}

export class Delivery {
  readonly #lucid: LucidEvolution;
  readonly #waiting: WaitOptions;
  #pending: Pending[] = [];
  #last: Pending | undefined;

  constructor(lucid: LucidEvolution, { patience }: WaitOptions) {
    this.#lucid = lucid;
    this.#waiting = { patience };
  }

  /** The wallet's coins once its pending transactions are in a block. A node accepts such a chain. */
  async coins(): Promise<UTxO[]> {
    const wallet = this.#lucid.wallet();
    let coins = await wallet.getUtxos();
    if (this.#pending.length === 0) return coins;
    const address = await wallet.address();
    this.#pending = this.#pending.filter(({ spent, made }) => {
      const left = coins.filter((coin) => !spent.has(nameOf(coin)));
      if (left.length === coins.length) return false;
      coins = [...left, ...at(address, made)];
      return true;
    });
    return coins;
  }

  async submit(tx: TxBuilder, game: string | null): Promise<string> {
    const presetWalletInputs = this.#pending.length > 0 ? await this.coins() : [];
    const [, made, unsigned] = await tx.chain({ setCollateral: COLLATERAL, presetWalletInputs });
    const signed = await unsigned.sign.withWallet().complete();
    const txHash = signed.toHash();
    const sent = { transactionId: txHash, game };
    const spent = withCMLScope((own) => {
      const inputs = own(own(signed.toTransaction().body()).inputs());
      return Array.from({ length: inputs.len() }, (_, index) => {
        const input = own(inputs.get(index));
        return `${own(input.transaction_id()).to_hex()}#${input.index()}`;
      });
    });
    this.#last = { txHash, game, spent: new Set(spent), made };
    try {
      await signed.submit();
    } catch (error) {
      // One of the pending transactions may have been dropped. The provider's list is safe.
      this.#pending = [];
      throw isRefusal(error) ? afterSending(error, sent) : new UnknownOutcome(sent, error);
    }
    this.#pending.push(this.#last);
    return txHash;
  }

  async confirm(txHash: string): Promise<void> {
    const known = [this.#last, ...this.#pending].find((each) => each?.txHash === txHash);
    const sent = { transactionId: txHash, game: known?.game ?? null };
    const { provider } = this.#lucid.config();
    // Lucid's emulator makes a block only when `awaitTx` is called.
    const hasStatus = provider?.getTransactionStatus && !isEmulatorProvider(provider);
    const outcome = await pollOutcome(sent, { ...this.#waiting, intervalMs: POLL_MS }, async () => {
      if (!hasStatus) return (await this.#lucid.awaitTx(txHash)) ? "confirmed" : null;
      const { status } = await this.#lucid.transactionStatus(txHash);
      return status === "confirmed" || status === "failed" ? status : null;
    });
    if (outcome === "failed") throw afterSending(new Error(`Transaction ${txHash} failed.`), sent);
  }
}

/** Whether the error of a submission says that the node did not take the transaction. */
function isRefusal(error: unknown): boolean {
  // Lucid appends a stack, and a provider its URL, whose words say nothing about the cause.
  const message = String(error).replace(/\n\s+at .*|https?:\S+/g, "");
  return BY_THE_LEDGER.test(message) && !IN_TRANSIT.test(message) && !ALREADY_SPENT.test(message);
}

function at(address: Address, outputs: readonly UTxO[]): UTxO[] {
  return outputs.filter((output) => output.address === address);
}
