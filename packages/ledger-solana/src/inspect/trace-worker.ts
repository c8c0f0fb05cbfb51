/**
 * Runs one transaction again on a LiteSVM that traces each instruction. It is a process of its own,
 * because tracing is switched on by the environment, and aborts on a program that it cannot read.
 */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { deserialize } from "node:v8";
import { type Native, native } from "../vm/native.ts";
import { withoutSymbols, withSectionHeaders } from "./elf.ts";
import { priceOf, syscallName } from "./syscall-prices.ts";
import type { Frame, ProgramTrace, Syscall, Traced, TraceTask } from "./tracer.ts";

const [CALL, CALL_REGISTER, EXIT] = [0x85, 0x8d, 0x95];
const REGISTERS = 12;

const folder = process.argv[2] ?? "";
const task: TraceTask = deserialize(readFileSync(join(folder, "task")));

function start(): Native.LiteSvm {
  const svm = new native.LiteSvm();
  svm.setBlockhashCheck(false);
  svm.setLogBytesLimit(null);
  svm.setSigverify(false);
  for (const { key, lamports, data, owner } of task.accounts) {
    svm.setAccount(key, new native.Account(lamports, data, owner, false, 0n));
  }
  for (const { key, code, loader } of task.programs) {
    svm.addProgramWithLoader(key, withoutSymbols(withSectionHeaders(code)), loader);
  }
  return svm;
}

function run(svm: Native.LiteSvm): { logs: string[]; computeUnits: number } {
  const answer = svm.sendVersionedTransaction(task.raw);
  const meta = answer instanceof native.FailedTransactionMetadata ? answer.meta() : answer;
  return { logs: meta.logs(), computeUnits: Number(meta.computeUnitsConsumed()) };
}

/** For each step, one file has its twelve registers, of which the last counts instructions, and one its instruction. */
function readTrace(name: string): ProgramTrace {
  const read = (extension: string): Buffer => readFileSync(join(folder, `${name}.${extension}`));
  const [registers, instructions] = [read("regs"), read("insns")];
  const steps = instructions.length / 8;
  const register = (step: number, index: number): number =>
    Number(registers.readBigUInt64LE(8 * (REGISTERS * step + index)));

  const budget = new native.ComputeBudget();
  const frames = new Map<string, Frame>();
  const frameAt = (stack: readonly number[]): Frame => {
    const frame = frames.get(stack.join()) ?? { stack, instructions: 0 };
    frames.set(stack.join(), frame);
    return frame;
  };
  const syscalls: Syscall[] = [];
  let frame = frameAt([]);
  for (let step = 0; step < steps; step++) {
    frame.instructions++;
    const opcode = instructions[8 * step];
    if (opcode === EXIT) frame = frameAt(frame.stack.slice(0, -1));
    if (opcode !== CALL && opcode !== CALL_REGISTER) continue;
    const syscall = opcode === CALL && syscallName(instructions.readUInt32LE(8 * step + 4));
    const next = step + 1 < steps ? register(step + 1, 11) : undefined;
    if (syscall || next === register(step, 11) + 1) {
      const values = [0, 1, 2, 3, 4].map((index) => register(step, index));
      const name = syscall || "another syscall";
      syscalls.push({ name, units: priceOf(name, values, budget) ?? null, stack: frame.stack });
    } else if (next !== undefined) frame = frameAt([...frame.stack, next]);
  }
  const program = read("program_id").toString();
  return { program, instructions: steps, frames: [...frames.values()], syscalls };
}

process.env.SBF_TRACE_DIR = folder;
const outcome = run(start());
const names = readdirSync(folder).flatMap((file) => /^(.+)\.regs$/.exec(file)?.[1] ?? []);
const traces = names.sort().map(readTrace);

let logsWithFreeAddresses: string[] | null = null;
if (traces.some(({ syscalls }) => syscalls.some(({ name }) => /try_find/.test(name)))) {
  delete process.env.SBF_TRACE_DIR;
  const svm = start();
  svm.setComputeBudget(
    Object.assign(new native.ComputeBudget(), { createProgramAddressUnits: 0n }),
  );
  logsWithFreeAddresses = run(svm).logs;
}
const traced: Traced = { ...outcome, traces, logsWithFreeAddresses };
process.stdout.write(JSON.stringify(traced));
