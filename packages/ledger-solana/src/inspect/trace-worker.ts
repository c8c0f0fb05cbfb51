/**
 * Runs one transaction again on a LiteSVM that traces each instruction. It is a process of its own,
 * because tracing is switched on by the environment, and aborts on a program that it cannot read.
 */
import { createReadStream, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { deserialize } from "node:v8";
import {
  Account,
  ComputeBudget,
  FailedTransactionMetadata,
  LiteSvm,
} from "litesvm/dist/internal.js";
import { withSectionHeaders } from "./elf.ts";
import { priceOf } from "./syscall-prices.ts";
import type { ProgramTrace, Syscall, Traced, TraceTask } from "./tracer.ts";

const folder = process.argv[2] ?? "";
const task: TraceTask = deserialize(readFileSync(join(folder, "task")));

function start(): LiteSvm {
  const svm = new LiteSvm();
  svm.setBlockhashCheck(false);
  svm.setLogBytesLimit(null);
  const clock = svm.getClock();
  [clock.slot, clock.unixTimestamp] = [BigInt(task.slot), BigInt(task.time)];
  svm.setClock(clock);
  for (const { key, lamports, data, owner } of task.accounts) {
    svm.setAccount(key, new Account(lamports, data, owner, false, 0n));
  }
  for (const { key, code, loader } of task.programs) {
    svm.addProgramWithLoader(key, withSectionHeaders(code), loader);
  }
  return svm;
}

function run(svm: LiteSvm): { logs: string[]; computeUnits: number } {
  const answer = svm.sendVersionedTransaction(task.raw);
  const meta = answer instanceof FailedTransactionMetadata ? answer.meta() : answer;
  return { logs: meta.logs(), computeUnits: Number(meta.computeUnitsConsumed()) };
}

/** A line is an instruction: its number, the registers in brackets, its place and its text. */
async function readTrace(name: string): Promise<ProgramTrace> {
  const budget = new ComputeBudget();
  const syscalls: Syscall[] = [];
  let instructions = 0;
  for await (const line of createInterface(createReadStream(join(folder, `${name}.trace`)))) {
    instructions++;
    const [, registers, syscall] = /\[(.*)\] +\d+: syscall (\w+)/.exec(line) ?? [];
    if (registers === undefined || syscall === undefined) continue;
    const values = registers.split(", ").map((hex) => Number.parseInt(hex, 16));
    syscalls.push({ name: syscall, units: priceOf(syscall, values, budget) ?? null });
  }
  const program = readFileSync(join(folder, `${name}.program_id`), "utf8");
  return { program, instructions, syscalls };
}

Object.assign(process.env, { SBF_TRACE_DIR: folder, SBF_TRACE_DISASSEMBLE: "1" });
const outcome = run(start());
const names = readdirSync(folder).flatMap((file) => /^(.+)\.trace$/.exec(file)?.[1] ?? []);
const traces = await Promise.all(names.sort().map(readTrace));

let logsWithFreeAddresses: string[] | null = null;
if (traces.some(({ syscalls }) => syscalls.some(({ name }) => /try_find/.test(name)))) {
  delete process.env.SBF_TRACE_DIR;
  const svm = start();
  svm.setComputeBudget(Object.assign(new ComputeBudget(), { createProgramAddressUnits: 0n }));
  logsWithFreeAddresses = run(svm).logs;
}
const traced: Traced = { ...outcome, traces, logsWithFreeAddresses };
process.stdout.write(JSON.stringify(traced));
