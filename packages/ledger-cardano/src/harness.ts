/** The Cardano ledger for a study, which uses Lucid. */
import { setImmediate } from "node:timers/promises";
import {
  CML,
  Lucid,
  type LucidEvolution,
  type Provider,
  type TxBuilder,
  withCMLScope,
} from "@lucid-evolution/lucid";
import {
  type Harness,
  hasMethod,
  InputError,
  isJsonObject,
  type SignedTransaction,
  signedBytes,
} from "@paradigms/shared-ledger";
import { providerOf } from "./rpc/provider.ts";
import { NETWORK } from "./vm/accounts.ts";
import { BEYOND_LIMITS, exact, forgiving } from "./vm/evaluator.ts";
import { CardanoLedger } from "./vm/ledger.ts";
import { PARAMETERS } from "./vm/state.ts";

export interface CardanoTools {
  /**
   * A Lucid instance on the network "Mainnet", with a wallet of 10,000 ada selected: the same for
   * the same name. The first call may ask for those ada in several `coins`.
   */
  wallet(name: string, options?: { readonly coins?: number }): Promise<LucidEvolution>;
  readonly provider: Provider;
  /** Names an address, a script's hash, a policy id or a token's unit in the report. */
  label(target: string, words: string): void;
}

export type CardanoTransaction =
  | {
      readonly transaction: TxBuilder;
      /** Wallets that must sign beside the one that builds it. */
      readonly signers?: readonly LucidEvolution[];
    }
  | Uint8Array
  | string;

export async function openHarness(onActivity: () => void): Promise<Harness<CardanoTools>> {
  const ledger = new CardanoLedger();
  const { state } = ledger;
  const node = providerOf(state);
  const provider: Provider = {
    ...node,
    async submitTx(raw) {
      onActivity();
      await setImmediate();
      return node.submitTx(raw);
    },
  };
  const options = { evaluator: exact(state), presetProtocolParameters: BEYOND_LIMITS };
  const shared = {
    ...(await Lucid(provider, NETWORK, options)).config(),
    protocolParameters: PARAMETERS,
  };
  const wallets = new Map<string, Promise<LucidEvolution>>();

  /** Each would otherwise make its own copy of the cost models, which is slow and never freed. */
  async function connect(name: string): Promise<LucidEvolution> {
    const lucid = await Lucid(undefined, NETWORK);
    Object.assign(lucid.config(), shared);
    const { secret } = ledger.accounts.of(name);
    lucid.selectWallet.fromPrivateKey(
      withCMLScope((own) => own(CML.PrivateKey.from_normal_bytes(secret)).to_bech32()),
    );
    return Object.assign(lucid, { currentSlot: () => state.slot });
  }

  const tools: CardanoTools = {
    provider,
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
    const unsigned = await transaction.complete({ evaluator: forgiving(state) });
    const witnesses: string[] = [];
    for (const signer of signers as LucidEvolution[]) {
      witnesses.push(await signer.fromTx(unsigned.toCBOR()).partialSign.withWallet());
    }
    return (await unsigned.sign.withWallet().assemble(witnesses).complete()).toCBOR();
  }

  return {
    ledger,
    tools,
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
