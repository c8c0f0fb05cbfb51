/** The EVM ledger for a study, which uses ethers. */
import {
  type Harness,
  hasMethod,
  InputError,
  isJsonObject,
  type SignedTransaction,
  signedBytes,
} from "@paradigms/shared-ledger";
import {
  type BaseContract,
  type Eip1193Provider,
  Interface,
  type InterfaceAbi,
  isAddress,
  type JsonRpcApiProvider,
  resolveAddress,
  type Signer,
  type TransactionRequest,
  type TransactionResponse,
  Wallet,
} from "ethers";
import type { ContractFacts } from "./inspect/slot-names.ts";
import { isStorageLayout } from "./inspect/storage-layout.ts";
import { StudyProvider } from "./rpc/provider.ts";
import type { Account } from "./vm/accounts.ts";
import type { EvmNode } from "./vm/evm-node.ts";
import { EvmLedger } from "./vm/ledger.ts";

export interface EthereumTools {
  /** A connected wallet with 10,000 ether: the same for the same name. */
  wallet(name: string): Promise<Wallet>;
  readonly provider: JsonRpcApiProvider & Eip1193Provider;
  /**
   * Names an address in the report. `compiled` is the compiler's output for the contract there:
   * its `storageLayout` names slots, and its `abi` errors. A `Contract` brings its own ABI.
   */
  label(
    address: string | BaseContract | Wallet,
    words: string,
    compiled?: { readonly abi?: InterfaceAbi; readonly storageLayout?: unknown },
  ): void;
}

export type EthereumTransaction =
  | { readonly signer: Signer; readonly transaction: TransactionRequest }
  | Uint8Array
  | string;

export async function openHarness(onActivity: () => void): Promise<Harness<EthereumTools>> {
  return harnessOf(await EvmLedger.start(), onActivity);
}

export function harnessOf(
  ledger: EvmLedger<EvmNode>,
  onActivity: () => void,
): Harness<EthereumTools> {
  const provider = new StudyProvider(ledger, onActivity);
  const wallets = new Map<string, Wallet>();
  const inTurn = queue();

  /** Sends in turn, so that set-up may use `Promise.all` without two transactions sharing a nonce. */
  class StudyWallet extends Wallet {
    readonly account: Account;

    constructor(account: Account) {
      super(account.key, provider);
      this.account = account;
    }

    override sendTransaction(request: TransactionRequest): Promise<TransactionResponse> {
      return inTurn(async () => {
        const hash = await provider.setUp(await sign(this, request, new Map()));
        return (await provider.getTransaction(hash)) as TransactionResponse;
      });
    }
  }

  async function sign(
    signer: Signer,
    { from, to, ...request }: TransactionRequest,
    nonces: Map<string, number>,
  ): Promise<string> {
    const address = await signer.getAddress();
    if (from && (await resolveAddress(from)) !== address) {
      throw new InputError(`the transaction is "from" ${from}, but its signer is ${address}.`);
    }
    const nonce = request.nonce ?? nonces.get(address) ?? (await ledger.node.nonce(address));
    nonces.set(address, nonce + 1);
    const given = Object.entries(request).filter(([, value]) => value != null);
    const filled = {
      ...pricesFor(request, ledger.node),
      chainId: ledger.node.chainId,
      // An estimate would fail for a transaction that reverts.
      gasLimit: ledger.node.gasLimit,
      ...Object.fromEntries(given),
      nonce,
      to: to ? await resolveAddress(to) : null,
    };
    return signer instanceof StudyWallet
      ? signer.account.signAsItIs(filled)
      : signer.signTransaction(filled);
  }

  const tools: EthereumTools = {
    provider,
    async wallet(name) {
      await inTurn(() => ledger.addAccounts([name]));
      const wallet = wallets.get(name) ?? new StudyWallet(ledger.accounts.account(name));
      wallets.set(name, wallet);
      return wallet;
    },
    label(target, words, compiled) {
      const address = addressOf(target);
      ledger.label(address, words, factsOf(target, compiled));
    },
  };

  return {
    ledger,
    tools,
    async signTogether(builds) {
      const built: unknown[] = [];
      for (const build of builds) built.push(await build());
      const nonces = new Map<string, number>();
      const transactions: SignedTransaction[] = [];
      for (const each of built) {
        onActivity();
        const { signer, transaction } = isJsonObject(each)
          ? each
          : { signer: null, transaction: null };
        const request = await transaction;
        const canSign = hasMethod<Signer>(signer, "signTransaction") && isJsonObject(request);
        const raw = canSign ? await sign(signer, checked(request), nonces) : signedBytes(each);
        if (raw === null) {
          throw new InputError(
            "it must return { signer, transaction }, with an ethers signer, or a signed transaction as bytes or hex.",
          );
        }
        transactions.push({ raw });
      }
      return transactions;
    },
  };
}

function checked(request: object): TransactionRequest {
  if (!hasMethod<TransactionResponse>(request, "wait")) return request;
  throw new InputError(
    "its transaction has been sent already. Build it with contract.method.populateTransaction(...).",
  );
}

function pricesFor(
  { gasPrice, type, maxPriorityFeePerGas }: TransactionRequest,
  { prices }: EvmNode,
): TransactionRequest {
  const { baseFee, priorityFee } = prices;
  if (gasPrice != null || type === 0 || type === 1) return { gasPrice: baseFee + priorityFee };
  const tip = BigInt(maxPriorityFeePerGas ?? priorityFee);
  return { maxFeePerGas: baseFee + tip, maxPriorityFeePerGas: tip };
}

function addressOf(target: unknown): string {
  const address = isJsonObject(target) ? (target.target ?? target.address) : target;
  if (isAddress(address)) return address;
  throw new InputError(
    "label() takes an address, a contract or a wallet first. Is an await missing?",
  );
}

/** The ABI goes through JSON, since the contract may come from another copy of ethers. */
function factsOf(target: unknown, compiled: unknown): ContractFacts {
  const { abi, storageLayout } = isJsonObject(compiled)
    ? compiled
    : { abi: null, storageLayout: null };
  const own = isJsonObject(target) ? target.interface : undefined;
  const fragments = abi ?? (hasMethod<Interface>(own, "formatJson") ? own.formatJson() : null);
  const layout = isStorageLayout(compiled) ? compiled : (storageLayout ?? undefined);
  if (layout !== undefined && !isStorageLayout(layout)) {
    throw new InputError('label(): "storageLayout" is not solc\'s output of that name.');
  }
  return { abi: fragments === null ? undefined : new Interface(fragments as InterfaceAbi), layout };
}

function queue(): <Result>(work: () => Promise<Result>) => Promise<Result> {
  let last: Promise<unknown> = Promise.resolve();
  return (work) => {
    const result = last.then(work);
    last = result.catch(() => undefined);
    return result;
  };
}
