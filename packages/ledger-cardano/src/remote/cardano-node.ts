/** A Cardano node, behind any of the providers in `backends.ts`. */
import {
  getAddressDetails,
  Lucid,
  type LucidEvolution,
  type Network,
  type Provider,
  type TxBuilder,
  type TxSignBuilder,
  type UTxO,
} from "@lucid-evolution/lucid";
import {
  InputError,
  InsufficientFundsError,
  type Key,
  type LedgerNode,
  messageOf,
  type NetworkIdentity,
  type NodeAddress,
  type Outgoing,
  pause,
  type Seconds,
  sum,
  type TransactionStatus,
} from "@paradigms/shared-ledger";
import { decodeContent, decodeTransaction } from "../decoded-transaction.ts";
import { publicGenesis } from "../genesis.ts";
import { type Backend, connectBackend, refusalIn } from "./backends.ts";
import { addressOf, bech32Of } from "./keys.ts";
import { KnownOutputs } from "./known-outputs.ts";

/** Every transaction expires, or nobody could ever say that it will not land. */
const LIFETIME: Seconds = 600;
/** Enough for a call that carries its scripts, and once for collateral and change. */
const ALLOWANCE = { each: 1_000_000n, once: 5_000_000n };
/** Behind one URL there may be many servers, so a doubtful answer is asked for this many times. */
const TIMES_TO_ASK = 5;
/** A fee, and the minimum ada of the output. */
const LEAST_TO_SWEEP = 1_500_000n;

export class CardanoNode implements LedgerNode {
  readonly network: NetworkIdentity;
  readonly software: string;
  readonly pollMs: number;
  readonly margin = 120;
  readonly lucid: LucidEvolution;
  readonly #backend: Backend;
  readonly #name: Network;
  readonly #faults: InputError[];
  readonly #known: KnownOutputs;

  private constructor(
    backend: Backend,
    name: Network,
    lucid: LucidEvolution,
    faults: InputError[],
    known: KnownOutputs,
  ) {
    this.#known = known;
    this.#faults = faults;
    const { magic, slots } = backend;
    this.network =
      name === "Custom"
        ? {
            id: `${magic}:${slots.zeroTime}`,
            name: `the network with magic ${magic}`,
            isTest: null,
            isPublic: false,
          }
        : {
            id: String(magic),
            name: `Cardano ${name.toLowerCase()}`,
            isTest: name !== "Mainnet",
            isPublic: true,
          };
    this.software = backend.name;
    this.pollMs = pollMsOf(backend);
    this.lucid = lucid;
    this.#backend = backend;
    this.#name = name;
  }

  static async connect(address: NodeAddress): Promise<CardanoNode> {
    const backend = await connectBackend(address);
    const name = publicGenesis(backend.magic)?.name ?? "Custom";
    // The public networks began with longer slots, and Lucid knows where those end.
    const options = name === "Custom" ? { slotConfig: { ...backend.slots, zeroSlot: 0 } } : {};
    const faults: InputError[] = [];
    const known = new KnownOutputs();
    const provider = guarded(backend, known, faults);
    const lucid: LucidEvolution = {
      ...(await unwrapped(faults, () => Lucid(provider, name, options))),
      // Lucid's own lookups do the same, but wrap a fault so that it loses its class.
      utxosAt: (owner) => provider.getUtxos(owner),
      utxosAtWithUnit: (owner, unit) => provider.getUtxosWithUnit(owner, unit),
      utxosByOutRef: (refs) => provider.getUtxosByOutRef(refs),
    };
    return new CardanoNode(backend, name, lucid, faults, known);
  }

  /** Runs work of Lucid's. If it fails because the provider did, this throws the provider's fault. */
  build<Value>(work: () => Promise<Value>): Promise<Value> {
    return unwrapped(this.#faults, work);
  }

  addressOf(key: Key): string {
    return addressOf(key, this.#name);
  }

  readAddress(text: string): string | null {
    try {
      const { networkId, paymentCredential, type, address } = getAddressDetails(text);
      const isOurs = networkId === Number(this.#name === "Mainnet");
      return isOurs && paymentCredential?.type === "Key" && type !== "Pointer"
        ? address.bech32
        : null;
    } catch {
      return null;
    }
  }

  async balance(address: string): Promise<bigint> {
    return adaIn(await this.lucid.utxosAt(address));
  }

  async allowance(calls: number): Promise<bigint> {
    return BigInt(calls) * ALLOWANCE.each + ALLOWANCE.once;
  }

  /** A node judges a validity interval by its last block, and not by the clock. */
  async now(): Promise<Seconds> {
    return Math.floor(this.lucid.slotToUnixTime(await this.#backend.tip()) / 1000);
  }

  async advance(): Promise<boolean> {
    return false;
  }

  /** Has Lucid build for the key's wallet, and returns its coins. */
  async actAs(key: Key): Promise<UTxO[]> {
    const address = this.addressOf(key);
    const coins = await this.lucid.utxosAt(address);
    this.lucid.selectWallet.fromAddress(address, coins);
    return coins;
  }

  /** For a transaction that has no end of validity of its own. */
  async expiring(tx: TxBuilder): Promise<TxBuilder> {
    return tx.validTo(1000 * ((await this.now()) + LIFETIME));
  }

  async sign(key: Key, unsigned: TxSignBuilder): Promise<Outgoing> {
    const signed = await unsigned.sign.withPrivateKey(bech32Of(key)).complete();
    const raw = signed.toCBOR();
    return { id: signed.toHash(), raw, expiry: decodeContent(raw).endSlot ?? undefined };
  }

  /** Balances and signs a transaction that runs no script. */
  async finish(key: Key, tx: TxBuilder, changeAddress?: string): Promise<Outgoing> {
    const expiring = await this.expiring(tx);
    const unsigned = await this.build(() => expiring.complete({ changeAddress })).catch((fault) => {
      throw isShortOfFunds(fault) ? new InsufficientFundsError() : fault;
    });
    return this.sign(key, unsigned);
  }

  async pay(from: Key, to: string, lovelace: bigint): Promise<Outgoing> {
    await this.actAs(from);
    return this.finish(from, this.lucid.newTx().pay.ToAddress(to, { lovelace }));
  }

  async sweep(from: Key, to: string): Promise<Outgoing | null> {
    // A key spends a coin without its datum, but Lucid would ask for one that nobody may have.
    const coins = (await this.actAs(from)).map((coin) => ({ ...coin, datumHash: undefined }));
    if (adaIn(coins) < LEAST_TO_SWEEP) return null;
    return this.finish(from, this.lucid.newTx().collectFrom(coins), to);
  }

  async broadcast({ raw }: Outgoing): Promise<string | null> {
    try {
      await this.#backend.submit(raw);
      return null;
    } catch (fault) {
      const reason = refusalIn(fault);
      if (reason === null) throw fault;
      return reason;
    }
  }

  async status(versions: readonly Outgoing[]): Promise<TransactionStatus> {
    const last = versions.at(-1);
    if (last === undefined) return "dropped";
    const { id, raw, expiry = Number.POSITIVE_INFINITY } = last;
    // No reply says how far its server has come, so the tip is read first and must be well past.
    const expired = (await this.#backend.tip()) >= expiry + this.margin;
    for (let asked = 1; !(await this.#backend.hasLanded(id)); asked++) {
      if (!expired) return "pending";
      if (asked === TIMES_TO_ASK) return "dropped";
      await pause(this.pollMs);
    }
    this.#known.add(raw);
    // A block charges exactly what the transaction states, and holds it only if its scripts pass.
    const { fee, redeemers } = decodeTransaction(raw);
    const total = (unit: "memory" | "steps"): number =>
      redeemers.reduce((all, each) => all + each[unit], 0);
    return { id, accepted: true, fee, units: { memory: total("memory"), steps: total("steps") } };
  }

  close(): void {
    for (const client of this.#backend.clients) client.close();
  }
}

export function isShortOfFunds(fault: unknown): boolean {
  return (
    !(fault instanceof InputError) &&
    /enough funds|has no coins|insufficient|minimum ADA/i.test(String(fault))
  );
}

function adaIn(coins: readonly UTxO[]): bigint {
  return sum(coins.map(({ assets }) => assets.lovelace ?? 0n));
}

/** Lucid wraps what a provider throws in an error of its own, which keeps only the text. */
async function unwrapped<Value>(faults: InputError[], work: () => Promise<Value>): Promise<Value> {
  faults.length = 0;
  return work().catch((fault) => Promise.reject(faults[0] ?? fault));
}

function pollMsOf({ clients }: Backend): number {
  return clients[0].endpoint.isLoopback ? 100 : 3_000;
}

/**
 * The provider, with lists of outputs that are no older than `known`, and with errors that do not
 * quote the URL and its token, as Lucid's do. Each fault is also added to `faults`.
 */
function guarded(backend: Backend, known: KnownOutputs, faults: InputError[]): Provider {
  const { provider, clients, name } = backend;
  const explain = (fault: unknown): never => {
    const [said = ""] = messageOf(fault).split("\n");
    const safe = clients.reduce((text, { endpoint }) => endpoint.redact(text), said);
    const remedy = "Try again, or use another provider.";
    const error =
      fault instanceof InputError
        ? fault
        : new InputError(`a request to ${name} failed (${safe}). ${remedy}`);
    faults.push(error);
    throw error;
  };
  return new Proxy(provider, {
    get(target, property) {
      const member = Reflect.get(target, property);
      if (typeof member !== "function") return member;
      const isList = property === "getUtxos" || property === "getUtxosWithUnit";
      return async (...args: unknown[]) => {
        const [owner, unit = "lovelace"] = args;
        const call = () => member.apply(target, args);
        const belongs = ({ address, assets }: UTxO) => address === owner && String(unit) in assets;
        return (isList ? known.read(call, belongs, pollMsOf(backend)) : call()).catch(explain);
      };
    },
  });
}
