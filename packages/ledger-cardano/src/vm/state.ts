import {
  type OutRef,
  PROTOCOL_PARAMETERS_DEFAULT,
  type ProtocolParameters,
  type UTxO,
} from "@lucid-evolution/lucid";
import { Journal, type Seconds } from "@paradigms/shared-ledger";
import type { Emulator, SubmitResult } from "scalus";
import { outputKey } from "../blocks/access.ts";
import {
  type DecodedTransaction,
  decodeTransaction,
  encodedOutputs,
  stakeKey,
} from "../decoded-transaction.ts";
import { scalus } from "./scalus.ts";
import { decodeEntry, type Entry, UtxoSet } from "./utxo-set.ts";

/** Those that Scalus has built in: mainnet's, at protocol version 10. */
export const PARAMETERS: ProtocolParameters = {
  ...PROTOCOL_PARAMETERS_DEFAULT,
  maxTxExMem: 16_500_000n,
  protocolMajorVersion: 10,
};

const SLOTS = scalus.SlotConfig.mainnet;
const FIRST_SLOT = 200_000_000;

export type Judgement =
  | { readonly accepted: true; readonly spent: readonly Entry[]; readonly made: readonly Entry[] }
  | { readonly accepted: false; readonly message: string; readonly traces: readonly string[] };

/** Scalus, which runs both phases of validation, and the state that it has accepted. */
export class LedgerState {
  readonly utxos = new UtxoSet();
  readonly journal = new Journal();
  /** The `stakeKey` of each registered credential. Rewards stay at zero. */
  readonly #registered = new Set<string>();
  readonly #accepted = new Set<string>();
  readonly #datums = new Map<string, string>();
  #slot = FIRST_SLOT;

  get slot(): number {
    return this.#slot;
  }

  now(): Seconds {
    return secondOf(this.#slot);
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
    return refs.flatMap((ref) => this.utxos.known(outputKey(ref)) ?? []);
  }

  isRegistered(key: string): boolean {
    return this.#registered.has(key);
  }

  hasAccepted(id: string): boolean {
    return this.#accepted.has(id);
  }

  /** One that a transaction has shown among its witnesses. */
  datum(hash: string): string | undefined {
    return this.#datums.get(hash);
  }

  /**
   * Makes a transaction's outputs without judging it, so that the next can be built on them: their
   * names are known beforehand. Returns what takes that back.
   */
  assume(raw: string): () => void {
    const { inputs, datums } = decodeTransaction(raw);
    for (const [hash, datum] of datums) this.#datums.set(hash, datum);
    const undos = [
      ...inputs.map((input) => this.utxos.spend(outputKey(input))),
      ...encodedOutputs(raw).map((cbor) => this.utxos.add(decodeEntry(cbor))),
    ];
    return () => {
      for (const undo of undos.reverse()) undo();
    };
  }

  /**
   * Changes nothing. A transaction depends only on the outputs and stake accounts that it names, so each is judged by
   * a new emulator that holds just those. One emulator for all could not be given new wallets,
   * would keep every transaction, and would read the whole set to answer any query.
   */
  judge(
    raw: string,
    { inputs, referenceInputs, collateral, stake }: DecodedTransaction,
    find: (key: string) => Entry | undefined = (key) => this.utxos.unspent(key),
  ): Judgement {
    const keys = new Set([...inputs, ...referenceInputs, ...collateral].map(outputKey));
    const named = [...keys].flatMap((key) => find(key) ?? []);
    const map = `b9${named.length.toString(16).padStart(4, "0")}${named.map(({ cbor }) => cbor).join("")}`;
    const stakeRegistrations = stake
      .filter((use) => this.#registered.has(stakeKey(use)))
      .map(({ type, hash }) => ({ credentialType: type, credentialHash: hash, rewards: 0n }));
    const emulator = scalus.Emulator.withState({ utxos: bytesOf(map), stakeRegistrations }, SLOTS);
    emulator.setSlot(this.#slot);
    const { isSuccess, error = "", logs = [] } = submitTo(emulator, raw);
    if (!isSuccess) return { accepted: false, message: error, traces: logs };

    // Each comes as a map of one entry, behind a header of one byte.
    const after = emulator.getAllUtxos().map((entry) => Buffer.from(entry).toString("hex", 1));
    const left = after.map(
      (cbor) => named.find((entry) => entry.cbor === cbor) ?? decodeEntry(cbor),
    );
    return {
      accepted: true,
      spent: named.filter(({ key }) => !left.some((entry) => entry.key === key)),
      made: left.filter(({ key }) => !keys.has(key)),
    };
  }

  submit(raw: string, transaction: DecodedTransaction): Judgement {
    const judgement = this.judge(raw, transaction);
    if (!judgement.accepted) return judgement;
    const { journal, utxos } = this;
    for (const { key } of judgement.spent) journal.record(utxos.spend(key));
    for (const entry of judgement.made) journal.record(utxos.add(entry));
    for (const [hash, datum] of transaction.datums) this.#datums.set(hash, datum);
    for (const use of transaction.valid ? transaction.stake : []) {
      if (use.change !== 0) this.#set(this.#registered, stakeKey(use), use.change > 0);
    }
    this.#set(this.#accepted, transaction.id, true);
    return judgement;
  }

  #set(set: Set<string>, member: string, present: boolean): void {
    const change = (to: boolean): unknown => (to ? set.add(member) : set.delete(member));
    change(present);
    this.journal.record(() => change(!present));
  }
}

export function secondOf(slot: number): Seconds {
  return SLOTS.slotToTime(slot) / 1000;
}

/** Scalus throws where it cannot decode a transaction, as for a slot beyond 63 bits. */
function submitTo(emulator: Emulator, raw: string): SubmitResult {
  try {
    return emulator.submitTx(bytesOf(raw));
  } catch (error) {
    return { isSuccess: false, error: `Unreadable transaction: ${error}` };
  }
}

function bytesOf(hex: string): Uint8Array {
  return Uint8Array.from(Buffer.from(hex, "hex"));
}
