/** Signers for a study, and the signing of what its workloads build. */
import {
  hasMethod,
  InputError,
  isJsonObject,
  SerialQueue,
  type SignedTransaction,
  signedBytes,
} from "@paradigms/shared-ledger";
import {
  type Provider,
  resolveAddress,
  type Signer,
  Transaction,
  type TransactionLike,
  type TransactionRequest,
  type TransactionResponse,
  VoidSigner,
  Wallet,
} from "ethers";
import type { EthereumRpc } from "./rpc/json-rpc.ts";
import type { Account } from "./vm/accounts.ts";
import type { EvmNode } from "./vm/evm-node.ts";
import { withoutSignature } from "./vm/impersonation.ts";

type CanSign = Pick<Signer, "getAddress" | "signTransaction">;

/** One of viem's local accounts. */
export interface ViemAccount {
  readonly address: string;
  sign(message: { hash: `0x${string}` }): Promise<string>;
}

export class Signing {
  /** Set-up may use `Promise.all` without two transactions sharing a nonce. */
  readonly turns = new SerialQueue();
  readonly #node: EvmNode;
  readonly #rpc: EthereumRpc;
  readonly #provider: Provider;

  constructor(node: EvmNode, rpc: EthereumRpc, provider: Provider) {
    this.#node = node;
    this.#rpc = rpc;
    this.#provider = provider;
  }

  walletOf(account: Account): Wallet {
    return new StudyWallet(account, this.#provider, this);
  }

  impersonatorOf(address: string): Signer {
    return new Impersonator(address, this.#provider, this);
  }

  send(signer: Signer, request: TransactionRequest): Promise<TransactionResponse> {
    return this.turns.run(async () => {
      const hash = await this.#rpc.setUp(await this.#sign(signer, request, new Map()));
      return (await this.#provider.getTransaction(hash)) as TransactionResponse;
    });
  }

  /** Each sender's get consecutive nonces. */
  async signAll(built: readonly unknown[], onEach: () => void): Promise<SignedTransaction[]> {
    const nonces = new Map<string, number>();
    const transactions: SignedTransaction[] = [];
    for (const each of built) {
      onEach();
      const { signer, transaction } = isJsonObject(each)
        ? each
        : { signer: null, transaction: null };
      const request = await transaction;
      const own = ethersSigner(signer);
      const raw =
        own && isJsonObject(request)
          ? await this.#sign(own, checked(request), nonces)
          : signedBytes(each);
      if (raw === null) {
        throw new InputError(
          "it must return { signer, transaction }, with an ethers signer or a viem account, or a signed transaction as bytes or hex.",
        );
      }
      transactions.push({ raw });
    }
    return transactions;
  }

  async #sign(
    signer: CanSign,
    { from, to, ...request }: TransactionRequest,
    nonces: Map<string, number>,
  ): Promise<string> {
    const node = this.#node;
    const address = await signer.getAddress();
    if (from && (await resolveAddress(from)) !== address) {
      throw new InputError(`the transaction is "from" ${from}, but its signer is ${address}.`);
    }
    const nonce = request.nonce ?? nonces.get(address) ?? (await node.nonce(address));
    nonces.set(address, nonce + 1);
    const given = Object.entries(request).filter(([, value]) => value != null);
    const filled = {
      ...pricesFor(request, node),
      chainId: node.chainId,
      // An estimate would fail for a transaction that reverts.
      gasLimit: node.gasLimit,
      ...Object.fromEntries(given),
      nonce,
      to: to ? await resolveAddress(to) : null,
    };
    return signer instanceof StudyWallet
      ? signer.account.signAsItIs(filled)
      : signer.signTransaction(filled);
  }
}

class StudyWallet extends Wallet {
  readonly account: Account;
  readonly #signing: Signing;

  constructor(account: Account, provider: Provider, signing: Signing) {
    super(account.key, provider);
    this.account = account;
    this.#signing = signing;
  }

  override sendTransaction(request: TransactionRequest): Promise<TransactionResponse> {
    return this.#signing.send(this, request);
  }
}

class Impersonator extends VoidSigner {
  readonly #signing: Signing;

  constructor(address: string, provider: Provider, signing: Signing) {
    super(address, provider);
    this.#signing = signing;
  }

  override async signTransaction(request: TransactionRequest): Promise<string> {
    return withoutSignature(this.address, request as TransactionLike);
  }

  override sendTransaction(request: TransactionRequest): Promise<TransactionResponse> {
    return this.#signing.send(this, request);
  }
}

function ethersSigner(signer: unknown): CanSign | undefined {
  if (hasMethod<Signer>(signer, "getAddress")) return signer;
  if (!hasMethod<ViemAccount>(signer, "sign")) return undefined;
  return {
    getAddress: async () => signer.address,
    async signTransaction(request) {
      const transaction = Transaction.from(request as TransactionLike);
      transaction.signature = await signer.sign({ hash: `0x${transaction.unsignedHash.slice(2)}` });
      return transaction.serialized;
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
