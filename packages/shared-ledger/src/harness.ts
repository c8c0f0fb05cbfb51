import type { SharedLedger, SignedTransaction } from "./ledger.ts";
import type { Key, KeyFormat, LedgerNode, NodeAddress } from "./node.ts";
import type { ForkSource } from "./rpc/fork-source.ts";

export interface HarnessOptions {
  /** The network whose state the ledger starts from. */
  readonly fork?: ForkSource | undefined;
  /** One of the platform's `hardforks`, under which receipts give their cost. */
  readonly hardfork?: string | undefined;
  /** The folder of the study's file. */
  readonly folder?: string | undefined;
}

/** A ledger as a study meets it: through the ecosystem's own library. */
export interface Harness<Tools extends object = object> {
  readonly ledger: SharedLedger;
  /** What a study's function gets on this chain: `wallet`, `label`, `url`, and a provider or connection. */
  readonly tools: Tools;
  /** The fork under which receipts give their cost, where the chain has several. */
  readonly hardfork?: string;
  /** Stops the endpoint at `url`. The ledger is closed apart from it. */
  close?(): Promise<void>;
  /** Called once the study's set-up is over. */
  endSetUp?(): Promise<void>;
  /**
   * Signs transactions that are all built on the present state, each sender's as their wallet
   * would. `build` gives what the study's workload returned; a wrong shape is an `InputError`.
   * With `chained`, each may use what the earlier ones will make.
   */
  signTogether(
    builds: readonly (() => Promise<unknown>)[],
    options: { readonly chained: boolean },
  ): Promise<SignedTransaction[]>;
}

/** A development node in place of the embedded ledger. It has no snapshots. */
export interface StudyNode {
  readonly keys: KeyFormat;
  connect(address: NodeAddress): Promise<LedgerNode>;
  /** The study's wallets derive from `key`, which funds them. */
  harness(
    address: NodeAddress,
    key: Key,
    onActivity: () => void,
    options?: HarnessOptions,
  ): Promise<Harness>;
}

/** The hex of a transaction that a study signed itself, or null for anything else. */
export function signedBytes(built: unknown): string | null {
  if (ArrayBuffer.isView(built)) {
    const bytes = new Uint8Array(built.buffer, built.byteOffset, built.byteLength);
    return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
  }
  if (typeof built !== "string") return null;
  const digits = built.replace(/^0x/, "");
  return digits.length % 2 === 0 && /^[0-9a-f]+$/i.test(digits) ? digits.toLowerCase() : null;
}

/** A study may use another copy of a library than ours, so its objects are known by their methods. */
export function hasMethod<Shape>(value: unknown, name: keyof Shape & string): value is Shape {
  return typeof (value as Record<string, unknown> | null | undefined)?.[name] === "function";
}
