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
  type Inclusion,
  InputError,
  type Key,
  type LedgerNode,
  type NetworkIdentity,
  type NodeAddress,
  type Outgoing,
  type Seconds,
  sum,
} from "@paradigms/shared-ledger";
import { decodeContent, decodeTransaction } from "../decoded-transaction.ts";
import { type Backend, connectBackend, refusalIn } from "./backends.ts";
import { addressOf, bech32Of } from "./keys.ts";

/** By network magic. */
const NETWORKS = new Map<number, Network>([
  [764_824_073, "Mainnet"],
  [1, "Preprod"],
  [2, "Preview"],
]);

/** Every transaction expires, or nobody could ever say that it will not land. */
const LIFETIME: Seconds = 600;
/** Enough for a call that carries its scripts, and once for collateral and change. */
const ALLOWANCE = { each: 1_000_000n, once: 5_000_000n };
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

  private constructor(backend: Backend, name: Network, lucid: LucidEvolution) {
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
    this.pollMs = backend.clients[0].endpoint.isLoopback ? 100 : 3_000;
    this.lucid = lucid;
    this.#backend = backend;
    this.#name = name;
  }

  static async connect(address: NodeAddress): Promise<CardanoNode> {
    const backend = await connectBackend(address);
    const name = NETWORKS.get(backend.magic) ?? "Custom";
    // The public networks began with longer slots, and Lucid knows where those end.
    const options = name === "Custom" ? { slotConfig: { ...backend.slots, zeroSlot: 0 } } : {};
    return new CardanoNode(backend, name, await Lucid(discreet(backend), name, options));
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
    const unsigned = await (await this.expiring(tx)).complete({ changeAddress }).catch((fault) => {
      if (!isShortOfFunds(fault)) throw fault;
      throw new InputError("the node would refuse the transaction: insufficient funds");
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

  async fate({
    id,
    raw,
    expiry = Number.POSITIVE_INFINITY,
  }: Outgoing): Promise<Inclusion | "pending" | "lost"> {
    // The tip is read first: a transaction that is unknown after that can no longer land.
    const expired = (await this.#backend.tip()) >= expiry;
    const { status } = await this.lucid.transactionStatus(id);
    if (status !== "confirmed") return expired ? "lost" : "pending";
    // A block charges exactly what the transaction states, and holds it only if its scripts pass.
    const { fee, redeemers } = decodeTransaction(raw);
    const total = (unit: "memory" | "steps"): number =>
      redeemers.reduce((all, each) => all + each[unit], 0);
    return { accepted: true, fee, units: { memory: total("memory"), steps: total("steps") } };
  }

  close(): void {
    for (const client of this.#backend.clients) client.close();
  }
}

export function isShortOfFunds(fault: unknown): boolean {
  return /enough funds|has no coins|insufficient|minimum ADA/i.test(String(fault));
}

function adaIn(coins: readonly UTxO[]): bigint {
  return sum(coins.map(({ assets }) => assets.lovelace ?? 0n));
}

/** Lucid's errors quote the URL, and with it any token. */
function discreet({ provider, clients, name }: Backend): Provider {
  const explain = (fault: unknown): never => {
    if (fault instanceof InputError) throw fault;
    const [said = ""] = (fault instanceof Error ? fault.message : String(fault)).split("\n");
    const safe = clients.reduce((text, { endpoint }) => endpoint.redact(text), said);
    throw new InputError(
      `a request to ${name} failed (${safe}). Try again, or use another provider.`,
    );
  };
  return new Proxy(provider, {
    get(target, property) {
      const member = Reflect.get(target, property);
      if (typeof member !== "function") return member;
      return async (...args: unknown[]) => member.apply(target, args).catch(explain);
    },
  });
}
