/** Hands a transaction, and the accounts as it found them, to the process that traces it. */
import { execFile } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { serialize } from "node:v8";
import { fieldsOf } from "@paradigms/shared-ledger";
import { RESERVED_ACCOUNTS } from "../blocks/reserved-accounts.ts";
import { accountBefore, type Processed } from "../vm/bank.ts";
import { CLUSTER_SYSVARS } from "../vm/clock.ts";
import { codeAccountOf, NATIVE_LOADER, PROGRAM_DATA_HEADER_SIZE } from "../vm/loader.ts";
import type { Svm } from "../vm/svm.ts";

export interface TraceTask {
  readonly raw: Uint8Array;
  readonly accounts: { key: Uint8Array; lamports: bigint; data: Uint8Array; owner: Uint8Array }[];
  readonly programs: { key: Uint8Array; code: Uint8Array; loader: Uint8Array }[];
}

export interface Traced {
  /** Whole, however long. */
  readonly logs: readonly string[];
  readonly computeUnits: number;
  /** One for each distinct run of a program, in no order. */
  readonly traces: readonly ProgramTrace[];
  /** Of a run in which deriving an address costs nothing. Null where no program searched for one. */
  readonly logsWithFreeAddresses: readonly string[] | null;
}

export interface ProgramTrace {
  readonly program: string;
  readonly instructions: number;
  readonly frames: readonly Frame[];
  readonly syscalls: readonly Syscall[];
}

/** The instructions that ran in one function, when it was reached by one path. */
export interface Frame {
  /** The first instruction of each function that is open, below the entry point. */
  readonly stack: readonly number[];
  instructions: number;
}

export interface Syscall extends Pick<Frame, "stack"> {
  readonly name: string;
  readonly units: number | null;
}

const WORKER = fileURLToPath(new URL(`./trace-worker${extname(import.meta.url)}`, import.meta.url));
const MOST_OUTPUT_BYTES = 2 ** 26;

/** Gives the reason instead, where the tracer could not take the transaction or ran it to another end. */
export async function trace(execution: Processed, task: TraceTask): Promise<Traced | string> {
  let folder: string | undefined;
  try {
    folder = mkdtempSync(join(tmpdir(), "paradigms-trace-"));
    writeFileSync(join(folder, "task"), serialize(task));
    const { stdout } = await promisify(execFile)(process.execPath, [WORKER, folder], {
      cwd: folder,
      maxBuffer: MOST_OUTPUT_BYTES,
    });
    const traced: Traced = JSON.parse(stdout);
    if (traced.computeUnits === execution.computeUnits) return traced;
    return `it took ${traced.computeUnits} compute units there`;
  } catch (fault) {
    // The error's own message holds the command line, and so paths of this machine.
    const { stderr, signal, code } = fieldsOf(fault);
    const said = /^\w*Error: (.*)|panicked at .*\n(.*)/m.exec(String(stderr));
    return said?.[1] ?? said?.[2] ?? `it ended with ${signal ?? code}`;
  } finally {
    if (folder !== undefined) rmSync(folder, { recursive: true, force: true });
  }
}

export function taskOf(execution: Processed, svm: Svm): TraceTask {
  const { raw, accounts, transaction } = execution;
  const task: TraceTask = { raw, accounts: [], programs: [] };
  const tables = transaction?.lookups.map(({ accountKey }) => accountKey) ?? [];
  for (const address of [...CLUSTER_SYSVARS, ...accounts.map(({ key }) => key), ...tables]) {
    const before = accountBefore(execution, svm, address);
    const { lamports, data, owner, executable } = before;
    const key = address.toBytes();
    const isBuiltIn =
      RESERVED_ACCOUNTS.has(address.toBase58()) && !CLUSTER_SYSVARS.includes(address);
    if (lamports === 0n || isBuiltIn || owner.equals(NATIVE_LOADER)) continue;
    const at = codeAccountOf(before);
    const code = at ? svm.account(at).data.subarray(PROGRAM_DATA_HEADER_SIZE) : data;
    if (executable) task.programs.push({ key, code, loader: owner.toBytes() });
    else task.accounts.push({ key, lamports, data, owner: owner.toBytes() });
  }
  return task;
}
