/** The EVM ledger for a study, which uses ethers, or any other library by its URL. */
import {
  type Harness,
  type HarnessOptions,
  hasMethod,
  InputError,
  isJsonObject,
} from "@paradigms/shared-ledger";
import {
  type BaseContract,
  type BigNumberish,
  type BytesLike,
  type Eip1193Provider,
  getAddress,
  hexlify,
  type Interface,
  type InterfaceAbi,
  isAddress,
  type JsonRpcApiProvider,
  parseEther,
  type Signer,
  type TransactionRequest,
  toBeHex,
  toQuantity,
  type Wallet,
} from "ethers";
import { openArtifact } from "./builds/artifact.ts";
import { buildOfArtifact } from "./builds/build.ts";
import { DEFAULT_FORK } from "./forks.ts";
import { serveJsonRpc } from "./rpc/endpoint.ts";
import { EthereumRpc } from "./rpc/json-rpc.ts";
import { StudyProvider } from "./rpc/provider.ts";
import { Signing, type ViemAccount } from "./signing.ts";
import type { EvmNode } from "./vm/evm-node.ts";
import { EvmLedger } from "./vm/ledger.ts";
import { openUpstream } from "./vm/upstream.ts";

type Addressed = string | BaseContract | Wallet;

export interface EthereumTools {
  /** A connected wallet with 10,000 ether: the same for the same name. */
  wallet(name: string): Promise<Wallet>;
  readonly provider: JsonRpcApiProvider & Eip1193Provider;
  /** This ledger's JSON-RPC on loopback, for any library. */
  readonly url: string;
  /**
   * Names an address in the report. `artifact` is the compiler's output for the contract there, or
   * the path of Foundry's or Hardhat's. It names slots, errors and source lines. A `Contract` brings its own ABI.
   */
  label(
    address: Addressed,
    words: string,
    artifact?: string | URL | { readonly abi?: InterfaceAbi; readonly storageLayout?: unknown },
  ): void;
  setCode(address: Addressed, code: BytesLike): Promise<void>;
  setStorage(address: Addressed, slot: BigNumberish, value: BigNumberish): Promise<void>;
  /** A signer that acts as this account without its key. One with less than 1 ether is given that, for gas. */
  impersonate(address: Addressed): Promise<Signer>;
}

export type EthereumTransaction =
  | { readonly signer: Signer | ViemAccount; readonly transaction: TransactionRequest }
  | Uint8Array
  | string;

const GAS_MONEY = parseEther("1");

export async function openHarness(
  onActivity: () => void,
  options: HarnessOptions = {},
): Promise<Harness<EthereumTools>> {
  const upstream = options.fork && (await openUpstream(options.fork));
  const hardfork = options.hardfork ?? upstream?.hardfork ?? DEFAULT_FORK;
  const ledger = await EvmLedger.start({ upstream, hardfork });
  return { ...(await harnessOf(ledger, onActivity, options)), hardfork };
}

export async function harnessOf(
  ledger: EvmLedger<EvmNode>,
  onActivity: () => void,
  { folder }: HarnessOptions = {},
): Promise<Harness<EthereumTools>> {
  const { node } = ledger;
  const rpc = new EthereumRpc(ledger, onActivity);
  const { url, close } = await serveJsonRpc(rpc.answer);
  const provider = new StudyProvider(rpc, node.chainId);
  const signing = new Signing(node, rpc, provider);
  const wallets = new Map<string, Wallet>();

  const tools: EthereumTools = {
    provider,
    url,
    async wallet(name) {
      await signing.turns.run(() => ledger.addAccounts([name]));
      const wallet = wallets.get(name) ?? signing.walletOf(ledger.accounts.account(name));
      wallets.set(name, wallet);
      return wallet;
    },
    label(target, words, given) {
      const { artifact, folders } = openArtifact(given, folder);
      for (const each of folders) ledger.builds.load(each);
      // The ABI goes through JSON, since the contract may come from another copy of ethers.
      const own: unknown = isJsonObject(target) ? target.interface : undefined;
      const abi = hasMethod<Interface>(own, "formatJson") ? own.formatJson() : undefined;
      ledger.label(addressOf(target, "label"), words, buildOfArtifact(artifact, abi));
    },
    async setCode(target, code) {
      await rpc.answer("hardhat_setCode", [addressOf(target, "setCode"), hexlify(code)]);
    },
    async setStorage(target, slot, value) {
      await rpc.answer("hardhat_setStorageAt", [
        addressOf(target, "setStorage"),
        toQuantity(slot),
        toBeHex(value, 32),
      ]);
    },
    async impersonate(target) {
      const address = addressOf(target, "impersonate");
      await rpc.answer("hardhat_impersonateAccount", [address]);
      if ((await provider.getBalance(address)) < GAS_MONEY) {
        await rpc.answer("hardhat_setBalance", [address, toQuantity(GAS_MONEY)]);
      }
      return signing.impersonatorOf(address);
    },
  };

  return {
    ledger,
    tools,
    close,
    async signTogether(builds) {
      const built: unknown[] = [];
      for (const build of builds) built.push(await build());
      return signing.signAll(built, onActivity);
    },
  };
}

function addressOf(target: unknown, caller: string): string {
  const address = isJsonObject(target) ? (target.target ?? target.address) : target;
  if (isAddress(address)) return getAddress(address);
  throw new InputError(
    `${caller}() takes an address, a contract or a wallet first. Is an await missing?`,
  );
}
