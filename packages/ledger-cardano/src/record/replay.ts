/** Runs a captured transaction again: its scripts for the units that they use, and the ledger's rules. */
import { getAddressDetails } from "@lucid-evolution/lucid";
import { messageOf } from "@paradigms/shared-ledger";
import { entriesIn, listIn, numberIn, parseCbor } from "../blocks/cbor.ts";
import { registryKey } from "../certificates.ts";
import {
  type DecodedTransaction,
  decodeContent,
  decodeTransaction,
  type TransactionContent,
} from "../decoded-transaction.ts";
import { PREPROD } from "../genesis.ts";
import { type ScriptRun, scriptRuns } from "../inspect/script-runs.ts";
import { PARAMETERS } from "../vm/parameters.ts";
import { depositOf, notModelled } from "../vm/rules.ts";
import {
  type CostModels,
  type ExecutionUnits,
  isWithin,
  runScripts,
  type ScriptEnvironment,
} from "../vm/scripts.ts";
import { type Judgement, LedgerState } from "../vm/state.ts";
import { decodeEntry, type Entry, entryOf } from "../vm/utxo-set.ts";
import type { CardanoExecution } from "./execution.ts";

/** Mainnet's, and the one that older libraries evaluate under. They differ in the cost of strings. */
const PROTOCOLS = [11, 10];
const REQUIRED_SIGNERS = 14;

/** A transaction, on a ledger that holds just the outputs that it names. */
export interface Sent {
  readonly ledger: string;
  readonly raw: string;
  readonly tx: DecodedTransaction;
  readonly content: TransactionContent;
  readonly state: LedgerState;
  readonly runs: readonly ScriptRun[];
  readonly environment: ScriptEnvironment;
}

export class Replay {
  /** Reference scripts come with every transaction, and are decoded once. */
  readonly #entries = new Map<string, Entry>();
  readonly #costModels = new Map<string, CostModels>();

  load({ ledger, transaction: raw, outputs, slot, slots, costModels }: CardanoExecution): Sent {
    const state = new LedgerState({ ...PREPROD, slots }, slot);
    for (const output of outputs) state.utxos.add(this.#entryOf(output));
    const tx = decodeTransaction(raw);
    const environment = {
      outputs: state.entries([...tx.inputs, ...tx.referenceInputs]),
      slots,
      costModels: costModels === undefined ? undefined : this.#pricesOf(costModels),
    };
    const runs = scriptRuns(state, raw, tx);
    return { ledger, raw, tx, content: decodeContent(raw), state, runs, environment };
  }

  #entryOf(output: CardanoExecution["outputs"][number]): Entry {
    const text = typeof output === "string" ? output : JSON.stringify(output);
    const decode = (): Entry => {
      if (typeof output === "string") return decodeEntry(output);
      const amounts = Object.entries(output.assets).map(([unit, amount]) => [unit, BigInt(amount)]);
      // Lucid keeps a datum beside its hash once it has looked it up.
      const datum = output.datumHash ? undefined : output.datum;
      return entryOf({ ...output, datum, assets: Object.fromEntries(amounts) });
    };
    const entry = this.#entries.get(text) ?? decode();
    if (entry.utxo.scriptRef) this.#entries.set(text, entry);
    return entry;
  }

  #pricesOf(text: string): CostModels {
    const [PlutusV1, PlutusV2, PlutusV3] = JSON.parse(text);
    const prices = this.#costModels.get(text) ?? { PlutusV1, PlutusV2, PlutusV3 };
    this.#costModels.set(text, prices);
    return prices;
  }
}

export interface Measured {
  readonly used: readonly ExecutionUnits[];
  readonly protocol: number;
}

/** Under the protocol that gives the declared units, if one does. Text is why a script fails. */
export function measure({ raw, tx, environment }: Sent): Measured | string {
  let first: Measured | undefined;
  for (const protocol of PROTOCOLS) {
    try {
      const used = runScripts(raw, tx, { ...environment, protocol });
      if (used.every(({ steps }, at) => steps === tx.redeemers[at]?.steps))
        return { used, protocol };
      first ??= { used, protocol };
    } catch (fault) {
      return first ?? withoutHashes(messageOf(fault));
    }
  }
  return first ?? "";
}

/** Why our ledger rejects a transaction that an emulator accepted, if it does. */
export function rejectionOf(sent: Sent, used: readonly ExecutionUnits[]): string | undefined {
  const { raw, tx, state, environment } = sent;
  if (!used.every((each, at) => isWithin(each, tx.redeemers[at]))) {
    return "a script needs more execution units than the transaction declares";
  }
  const isTestnet = environment.outputs.every(
    ({ utxo }) => getAddressDetails(utxo.address).networkId === 0,
  );
  if (!isTestnet || notModelled(tx, state.knows).length > 0) return undefined;
  // The emulator has checked the stake accounts, so they are taken to be as the transaction needs.
  for (const each of tx.certificates.toReversed()) {
    const registration = { deposit: -depositOf({ ...each, change: -1 }), rewards: 0n };
    state.inherited.set(
      registryKey(each.subject, each.hash),
      each.change > 0 ? undefined : registration,
    );
  }
  for (const { hash, amount: rewards } of tx.withdrawals) {
    const registration = { deposit: PARAMETERS.keyDeposit, rewards, drep: "abstain" } as const;
    state.inherited.set(registryKey("stake", hash), registration);
  }
  let judgement: Judgement;
  try {
    judgement = state.judge(raw, tx);
  } catch {
    return "it names an output that no ledger could hold, such as one whose datum is not Plutus data";
  }
  if (judgement.accepted) return undefined;
  // A transaction holds a hash of the prices that it was built with, and those are the suite's own.
  const hasOwnPrices =
    JSON.stringify(environment.costModels) !== JSON.stringify(PARAMETERS.costModels);
  if (hasOwnPrices && (judgement.inScript || judgement.error === "PPViewHashesDontMatch"))
    return undefined;
  return judgement.error === "LedgerRefusal" ? withoutHashes(judgement.message) : judgement.error;
}

/** Whether its scripts fail once other keys stand in for its required signers. */
export function needsItsSigners({ raw, tx, environment }: Sent): boolean {
  const bytes = Buffer.from(raw, "hex");
  const body = entriesIn(parseCbor(bytes).items[0]);
  const [, signers] = body?.find(([key]) => numberIn(key) === REQUIRED_SIGNERS) ?? [];
  for (const { end } of listIn(signers) ?? [])
    bytes.writeUInt8(bytes.readUInt8(end - 1) ^ 1, end - 1);
  try {
    runScripts(bytes.toString("hex"), tx, environment);
    return false;
  } catch {
    return true;
  }
}

/** On one line, and the same whatever the keys. */
export function withoutHashes(message: string): string {
  return message
    .replace(/\w*[0-9a-f]{40,}\w*|\b(addr|stake)\w{40,}/g, "…")
    .replace(/\s+/g, " ")
    .slice(0, 160)
    .trim();
}
