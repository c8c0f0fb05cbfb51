/** Adds up a transaction's gas by opcode, call and source line, as its steps go by. */
import type { EVMResult, Message } from "@ethereumjs/evm";
import { UnitsTally } from "@paradigms/shared-ledger";
import type { LineTracker } from "../builds/line-tracker.ts";
import type { Location } from "../builds/source-map.ts";
import { CALLS, OP } from "./replay/bytecode.ts";
import { type Frame, operand } from "./replay/interpreter.ts";
import type { Observer, World } from "./replay/replay.ts";
import { hexOfCode } from "./replay/replay-state.ts";

export interface ContractLookup {
  nameOf(address: string): string;
  linesOf(code: string, input: Uint8Array): LineTracker | undefined;
}

interface Account {
  readonly message: Message;
  /** Undefined for a creation. */
  readonly code: string | undefined;
  /** Set by its first step, since a creation has no address before that. */
  within: readonly string[];
  lines: LineTracker | undefined;
  readonly spent: Map<Location | undefined, Map<string, number>>;
  /** The last step, whose cost shows only at the next. */
  last:
    | { name: string; gasLeft: number; callee: bigint; location: Location | undefined }
    | undefined;
  /** The gas for new state when it began, and all gas after its last step. */
  readonly reservoir: bigint;
  gasAtEnd: number;
  /** By the calls that the last step made. */
  below: number;
  total: number;
}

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
  readonly #accounts: Account[] = [];
  #world: World | undefined;

  constructor(contracts: ContractLookup) {
    this.#contracts = contracts;
  }

  enter(message: Message, world: World): void {
    this.#world = world;
    this.#accounts.push({
      message,
      code: message.to && message.codeAddress.toString(),
      within: this.#accounts.at(-1)?.within ?? [],
      lines: undefined,
      spent: new Map(),
      last: undefined,
      reservoir: world.reservoir(),
      gasAtEnd: 0,
      below: 0,
      total: 0,
    });
  }

  step(frame: Frame): void {
    const own = this.#accounts.at(-1) as Account;
    const { last, code } = own;
    const gasLeft = this.#gasLeft(frame);
    if (last === undefined) {
      const contract = this.#contracts.nameOf(code ?? frame.address);
      own.within = [...own.within, contract];
      if (code) own.lines = this.#contracts.linesOf(hexOfCode(frame.code.bytes), own.message.data);
      if (code && own.lines === undefined) this.unmapped.add(contract);
    } else this.#charge(own, last.name, last.gasLeft - gasLeft - own.below, last.callee);
    own.lines?.step(frame.counter);
    if (frame.opcode === OP.SSTORE && own.lines && !own.lines.line)
      this.coarse.add(own.within.at(-1) ?? "");
    const callee = CALLS.includes(frame.opcode) ? operand(frame, 1) : 0n;
    own.last = { name: frame.name, gasLeft, callee, location: own.lines?.location };
  }

  end(frame: Frame): void {
    (this.#accounts.at(-1) as Account).gasAtEnd = this.#gasLeft(frame);
  }

  leave({ execResult: { executionGasUsed, exceptionError } }: EVMResult, world: World): void {
    const own = this.#accounts.pop();
    const outer = this.#accounts.at(-1);
    if (own === undefined) return;
    const { last, code } = own;
    const used = Number(executionGasUsed + own.reservoir - world.reservoir());
    const rest = (): number => used - own.total - own.below;
    if (last === undefined) {
      // A precompile runs no opcodes, so its work is in the price of the call.
      if (outer) return;
      this.#charge(own, isPrecompile(BigInt(code ?? 0)) ? "precompile" : "new account", rest());
    } else if (exceptionError && exceptionError.error !== "revert") {
      const isDeposit = code === undefined && RETURNS.has(last.name);
      this.#charge(
        own,
        `all gas left, lost at ${isDeposit ? "the code deposit" : last.name}`,
        rest(),
      );
    } else {
      this.#charge(own, last.name, last.gasLeft - own.gasAtEnd - own.below, last.callee);
      if (code === undefined && last.name === "RETURN") {
        const deposit = rest();
        this.tally.add("code deposit", outer ? own.within : [], { gas: deposit });
        own.total += deposit;
      } else
        this.#charge(own, last.name === "REVERT" ? "state gas given back" : "new account", rest());
    }
    for (const [location, byOpcode] of own.spent) {
      if (location) this.sources[location.file.path] = location.file.text;
      for (const [name, gas] of byOpcode)
        this.tally.add(name, own.within, { gas }, location?.source);
    }
    if (outer) outer.below += own.total;
    else this.total = own.total;
  }

  #gasLeft({ gasLeft }: Frame): number {
    return Number(gasLeft + (this.#world?.reservoir() ?? 0n));
  }

  #charge(own: Account, name: string, gas: number, callee = 0n): void {
    const location = own.last?.location;
    own.total += gas + own.below;
    own.below = 0;
    if (isPrecompile(callee)) {
      this.tally.add(name, [...own.within, `precompile ${callee}`], { gas }, location?.source);
      return;
    }
    const byOpcode = own.spent.get(location) ?? new Map<string, number>();
    own.spent.set(location, byOpcode.set(name, (byOpcode.get(name) ?? 0) + gas));
  }
}

/** 1 to 17, and 256 for P-256 signatures. */
function isPrecompile(address: bigint): boolean {
  return (address >= 1n && address <= 17n) || address === 256n;
}
