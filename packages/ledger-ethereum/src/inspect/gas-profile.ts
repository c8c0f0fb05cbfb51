/** Adds up a transaction's gas by opcode, call and source line, as its steps go by. */
import type { EVMResult, InterpreterStep, Message } from "@ethereumjs/evm";
import { UnitsTally } from "@paradigms/shared-ledger";
import type { Location, SourceMap } from "../builds/source-map.ts";
import { type Observer, operand } from "./replay/replay.ts";

export interface ContractLookup {
  nameOf(address: string): string;
  sourceMapOf(address: string): SourceMap | undefined;
}

interface Frame {
  readonly isCreation: boolean;
  readonly code: string | undefined;
  /** Set by its first step, since a creation has no address before that. */
  within: readonly string[];
  map: SourceMap | undefined;
  location: Location | undefined;
  readonly spent: Map<Location | undefined, Map<string, number>>;
  /** The last step, whose cost shows only at the next. */
  last: { name: string; gasLeft: number; fee: number; callee: bigint } | undefined;
  /** By the calls that the last step made. */
  below: number;
  total: number;
}

const CALLS = new Set(["CALL", "STATICCALL", "DELEGATECALL", "CALLCODE"]);
/** Their cost is more than their fee: a callee's work, a deposit of code, or new state. */
const OPEN_ENDED = new Set([...CALLS, "CREATE", "CREATE2", "SSTORE", "SELFDESTRUCT"]);
const RETURNS = new Set(["STOP", "RETURN", "REVERT", "SELFDESTRUCT"]);

export class GasProfile implements Observer {
  readonly tally = new UnitsTally();
  /** The text of the files that the parts name. */
  readonly sources: Record<string, string> = {};
  /** Contracts that ran and have no source map. */
  readonly unmapped = new Set<string>();
  /** Contracts whose map gives no line for a write, as via-IR's often does not. */
  readonly coarse = new Set<string>();
  /** All the gas in the tally. */
  total = 0;
  readonly #contracts: ContractLookup;
  readonly #frames: Frame[] = [];

  constructor(contracts: ContractLookup) {
    this.#contracts = contracts;
  }

  enter(message: Message): void {
    this.#frames.push({
      isCreation: message.to === undefined,
      code: message.to && message.codeAddress.toString(),
      within: this.#frames.at(-1)?.within ?? [],
      map: undefined,
      location: undefined,
      spent: new Map(),
      last: undefined,
      below: 0,
      total: 0,
    });
  }

  step(step: InterpreterStep): void {
    const frame = this.#frames[this.#frames.length - 1];
    if (frame === undefined) return;
    const { name, fee, dynamicFee } = step.opcode;
    const { last } = frame;
    let gasLeft = Number(step.gasLeft);
    if (last === undefined) {
      const contract = this.#contracts.nameOf(frame.code ?? step.address.toString());
      frame.within = [...frame.within, contract];
      frame.map = frame.code === undefined ? undefined : this.#contracts.sourceMapOf(frame.code);
      if (frame.map === undefined && !frame.isCreation) this.unmapped.add(contract);
    } else {
      // Amsterdam takes the gas for new state before the step is shown.
      if (!OPEN_ENDED.has(last.name)) gasLeft = last.gasLeft - last.fee;
      this.#charge(frame, last.name, last.gasLeft - gasLeft - frame.below, last.callee);
    }
    frame.location = frame.map?.at(step.pc, frame.location);
    if (name === "SSTORE" && frame.map?.isVagueAt(step.pc))
      this.coarse.add(frame.within.at(-1) ?? "");
    const callee = CALLS.has(name) ? operand(step, 1) : 0n;
    frame.last = { name, gasLeft, fee: Number(dynamicFee ?? fee), callee };
  }

  leave({ execResult: { executionGasUsed, exceptionError } }: EVMResult): void {
    const frame = this.#frames.pop();
    const outer = this.#frames.at(-1);
    if (frame === undefined) return;
    const { last, isCreation } = frame;
    const rest = (): number => Number(executionGasUsed) - frame.total - frame.below;
    if (last === undefined) {
      // A precompile runs no opcodes, so its work is in the price of the call.
      if (outer) return;
      this.#charge(
        frame,
        isPrecompile(BigInt(frame.code ?? 0)) ? "precompile" : "new account",
        rest(),
      );
    } else if (exceptionError && exceptionError.error !== "revert") {
      const isDeposit = isCreation && RETURNS.has(last.name);
      this.#charge(
        frame,
        `all gas left, lost at ${isDeposit ? "the code deposit" : last.name}`,
        rest(),
      );
    } else if (isCreation && last.name === "RETURN") {
      this.#charge(frame, last.name, last.fee);
      const deposit = rest();
      this.tally.add("code deposit", outer ? frame.within : [], { gas: deposit });
      frame.total += deposit;
    } else {
      this.#charge(frame, last.name, last.fee);
      this.#charge(frame, last.name === "REVERT" ? "state gas given back" : "new account", rest());
    }
    for (const [location, byOpcode] of frame.spent) {
      if (location) this.sources[location.file.path] = location.file.text;
      for (const [name, gas] of byOpcode)
        this.tally.add(name, frame.within, { gas }, location?.source);
    }
    if (outer) outer.below += frame.total;
    else this.total = frame.total;
  }

  #charge(frame: Frame, name: string, gas: number, callee = 0n): void {
    frame.total += gas + frame.below;
    frame.below = 0;
    if (isPrecompile(callee)) {
      this.tally.add(
        name,
        [...frame.within, `precompile ${callee}`],
        { gas },
        frame.location?.source,
      );
      return;
    }
    const byOpcode = frame.spent.get(frame.location) ?? new Map<string, number>();
    frame.spent.set(frame.location, byOpcode.set(name, (byOpcode.get(name) ?? 0) + gas));
  }
}

/** Those of Osaka: 1 to 17, and 256 for P-256 signatures. */
export function isPrecompile(address: bigint): boolean {
  return (address >= 1n && address <= 17n) || address === 256n;
}
