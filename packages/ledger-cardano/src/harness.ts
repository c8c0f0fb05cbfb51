/** The Cardano ledger for a study, which uses Lucid. */
import { setImmediate } from "node:timers/promises";
import {
  CML,
  Lucid,
  type LucidEvolution,
  type Network,
  type Provider,
  type TxBuilder,
  type UTxO,
  withCMLScope,
} from "@lucid-evolution/lucid";
import {
  type Harness,
  type HarnessOptions,
  hasMethod,
  InputError,
  isJsonObject,
  type SignedTransaction,
  signedBytes,
} from "@paradigms/shared-ledger";
import { serveLoopback } from "@paradigms/shared-ledger/server";
import { Fork } from "./remote/fork.ts";
import { blockfrostApi } from "./rpc/blockfrost.ts";
import { providerOf } from "./rpc/provider.ts";
import { Queries } from "./rpc/queries.ts";
import { addOutput, type NewOutput } from "./vm/added-output.ts";
import { BEYOND_LIMITS, exact, fallbackEvaluator } from "./vm/evaluator.ts";
import { CardanoLedger } from "./vm/ledger.ts";
import { PARAMETERS } from "./vm/parameters.ts";
import { fundSeedWallet } from "./vm/seed-wallet.ts";

interface WalletOptions {
  /** Into how many UTXOs the first call for a name splits its ada. */
  readonly coins?: number;
}

/**
 * What a study's `cardano` function gets.
 *
 * @example
 * async cardano({ wallet }) {
 *   const shop = await (await wallet("shop")).wallet().address();
 *   const pay = (user) => ({ transaction: user.newTx().pay.ToAddress(shop, { lovelace: 2_000_000n }) });
 *   return { pay: async (i) => pay(await wallet(`user ${i}`)) };
 * }
 */
export interface CardanoTools {
  /**
   * A Lucid instance with a wallet of 10,000 ada selected: the same for the same name.
   *
   * @example const alice = await wallet("alice", { coins: 4 });
   */
  wallet(name: string, options?: WalletOptions): Promise<LucidEvolution>;
  /**
   * The key of `wallet(name)`, in Bech32. Its ada are at the key's enterprise address.
   *
   * @example lucid.selectWallet.fromPrivateKey(privateKey("alice"));
   */
  privateKey(name: string, options?: WalletOptions): string;
  /**
   * A wallet apart from `wallet(name)`, with 10,000 ada at its first base address.
   *
   * @example new MeshWallet({ networkId: 1, fetcher, key: { type: "mnemonic", words: seedPhrase("bob").split(" ") } });
   */
  seedPhrase(name: string, options?: WalletOptions): string;
  /**
   * The ledger, for a Lucid instance of your own.
   *
   * @example const lucid = await Lucid(provider, network);
   */
  readonly provider: Provider;
  /**
   * "Mainnet", or the network of a fork.
   *
   * @example const address = validatorToAddress(network, script);
   */
  readonly network: Network;
  /**
   * The ledger as Blockfrost's API, on loopback.
   *
   * @example const fetcher = new BlockfrostProvider(url);
   */
  readonly url: string;
  /**
   * Makes an output without a transaction, with any tokens.
   *
   * @example const pool = await addOutput({ address, assets: { [nft]: 1n }, datum: Data.void() });
   */
  addOutput(output: NewOutput): Promise<UTxO>;
  /**
   * Always throws: Cardano's ledger takes no transaction without its signatures.
   *
   * @example await addOutput({ address: mine, assets: theirTokens }); // in its place
   */
  impersonate(address: string): Promise<never>;
  /**
   * Names an address, a script's hash, a policy id or a token's unit in the report.
   *
   * @example label(validatorToScriptHash(script), "the pool");
   */
  label(target: string, words: string): void;
}

/**
 * What a workload returns: a Lucid transaction that is not completed yet, or a signed one as bytes
 * or hex, which is submitted as it is.
 *
 * @example return await meshWallet.signTx(await builder.complete());
 */
export type CardanoTransaction =
  | {
      readonly transaction: TxBuilder;
      /** Wallets that must sign beside the one that builds it. */
      readonly signers?: readonly LucidEvolution[];
    }
  | Uint8Array
  | string;

export async function openHarness(
  onActivity: () => void,
  { fork: source }: HarnessOptions = {},
): Promise<Harness<CardanoTools>> {
  const fork = source && (await Fork.open(source));
  const ledger = new CardanoLedger(fork?.state, fork);
  const { state } = ledger;
  const { name: network, slots: slotConfig } = state.genesis;
  const queries = new Queries(ledger, onActivity);
  const provider = providerOf(ledger, queries);
  const server = await serveLoopback(blockfrostApi(ledger, queries));
  const options = { evaluator: exact(state), presetProtocolParameters: BEYOND_LIMITS, slotConfig };
  const shared = {
    ...(await Lucid(provider, network, options)).config(),
    protocolParameters: PARAMETERS,
  };
  const wallets = new Map<string, Promise<LucidEvolution>>();

  function keyOf(name: string): string {
    const { secret } = ledger.accounts.of(name);
    return withCMLScope((own) => own(CML.PrivateKey.from_normal_bytes(secret)).to_bech32());
  }

  /** Each would otherwise make its own copy of the cost models, which is slow and never freed. */
  async function connect(name: string): Promise<LucidEvolution> {
    const lucid = await Lucid(undefined, network, { slotConfig });
    Object.assign(lucid.config(), shared);
    lucid.selectWallet.fromPrivateKey(keyOf(name));
    return Object.assign(lucid, { currentSlot: () => state.slot });
  }

  const tools: CardanoTools = {
    provider,
    network,
    url: server.url,
    privateKey(name, { coins = 1 } = {}) {
      ledger.addAccounts([name], coins);
      return keyOf(name);
    },
    seedPhrase: (name, { coins = 1 } = {}) => fundSeedWallet(ledger, name, coins),
    addOutput: async (output) => addOutput(state, output),
    async impersonate() {
      throw new InputError(
        "Cardano allows no impersonation: the ledger checks every signature. Use addOutput() to give one of the study's wallets the same tokens, or to make an output whose datum names its key.",
      );
    },
    wallet(name, { coins = 1 } = {}) {
      ledger.addAccounts([name], coins);
      const wallet = wallets.get(name) ?? connect(name);
      wallets.set(name, wallet);
      return wallet;
    },
    label(target, words) {
      if (typeof target !== "string" || !/^(addr|stake)|^([0-9a-f]{2}){28,60}$/.test(target)) {
        throw new InputError(
          "label() takes an address, a script's hash or a token's unit first. Is an await missing?",
        );
      }
      ledger.names.label(target, words);
    },
  };

  async function sign(built: unknown): Promise<string> {
    const { transaction, signers = [] } = isJsonObject(built) ? built : { transaction: null };
    if (!hasMethod<TxBuilder>(transaction, "collectFrom") || !Array.isArray(signers)) {
      throw new InputError(
        "it must return { transaction }, with a Lucid TxBuilder that is not completed yet, or a signed transaction as bytes or hex.",
      );
    }
    const unsigned = await transaction.complete({ evaluator: fallbackEvaluator(state) });
    const witnesses: string[] = [];
    for (const signer of signers as LucidEvolution[]) {
      witnesses.push(await signer.fromTx(unsigned.toCBOR()).partialSign.withWallet());
    }
    return (await unsigned.sign.withWallet().assemble(witnesses).complete()).toCBOR();
  }

  return {
    ledger,
    tools,
    close: () => server.close(),
    async signTogether(builds, { chained }) {
      const transactions: SignedTransaction[] = [];
      const assumed: (() => void)[] = [];
      try {
        for (const build of builds) {
          const built = await build();
          const raw = signedBytes(built) ?? (await sign(built));
          if (chained) assumed.push(state.assume(raw));
          transactions.push({ raw });
          // Lucid's WebAssembly objects are freed only between turns of the event loop.
          await setImmediate();
        }
      } finally {
        for (const undo of assumed.reverse()) undo();
      }
      return transactions;
    },
  };
}
