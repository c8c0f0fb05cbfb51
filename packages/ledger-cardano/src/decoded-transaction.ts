import {
  type Assets,
  CML,
  coreToTxOutput,
  type OutRef,
  type UTxO,
  withCMLScope,
} from "@lucid-evolution/lucid";

const PURPOSES = ["spend", "mint", "publish", "withdraw", "vote", "propose"] as const;

/** Conway's certificates about a stake credential, by number: 1 registers it, -1 ends it, 0 delegates. */
const CERTIFICATES = new Map([
  ...[0, 7, 11, 12, 13].map((kind) => [kind, 1] as const),
  ...[1, 8].map((kind) => [kind, -1] as const),
  ...[2, 9, 10].map((kind) => [kind, 0] as const),
]);

/** A certificate about a stake credential, or a withdrawal from its account. */
export interface StakeUse {
  readonly type: "key" | "script";
  readonly hash: string;
  readonly withdraws: boolean;
  /** 1 where it is registered, -1 where it is deregistered. */
  readonly change: number;
  /** Of a certificate, among all of them. */
  readonly place?: number;
}

export const STAKE_PREFIX = "stake/";

/** A stake account's key in an `Access`. */
export function stakeKey({ hash }: Pick<StakeUse, "hash">): string {
  return STAKE_PREFIX + hash;
}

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
  readonly stake: readonly StakeUse[];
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
      stake: stakeUses(body, own),
      datums: new Map(datums),
      valid: tx.is_valid(),
    };
  });
}

function stakeUses(body: CML.TransactionBody, own: Own): StakeUse[] {
  const certificates = itemsOf(body.certs(), own).flatMap((certificate, place): StakeUse[] => {
    const [, kind = "", type, hash = ""] =
      /^8.(..)820([01])581c(.{56})/.exec(certificate.to_canonical_cbor_hex()) ?? [];
    const change = CERTIFICATES.get(Number.parseInt(kind, 16));
    if (change === undefined) return [];
    return [{ type: type === "1" ? "script" : "key", hash, withdraws: false, change, place }];
  });
  const withdrawals = itemsOf(own(body.withdrawals())?.keys(), own).map((account): StakeUse => {
    const credential = own(account.payment());
    const [script, key] = [own(credential.as_script()), own(credential.as_pub_key())];
    const hash = (script ?? key)?.to_hex() ?? "";
    return { type: script ? "script" : "key", hash, withdraws: true, change: 0 };
  });
  return [...withdrawals, ...certificates];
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
    const slot = (bound: bigint | undefined) => (bound === undefined ? null : Number(bound));
    return {
      outputs: itemsOf(body.outputs(), own).map((output, outputIndex) => ({
        txHash,
        outputIndex,
        ...coreToTxOutput(output),
      })),
      mint,
      signers: itemsOf(body.required_signers(), own).map((key) => key.to_hex()),
      firstSlot: slot(body.validity_interval_start()),
      endSlot: slot(body.ttl()),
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
