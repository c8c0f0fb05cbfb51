import {
  type Assets,
  CML,
  coreToTxOutput,
  type OutRef,
  type Script,
  type UTxO,
  withCMLScope,
} from "@lucid-evolution/lucid";
import { type Certificate, decodeCertificate, type Withdrawal } from "./certificates.ts";

export const PURPOSES = ["spend", "mint", "publish", "withdraw", "vote", "propose"] as const;

export interface Redeemer {
  readonly purpose: (typeof PURPOSES)[number];
  /** The place of its input or policy, once those are sorted. */
  readonly index: number;
  readonly data: string;
  readonly memory: number;
  readonly steps: number;
}

/** What the ledger needs to be shown, and what every receipt needs. */
export interface DecodedTransaction {
  readonly id: string;
  /** Sorted, as redeemers count them. */
  readonly inputs: readonly OutRef[];
  readonly referenceInputs: readonly OutRef[];
  readonly collateral: readonly OutRef[];
  readonly outputs: number;
  readonly fee: bigint;
  readonly redeemers: readonly Redeemer[];
  readonly certificates: readonly Certificate[];
  readonly withdrawals: readonly Withdrawal[];
  /** The deposit of each. */
  readonly proposals: readonly bigint[];
  /** The hash of each one's script, or null for a key. */
  readonly voters: readonly (string | null)[];
  readonly statesTreasury: boolean;
  /** The first slot in which it is no longer valid. */
  readonly endSlot: number | null;
  /** Those among its witnesses, as they were written, by hash. */
  readonly datums: ReadonlyMap<string, string>;
  /** False where the sender admits that a script fails, and gives up the collateral. */
  readonly valid: boolean;
}

/** The rest, which only people read. */
export interface TransactionContent {
  readonly outputs: readonly UTxO[];
  readonly mint: Assets;
  readonly signers: readonly string[];
  readonly donation: bigint;
  readonly firstSlot: number | null;
  /** The first slot in which it is no longer valid. */
  readonly endSlot: number | null;
}

interface Freed {
  free(): void;
}
type Own = <Value extends Freed | undefined>(value: Value) => Value;

export function decodeTransaction(raw: string): DecodedTransaction {
  return withCMLScope((own) => {
    const tx = own(CML.Transaction.from_cbor_hex(raw));
    const body = own(tx.body());
    const refs = (inputs: CML.TransactionInputList | undefined) =>
      itemsOf(inputs, own).map((input) => ({
        txHash: own(input.transaction_id()).to_hex(),
        outputIndex: Number(input.index()),
      }));
    const witnesses = own(tx.witness_set());
    const redeemers = own(witnesses.redeemers());
    const datums = itemsOf(witnesses.plutus_datums(), own).map(
      (datum) => [own(CML.hash_plutus_data(datum)).to_hex(), datum.to_cbor_hex()] as const,
    );
    return {
      id: own(CML.hash_transaction(body)).to_hex(),
      inputs: refs(body.inputs()).sort(byReference),
      referenceInputs: refs(body.reference_inputs()),
      collateral: refs(body.collateral_inputs()),
      outputs: own(body.outputs()).len(),
      fee: body.fee(),
      redeemers: itemsOf(redeemers?.to_flat_format(), own).map((redeemer) => {
        const units = own(redeemer.ex_units());
        return {
          purpose: PURPOSES[redeemer.tag() as number] ?? "spend",
          index: Number(redeemer.index()),
          data: own(redeemer.data()).to_cbor_hex(),
          memory: Number(units.mem()),
          steps: Number(units.steps()),
        };
      }),
      certificates: itemsOf(body.certs(), own).map((each) =>
        decodeCertificate(each.to_canonical_cbor_bytes()),
      ),
      withdrawals: withdrawalsIn(body, own),
      proposals: itemsOf(body.proposal_procedures(), own).map((each) => each.deposit()),
      voters: itemsOf(own(body.voting_procedures())?.keys(), own).map(
        (voter) => own(voter.script_hash())?.to_hex() ?? null,
      ),
      statesTreasury: body.current_treasury_value() !== undefined,
      endSlot: slotOf(body.ttl()),
      datums: new Map(datums),
      valid: tx.is_valid(),
    };
  });
}

function withdrawalsIn(body: CML.TransactionBody, own: Own): Withdrawal[] {
  const amounts = own(body.withdrawals());
  return itemsOf(amounts?.keys(), own).map((account) => {
    const credential = own(account.payment());
    const [script, key] = [own(credential.as_script()), own(credential.as_pub_key())];
    const hash = (script ?? key)?.to_hex() ?? "";
    return { type: script ? "script" : "key", hash, amount: amounts?.get(account) ?? 0n };
  });
}

function slotOf(bound: bigint | undefined): number | null {
  return bound === undefined ? null : Number(bound);
}

/** The scripts among a transaction's witnesses. */
export function witnessScripts(raw: string): Script[] {
  return withCMLScope((own) => {
    const witnesses = own(own(CML.Transaction.from_cbor_hex(raw)).witness_set());
    const of = (type: Script["type"], scripts: readonly { to_cbor_hex(): string }[]): Script[] =>
      scripts.map((each) => ({ type, script: each.to_cbor_hex() }));
    return [
      ...of("Native", itemsOf(witnesses.native_scripts(), own)),
      ...of("PlutusV1", itemsOf(witnesses.plutus_v1_scripts(), own)),
      ...of("PlutusV2", itemsOf(witnesses.plutus_v2_scripts(), own)),
      ...of("PlutusV3", itemsOf(witnesses.plutus_v3_scripts(), own)),
    ];
  });
}

/** Each output as the ledger would hold it: its reference, then its content. */
export function encodedOutputs(raw: string): string[] {
  return withCMLScope((own) => {
    const body = own(own(CML.Transaction.from_cbor_hex(raw)).body());
    const id = own(CML.hash_transaction(body));
    return itemsOf(body.outputs(), own).map(
      (output, index) =>
        own(CML.TransactionInput.new(id, BigInt(index))).to_cbor_hex() + output.to_cbor_hex(),
    );
  });
}

export function decodeContent(raw: string): TransactionContent {
  return withCMLScope((own) => {
    const body = own(own(CML.Transaction.from_cbor_hex(raw)).body());
    const txHash = own(CML.hash_transaction(body)).to_hex();
    const minted = own(body.mint());
    const mint: Assets = {};
    for (const policy of itemsOf(minted?.keys(), own)) {
      const amounts = own(minted?.get_assets(policy));
      for (const name of itemsOf(amounts?.keys(), own)) {
        mint[policy.to_hex() + name.to_hex()] = amounts?.get(name) ?? 0n;
      }
    }
    return {
      outputs: itemsOf(body.outputs(), own).map((output, outputIndex) => ({
        txHash,
        outputIndex,
        ...coreToTxOutput(output),
      })),
      mint,
      signers: itemsOf(body.required_signers(), own).map((key) => key.to_hex()),
      donation: body.donation() ?? 0n,
      firstSlot: slotOf(body.validity_interval_start()),
      endSlot: slotOf(body.ttl()),
    };
  });
}

export function byReference(a: OutRef, b: OutRef): number {
  if (a.txHash === b.txHash) return a.outputIndex - b.outputIndex;
  return a.txHash < b.txHash ? -1 : 1;
}

function itemsOf<Item extends Freed>(
  list: (Freed & { len(): number; get(index: number): Item }) | undefined,
  own: Own,
): Item[] {
  if (list === undefined) return [];
  return Array.from({ length: own(list).len() }, (_, index) => own(list.get(index)));
}
