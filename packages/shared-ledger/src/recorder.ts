/** What `record` needs of a chain: the calls that a project's own command makes. */
import type { Cause, Receipt } from "./receipt.ts";

export interface RecorderOptions {
  /** The project's folder, in which artifacts, IDLs and blueprints are looked for. */
  readonly root: string;
  /** Empty where the ledger is only served. */
  readonly command: readonly string[];
  /** An empty folder outside the project, which is removed afterwards. */
  readonly scratch: string;
  /** Of the endpoint. 0 is any free one, and the default is the one that the chain's tools expect. */
  readonly port: number | undefined;
  /** What the user named with `--program` and `--account`: `ADDRESS=FILE`, or a file. */
  readonly programs: readonly string[];
  readonly accounts: readonly string[];
  readonly breakdown: boolean;
  readonly hardfork: string | undefined;
  /** Aborted when the user interrupts. */
  readonly signal: AbortSignal;
  onCall(call: Call): void;
}

export interface Recorder {
  /** Added to the command's environment. */
  readonly environment: Readonly<Record<string, string>>;
  /** The endpoint, where one is served. */
  readonly url: string | undefined;
  /** Called when the command has ended. Tells of any calls that are left, and gives notes for the report. */
  finish(): Promise<readonly string[]>;
  /** Why a command may have sent nothing that was seen, in a sentence. */
  readonly ifSilent: string;
  close(): Promise<void>;
}

/** When two calls of one function conflict on a piece of state. */
export type ConflictCondition =
  | "always"
  | "same-sender"
  | "same-argument"
  | "same-account"
  | "same-output"
  | "unknown";

/** One call of a contract's function. No name holds a key or address that may differ between runs. */
export interface Call extends Pick<Receipt, "error" | "units" | "forks" | "breakdown" | "notes"> {
  readonly contract: string;
  /** The function, instruction or redeemer. */
  readonly name: string;
  /** Set where it deploys the contract, and calls no function. */
  readonly isDeployment?: boolean;
  /** Of the transaction, where this call is all that it does. */
  readonly fee?: bigint;
  /** `units` without the part that random keys decide, where there is one. Baselines hold these. */
  readonly steadyUnits?: Receipt["units"];
  /** Of a call that succeeded. The sender's own nonce and fee are left out. */
  readonly state: readonly StateUse[];
}

export interface StateUse extends Partial<Cause> {
  /** `Token: _balances[to]` */
  readonly name: string;
  /** What it is a part of, by which different functions are matched: `Token: _balances`. */
  readonly variable: string;
  /** By where its key comes from. */
  readonly when: ConflictCondition;
  readonly writes: boolean;
}
