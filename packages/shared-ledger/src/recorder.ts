/**
 * The first half of `record`: capturing. A recorder knows a test runner, and turns what it runs into
 * plain data. It judges nothing. The second half is the chain's `Analyser`.
 */
import type { Profile } from "./network.ts";

/**
 * One transaction as plain JSON, in its chain's own shape: the transaction, its environment, the
 * state that it read, and the runner's own result. It holds no key and no URL.
 */
export type Execution = object;

/** What ran and is in no row of the report. */
export interface Unseen {
  /** Follows "not measured:", as in `an invariant test, whose calls forge does not trace`. */
  readonly reason: string;
  readonly count: number;
  /** Of the tests or functions. */
  readonly names: readonly string[];
}

/** Where a recorder puts what it captures. A long string, such as a program, is stored only once. */
export interface Capture {
  execution(execution: Execution): void;
  /** Plain JSON that the analyser gets before any execution, such as builds, IDLs and blueprints. */
  context(context: object): void;
  /** A file of the project. A kept recording is refused once that file has other content. */
  dependsOn(path: string): void;
  unseen(reason: string, name?: string): void;
  note(text: string): void;
}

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
  /** The network's parameters, with the user's changes. */
  readonly profile: Profile;
  /** Aborted when the user interrupts. */
  readonly signal: AbortSignal;
  readonly capture: Capture;
  /** Shows a line on standard error. */
  say(text: string): void;
}

export interface Recorder {
  /** Added to the command's environment. */
  readonly environment: Readonly<Record<string, string>>;
  /** CommonJS files that every Node or Bun process of the command loads first. */
  readonly preloads?: readonly string[];
  /** The endpoint, where one is served. */
  readonly url: string | undefined;
  /** Where the command must run in another form, this runs it and gives its exit status. */
  readonly run?: (() => Promise<number>) | undefined;
  /** Called when the command has ended. Captures whatever is left. */
  finish(): Promise<void>;
  /** Why a command may have sent nothing that was seen, in a sentence. */
  readonly ifSilent: string;
  close(): Promise<void>;
}
