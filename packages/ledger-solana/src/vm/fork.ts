/** Brings in each account from another network, the first time that anything here touches it. */
import { InputError, isJsonObject } from "@paradigms/shared-ledger";
import type { ForkSource } from "@paradigms/shared-ledger/rpc";
import {
  type PublicKey,
  SYSVAR_CLOCK_PUBKEY,
  SYSVAR_EPOCH_SCHEDULE_PUBKEY,
  SYSVAR_RENT_PUBKEY,
} from "@solana/web3.js";
import * as v from "valibot";
import { RESERVED_ACCOUNTS } from "../blocks/reserved-accounts.ts";
import { accountFrom, addressIn } from "./account-json.ts";
import type { Bank } from "./bank.ts";
import { codeAccountOf } from "./loader.ts";
import { type Account, orRefuse, type Svm } from "./svm.ts";
import { decodeTransaction } from "./transaction.ts";

const AS_BYTES = { encoding: "base64", commitment: "confirmed" };
const [CLOCK_BYTES, TIME_AT] = [40, 32];

const ADDRESS = v.pipe(v.string(), v.regex(/^[1-9A-HJ-NP-Za-km-z]{32,44}$/));
/** A study may leave fields out of an account that it makes, and a node may not. */
const ACCOUNT = v.pipe(
  v.looseObject({
    owner: ADDRESS,
    data: v.array(v.string()),
    lamports: v.union([v.number(), v.string()]),
    executable: v.boolean(),
  }),
  v.check((account) => isAccount(account)),
);
const ENTRIES = v.array(v.object({ pubkey: ADDRESS, account: ACCOUNT }));
const LISTING = v.union([ENTRIES, v.object({ value: ENTRIES })]);
const LARGEST = v.object({ value: v.array(v.object({ address: ADDRESS })) });

export class Fork {
  readonly #source: ForkSource;
  readonly #svm: Svm;
  readonly #bank: Bank;
  /** By address. What is here is never read again, so what a transaction wrote stays. */
  readonly #loaded = new Map<string, Promise<void> | undefined>();

  private constructor(source: ForkSource, svm: Svm, bank: Bank) {
    [this.#source, this.#svm, this.#bank] = [source, svm, bank];
  }

  /** Takes over the network's clock, epochs and rent. */
  static async open(source: ForkSource, svm: Svm, bank: Bank): Promise<Fork> {
    if (source.block !== undefined) {
      throw new InputError(
        "--block cannot be used on Solana, because its nodes keep no past state. To keep today's, use --state FILE.",
      );
    }
    const fork = new Fork(source, svm, bank);
    const clock = await fork.#read(SYSVAR_CLOCK_PUBKEY);
    if (clock?.data.length !== CLOCK_BYTES) {
      throw new InputError("the fork's node has no Clock sysvar. Check that it is a Solana node.");
    }
    for (const key of [SYSVAR_EPOCH_SCHEDULE_PUBKEY, SYSVAR_RENT_PUBKEY]) {
      await fork.#install(key, await fork.#read(key));
    }
    const { data } = clock;
    svm.clock.startAt(Number(data.readBigUInt64LE()), Number(data.readBigInt64LE(TIME_AT)));
    return fork;
  }

  /** For an account that is ours whatever the network holds there. */
  keepLocal(key: PublicKey): void {
    void this.#once(key, () => undefined);
  }

  async load(keys: readonly PublicKey[]): Promise<void> {
    await Promise.all(
      keys.map((key) => this.#once(key, async () => this.#install(key, await this.#read(key)))),
    );
  }

  /** A transaction declares all that it can touch, some of it through lookup tables. */
  async loadFor(raw: Buffer): Promise<void> {
    const transaction = decodeTransaction(raw);
    if (typeof transaction === "string") return;
    await this.load(transaction.lookups.map(({ accountKey }) => accountKey));
    await this.load(this.#bank.accountsOf(transaction).map(({ key }) => key));
  }

  /** All that a method such as `getProgramAccounts` lists. */
  async loadListed(method: string, params: readonly unknown[], config: object = {}): Promise<void> {
    const asked = [...params, { ...config, ...AS_BYTES }];
    const answer = await this.#source.call(method, asked, LISTING);
    for (const entry of Array.isArray(answer) ? answer : answer.value) {
      const key = addressIn(entry.pubkey, `each "pubkey" from the fork's node`);
      await this.#once(key, () => this.#install(key, accountFrom(entry)));
    }
  }

  /** Public nodes refuse to scan the Token program, so this asks for their own list. */
  async loadLargestAccounts(mint: PublicKey): Promise<void> {
    if ((await this.#read(mint)) === null) return;
    const { value } = await this.#source.call("getTokenLargestAccounts", [`${mint}`], LARGEST);
    await this.load(value.map(({ address }) => addressIn(address, "an address from the fork")));
  }

  #once(key: PublicKey, load: () => Promise<void> | undefined): Promise<void> | undefined {
    const address = key.toBase58();
    if (!this.#loaded.has(address) && !RESERVED_ACCOUNTS.has(address)) {
      this.#loaded.set(address, load());
    }
    return this.#loaded.get(address);
  }

  async #read(key: PublicKey): Promise<Account | null> {
    const value = await this.#source.read(`account ${key}`, v.nullable(ACCOUNT), async (node) => {
      const answer = await node.call("getAccountInfo", [key.toBase58(), AS_BYTES]);
      if (isJsonObject(answer) && answer.value !== undefined) return answer.value;
      throw new InputError("the fork's node does not answer getAccountInfo as a Solana node does.");
    });
    return value === null ? null : accountFrom(value);
  }

  async #install(key: PublicKey, account: Account | null): Promise<void> {
    if (account === null) return;
    // LiteSVM compiles a program when its account is written, so its code must be there first.
    const code = codeAccountOf(account);
    if (code) await this.load([code]);
    orRefuse(key, () => this.#svm.install(key, account));
  }
}

function isAccount(given: object): boolean {
  try {
    accountFrom(given);
    return true;
  } catch {
    return false;
  }
}
