/** Conway's certificates, as far as the ledger's state depends on them. */
import { bytesIn, type Item, numberIn, parseCbor } from "./blocks/cbor.ts";

export interface Credential {
  readonly type: "key" | "script";
  readonly hash: string;
}

export interface Certificate extends Credential {
  readonly subject: "stake" | "drep" | "pool" | "committee";
  /** 1 where it registers its subject, -1 where it ends it. */
  readonly change: number;
  /** The deposit or refund, where it states one. */
  readonly amount?: bigint | undefined;
  /** The pool that it delegates to. */
  readonly pool?: string | undefined;
  /** Whom it delegates votes to. */
  readonly drep?: Credential | "abstain" | "no confidence" | undefined;
}

export interface Withdrawal extends Credential {
  readonly amount: bigint;
}

type Layout = readonly [Certificate["subject"], change: number, ...("pool" | "drep" | "amount")[]];

/** By a certificate's number in the CDDL: what follows its credential. */
const LAYOUTS: Readonly<Record<number, Layout>> = {
  0: ["stake", 1],
  1: ["stake", -1],
  2: ["stake", 0, "pool"],
  3: ["pool", 1],
  4: ["pool", -1],
  7: ["stake", 1, "amount"],
  8: ["stake", -1, "amount"],
  9: ["stake", 0, "drep"],
  10: ["stake", 0, "pool", "drep"],
  11: ["stake", 1, "pool", "amount"],
  12: ["stake", 1, "drep", "amount"],
  13: ["stake", 1, "pool", "drep", "amount"],
  14: ["committee", 0],
  15: ["committee", 0],
  16: ["drep", 1, "amount"],
  17: ["drep", -1, "amount"],
  18: ["drep", 0],
};

export function decodeCertificate(cbor: Uint8Array): Certificate {
  const [kind, owner, ...rest] = parseCbor(cbor).items;
  const layout = LAYOUTS[numberIn(kind) ?? -1];
  if (layout === undefined) throw new Error("Conway has no such certificate.");
  const [subject, change, ...fields] = layout;
  const field = (name: (typeof fields)[number]): Item | undefined => rest[fields.indexOf(name)];
  const [pool, drep, amount] = [field("pool"), field("drep"), field("amount")];
  return {
    subject,
    change,
    ...(subject === "pool" ? { type: "key", hash: hexIn(owner) } : credentialIn(owner)),
    amount: amount && BigInt(String(amount.value)),
    pool: pool && hexIn(pool),
    drep: drep && drepIn(drep),
  };
}

/** The key in an `Access` of a stake account, a DRep, a pool or a committee member. */
export function registryKey(subject: Certificate["subject"], hash: string): string {
  return `${subject}/${hash}`;
}

function drepIn(item: Item): Certificate["drep"] {
  const kind = numberIn(item.items[0]);
  return kind === 2 ? "abstain" : kind === 3 ? "no confidence" : credentialIn(item);
}

function credentialIn(item: Item | undefined): Credential {
  return { type: numberIn(item?.items[0]) === 1 ? "script" : "key", hash: hexIn(item?.items[1]) };
}

function hexIn(item: Item | undefined): string {
  return Buffer.from(bytesIn(item) ?? []).toString("hex");
}
