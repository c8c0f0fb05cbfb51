import type { OutRef, UTxO } from "@lucid-evolution/lucid";
import { Journal, messageOf, type Seconds } from "@paradigms/shared-ledger";
import type { Emulator, SlotConfig } from "scalus";
import { outputKey } from "../blocks/access.ts";
import { type Credential, registryKey } from "../certificates.ts";
import {
  type DecodedTransaction,
  decodeTransaction,
  encodedOutputs,
} from "../decoded-transaction.ts";
import { type Genesis, horizonAt, MAINNET, secondOf } from "../genesis.ts";
import { type Refusal, SCRIPT_FAILURE, scalusRefusal, UNREADABLE } from "./refusal.ts";
import { brokenRule, type Registration, registrationsAfter } from "./rules.ts";
import { scalus } from "./scalus.ts";
import { isWithin, runScripts, type ScriptEnvironment } from "./scripts.ts";
import { decodeEntry, type Entry, UtxoSet } from "./utxo-set.ts";

const FIRST_SLOT = 200_000_000;

export type Judgement =
  | {
      readonly accepted: true;
      readonly spent: readonly Entry[];
      readonly made: readonly Entry[];
      readonly registrations: ReadonlyMap<string, Registration | undefined>;
    }
  | Refusal;

/** A transaction in the chain. Each has a block of its own. */
export interface Included {
  readonly raw: string;
  readonly slot: number;
  readonly height: number;
}

/** Scalus, which runs both phases of validation, and the state that it has accepted. */
export class LedgerState {
  readonly genesis: Genesis;
  readonly utxos = new UtxoSet();
  readonly journal = new Journal();
  /** What a fork has read from its network, which no snapshot takes back. */
  readonly inherited = new Map<string, Registration | undefined>();
  /** The ids behind wallets' first coins and added outputs, which are no transaction's. */
  readonly madeUp = new Set<string>();
  readonly #registrations = new Map<string, Registration | undefined>();
  readonly #included = new Map<string, Included>();
  readonly #spenders = new Map<string, string>();
  readonly #datums = new Map<string, string>();
  readonly #slots: SlotConfig;
  #slot: number;

  constructor(genesis = MAINNET, slot = FIRST_SLOT) {
    this.genesis = genesis;
    this.#slot = slot;
    const { zeroTime, zeroSlot, slotLength } = genesis.slots;
    // Scalus takes mainnet's addresses with this very object, and test addresses with any other.
    this.#slots =
      genesis === MAINNET
        ? scalus.SlotConfig.mainnet
        : new scalus.SlotConfig(zeroTime, zeroSlot, slotLength);
  }

  get slot(): number {
    return this.#slot;
  }

  /** By id, oldest first. */
  get included(): ReadonlyMap<string, Included> {
    return this.#included;
  }

  now(): Seconds {
    return secondOf(this.#slot, this.genesis);
  }

  wait(seconds: Seconds): void {
    this.#slot += seconds;
    this.journal.record(() => {
      this.#slot -= seconds;
    });
  }

  /** Returns the way back to this moment. */
  mark(): () => void {
    return this.journal.mark();
  }

  /** The outputs, spent or not. One that never existed is left out. */
  resolve(refs: readonly OutRef[]): UTxO[] {
    return this.entries(refs).map(({ utxo }) => utxo);
  }

  entries(refs: readonly OutRef[]): Entry[] {
    return refs.flatMap((ref) => this.utxos.entry(outputKey(ref)) ?? []);
  }

  /** By its `registryKey`. */
  registration = (key: string): Registration | undefined =>
    (this.#registrations.has(key) ? this.#registrations : this.inherited).get(key);

  /** Whether it was ever registered here, or a fork has asked its network. */
  knows = (key: string): boolean => this.#registrations.has(key) || this.inherited.has(key);

  hasAccepted(id: string): boolean {
    return this.#included.has(id);
  }

  /** The id of the transaction that spent an output. */
  spenderOf(key: string): string | undefined {
    return this.#spenders.get(key);
  }

  /** One that a transaction has shown among its witnesses, or that was added. */
  datum(hash: string): string | undefined {
    return this.#datums.get(hash);
  }

  addDatum(hash: string, datum: string): void {
    this.#datums.set(hash, datum);
  }

  /**
   * Makes a transaction's outputs without judging it, so that the next can be built on them: their
   * names are known beforehand. Returns what takes that back.
   */
  assume(raw: string): () => void {
    const { inputs, datums } = decodeTransaction(raw);
    for (const [hash, datum] of datums) this.addDatum(hash, datum);
    const undos = [
      ...inputs.map((input) => this.utxos.spend(outputKey(input))),
      ...encodedOutputs(raw).map((cbor) => this.utxos.add(decodeEntry(cbor))),
    ];
    return () => {
      for (const undo of undos.reverse()) undo();
    };
  }

  /** Changes nothing. */
  judge(
    raw: string,
    tx: DecodedTransaction,
    find: (key: string) => Entry | undefined = (key) => this.utxos.unspent(key),
  ): Judgement {
    const used = new Set([...tx.inputs, ...tx.referenceInputs].map(outputKey));
    const keys = new Set([...used, ...tx.collateral.map(outputKey)]);
    const named = [...keys].flatMap((key) => find(key) ?? []);
    if (named.length < keys.size) {
      const missing = [...keys].filter((key) => !named.some((entry) => entry.key === key));
      const message = `Missing inputs, which are spent or never existed: ${missing.join(", ")}`;
      return { accepted: false, error: "BadInputsUTxO", message, missing };
    }
    const refusal = brokenRule(tx, {
      outputs: named.flatMap(({ key, utxo }) => (used.has(key) ? utxo : [])),
      horizon: horizonAt(this.#slot, this.genesis),
      registry: this.registration,
    });
    const registrations = refusal ?? registrationsAfter(tx, this.registration, this.knows);
    if ("error" in registrations) return registrations;

    const emulator = this.#emulatorFor(tx, named);
    const verdict = submitTo(emulator, raw);
    if (verdict !== undefined) {
      const outputs = named.filter(({ key }) => used.has(key));
      const refusal = underProtocol11(verdict, raw, tx, { outputs, slots: this.genesis.slots });
      const spent = outputs.filter(({ key }) => tx.inputs.some((each) => outputKey(each) === key));
      return (
        refusal ?? {
          accepted: true,
          spent,
          made: encodedOutputs(raw).map(decodeEntry),
          registrations,
        }
      );
    }

    // Each comes as a map of one entry, behind a header of one byte.
    const after = emulator.getAllUtxos().map((entry) => Buffer.from(entry).toString("hex", 1));
    const left = after.map(
      (cbor) => named.find((entry) => entry.cbor === cbor) ?? decodeEntry(cbor),
    );
    return {
      accepted: true,
      spent: named.filter(({ key }) => !left.some((entry) => entry.key === key)),
      made: left
        .filter(({ key }) => !keys.has(key))
        .sort((a, b) => a.utxo.outputIndex - b.utxo.outputIndex),
      registrations,
    };
  }

  submit(raw: string, transaction: DecodedTransaction): Judgement {
    const judgement = this.judge(raw, transaction);
    if (!judgement.accepted) return judgement;
    const { journal, utxos } = this;
    for (const { key } of judgement.spent) {
      journal.record(utxos.spend(key));
      this.#set(this.#spenders, key, transaction.id);
    }
    for (const entry of judgement.made) journal.record(utxos.add(entry));
    for (const [hash, datum] of transaction.datums) this.addDatum(hash, datum);
    for (const [key, left] of judgement.registrations) this.#set(this.#registrations, key, left);
    const height = this.#included.size + 1;
    this.#set(this.#included, transaction.id, { raw, slot: this.#slot, height });
    return judgement;
  }

  /**
   * A transaction depends only on the outputs and registrations that it names, so each is judged by
   * a new emulator that holds just those. One emulator for all could not be given new wallets,
   * would keep every transaction, and would read the whole set to answer any query.
   */
  #emulatorFor({ certificates, withdrawals }: DecodedTransaction, named: Entry[]): Emulator {
    const map = `b9${named.length.toString(16).padStart(4, "0")}${named.map(({ cbor }) => cbor).join("")}`;
    const registered = (subject: "stake" | "drep", more: readonly Credential[] = []) =>
      [...certificates.filter((each) => each.subject === subject), ...more].flatMap(
        ({ type: credentialType, hash: credentialHash }) => {
          const found = this.registration(registryKey(subject, credentialHash));
          return found ? { credentialType, credentialHash, ...found } : [];
        },
      );
    const emulator = scalus.Emulator.withState(
      {
        utxos: bytesOf(map),
        stakeRegistrations: registered("stake", withdrawals),
        drepRegistrations: registered("drep"),
      },
      this.#slots,
    );
    emulator.setSlot(this.#slot);
    return emulator;
  }

  #set<Value>(map: Map<string, Value>, key: string, value: Value): void {
    const [had, old] = [map.has(key), map.get(key)];
    map.set(key, value);
    this.journal.record(() => (had ? map.set(key, old as Value) : map.delete(key)));
  }
}

/** Scalus throws where it cannot decode a transaction, as for a slot beyond 63 bits. */
function submitTo(emulator: Emulator, raw: string): Refusal | undefined {
  try {
    const { isSuccess, error = "", logs = [] } = emulator.submitTx(bytesOf(raw));
    return isSuccess ? undefined : scalusRefusal(error, logs);
  } catch (error) {
    return { accepted: false, error: UNREADABLE, message: `Unreadable transaction: ${error}` };
  }
}

/**
 * Scalus has protocol 10, which lacks `case` on constants and charges more for strings. It runs
 * scripts after every other rule has passed, so where that stopped them, Aiken's evaluator decides.
 */
function underProtocol11(
  refusal: Refusal,
  raw: string,
  tx: DecodedTransaction,
  environment: ScriptEnvironment,
): Refusal | undefined {
  const isCase = /non-constructor value was scrutinized/.test(refusal.message);
  if (!tx.valid || !refusal.inScript || !(isCase || /out of budget/i.test(refusal.message)))
    return refusal;
  try {
    if (runScripts(raw, tx, environment).every((used, at) => isWithin(used, tx.redeemers[at])))
      return undefined;
    return isCase
      ? { ...refusal, error: SCRIPT_FAILURE, message: "A script ran out of budget." }
      : refusal;
  } catch (fault) {
    const message = messageOf(fault);
    const trace = [...message.matchAll(/^\s*Trace (.*)/gm)].at(-1)?.[1];
    return isCase ? { ...refusal, error: trace ?? SCRIPT_FAILURE, message } : refusal;
  }
}

function bytesOf(hex: string): Uint8Array {
  return Uint8Array.from(Buffer.from(hex, "hex"));
}
