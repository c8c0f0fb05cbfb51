/** Brings what a study touches from a Blockfrost API into the ledger. It only reads. */

import { isDeepStrictEqual } from "node:util";
import { credentialToRewardAddress, type OutRef, type UTxO } from "@lucid-evolution/lucid";
import { fieldsOf, InputError, isJsonObject } from "@paradigms/shared-ledger";
import type { ForkSource } from "@paradigms/shared-ledger/rpc";
import { drepId, fromBech32, parseDrepId } from "../bech32.ts";
import { outputKey } from "../blocks/access.ts";
import { type Credential, registryKey } from "../certificates.ts";
import type { DecodedTransaction } from "../decoded-transaction.ts";
import { type Genesis, publicGenesis } from "../genesis.ts";
import { PARAMETERS_REPLY } from "../rpc/replies.ts";
import { PARAMETERS } from "../vm/parameters.ts";
import type { Registration } from "../vm/rules.ts";
import { LedgerState } from "../vm/state.ts";
import { entryOf } from "../vm/utxo-set.ts";
import { BlockfrostReader, find } from "./blockfrost.ts";
import { shapeAt } from "./blockfrost-shapes.ts";

/** Those on which a verdict or a cost depends. */
const COMPARED = [
  "protocol_major_ver",
  "min_fee_a",
  "min_fee_b",
  "price_mem",
  "price_step",
  "max_tx_size",
  "max_tx_ex_mem",
  "max_tx_ex_steps",
  "coins_per_utxo_size",
  "min_fee_ref_script_cost_per_byte",
  "key_deposit",
  "drep_deposit",
  "gov_action_deposit",
] as const;

export class Fork {
  readonly state: LedgerState;
  /** For every receipt. */
  readonly notes: readonly string[];
  readonly #reader: BlockfrostReader;

  private constructor(reader: BlockfrostReader, state: LedgerState, notes: readonly string[]) {
    [this.#reader, this.state, this.notes] = [reader, state, notes];
  }

  static async open(source: ForkSource): Promise<Fork> {
    if (source.block !== undefined) {
      throw new InputError(
        "--block does not work on Cardano, because Blockfrost lists only the outputs that are unspent now. Use --state FILE to keep them.",
      );
    }
    const reader = new BlockfrostReader({ origin: "the fork's node" }, (path) =>
      source.read(path, shapeAt(path), (node) => find(node, path)),
    );
    const object = async (path: string, field: string) => {
      const reply = await reader.read(path);
      if (isJsonObject(reply) && typeof reply[field] === "number") return reply;
      throw new InputError(
        `the fork's node gave no ${field} at /${path}. On Cardano, --fork takes the URL of a Blockfrost API.`,
      );
    };
    const genesis = genesisIn(await object("genesis", "network_magic"));
    const { slot } = await object("blocks/latest", "slot");
    const theirs = await object("epochs/latest/parameters", "min_fee_a");
    const others: string[] = COMPARED.filter(
      (key) => Number(theirs[key]) !== Number(PARAMETERS_REPLY[key]),
    );
    if (!isDeepStrictEqual(theirs.cost_models_raw, PARAMETERS_REPLY.cost_models_raw))
      others.push("cost_models_raw");
    const note = `The fork runs under Scalus's fixed parameters, of protocol version 10. The network's differ in ${others.join(", ")}.`;
    const state = new LedgerState(genesis, Number(slot));
    return new Fork(reader, state, others.length > 0 ? [note] : []);
  }

  /** The node's own reply. Null where it has no such thing. */
  read(path: string): Promise<unknown> {
    return this.#reader.read(path);
  }

  /** `owner` is an address, or a payment credential in Bech32. */
  async loadAt(owner: string, unit?: string): Promise<void> {
    this.#adopt(await this.#reader.outputsAt(owner, unit === "lovelace" ? undefined : unit));
  }

  async loadHolders(unit: string): Promise<void> {
    const holders = await this.#reader.pages<{ address: string }>(`assets/${unit}/addresses`);
    for (const { address } of holders) await this.loadAt(address, unit);
  }

  async loadOutputs(refs: readonly OutRef[]): Promise<void> {
    const { utxos, included } = this.state;
    const wanted = refs.filter((ref) => !utxos.known(outputKey(ref)) && !included.has(ref.txHash));
    this.#adopt(await this.#reader.outputs(wanted));
  }

  async loadDatum(hash: string): Promise<void> {
    if (this.state.datum(hash) !== undefined) return;
    const { cbor } = fieldsOf(await this.read(`scripts/datum/${hash}/cbor`));
    if (typeof cbor === "string") this.state.addDatum(hash, cbor);
  }

  async loadRegistration(subject: "stake" | "drep", credential: Credential): Promise<void> {
    const key = registryKey(subject, credential.hash);
    if (this.state.knows(key)) return;
    const found = await (subject === "stake" ? this.#account(credential) : this.#drep(credential));
    this.state.inherited.set(key, found);
  }

  /** All that the ledger needs to judge it. */
  async loadFor(tx: DecodedTransaction): Promise<void> {
    await this.loadOutputs([...tx.inputs, ...tx.referenceInputs, ...tx.collateral]);
    for (const withdrawal of tx.withdrawals) await this.loadRegistration("stake", withdrawal);
    for (const certificate of tx.certificates) {
      const { subject, drep } = certificate;
      if (subject === "stake" || subject === "drep")
        await this.loadRegistration(subject, certificate);
      if (typeof drep === "object") await this.loadRegistration("drep", drep);
    }
  }

  async #account({ type, hash }: Credential): Promise<Registration | undefined> {
    const address = credentialToRewardAddress(this.state.genesis.name, {
      type: type === "script" ? "Script" : "Key",
      hash,
    });
    const account = fieldsOf(await this.read(`accounts/${address}`));
    if (!(account.registered ?? account.active)) return undefined;
    return {
      deposit: PARAMETERS.keyDeposit,
      rewards: BigInt(String(account.withdrawable_amount)),
      pool: account.pool_id ? fromBech32(String(account.pool_id)) : undefined,
      drep: account.drep_id ? parseDrepId(String(account.drep_id)) : undefined,
    };
  }

  async #drep(credential: Credential): Promise<Registration | undefined> {
    const drep = await this.read(`governance/dreps/${drepId(credential)}`);
    const isRegistered = isJsonObject(drep) && !drep.retired;
    return isRegistered ? { deposit: PARAMETERS.drepDeposit, rewards: 0n } : undefined;
  }

  /** Outside the journal, since they were there all along. One that was spent here stays spent. */
  #adopt(outputs: readonly UTxO[]): void {
    const { utxos } = this.state;
    for (const utxo of outputs) if (!utxos.known(outputKey(utxo))) utxos.add(entryOf(utxo));
  }
}

function genesisIn(reply: Record<string, unknown>): Genesis {
  const number = (field: string): number => {
    const value = reply[field];
    if (typeof value === "number" && value >= 0) return value;
    throw new InputError(`the fork's node gave no ${field} at /genesis.`);
  };
  const known = publicGenesis(number("network_magic"));
  if (known) return known;
  if (number("slot_length") !== 1) {
    throw new InputError(
      `the fork's slots last ${reply.slot_length} seconds, and this ledger's clock needs slots of 1.`,
    );
  }
  return {
    name: "Custom",
    magic: number("network_magic"),
    systemStart: number("system_start"),
    slots: { zeroTime: 1000 * number("system_start"), zeroSlot: 0, slotLength: 1000 },
    firstEpoch: 0,
    epochSlots: number("epoch_length"),
    safeZone: Math.ceil((3 * number("security_param")) / number("active_slots_coefficient")),
  };
}
