/** Turns each instruction that a suite sent to a program into a call, by running its transaction again. */
import {
  type Analyser,
  type AnalyserOptions,
  addTo,
  type Breakdown,
  type Call,
  type Conclusions,
  type Execution,
  type StateUse,
} from "@paradigms/shared-ledger";
import { breakdownOf } from "../inspect/breakdown.ts";
import { matching } from "../inspect/idl.ts";
import { flatten, type Invocation, invocationsIn } from "../inspect/invocations.ts";
import { network } from "../network.ts";
import type { Processed } from "../vm/bank.ts";
import { MAX_COMPUTE_UNITS } from "../vm/budget.ts";
import { ASSOCIATED_TOKEN_ID, MEMO_PROGRAMS, PROGRAM_NAMES } from "../vm/programs.ts";
import { receiptOf } from "../vm/receipt.ts";
import type { Account } from "../vm/svm.ts";
import { mintIn, tokenAccountIn } from "../vm/token-account.ts";
import type { Instruction } from "../vm/transaction.ts";
import { InstructionUses, type Use } from "./account-uses.ts";
import { ENDPOINT, type SolanaExecution } from "./execution.ts";
import { digestOf, type Program, ProgramNames, type ProjectContext } from "./program-names.ts";
import { Replay } from "./replay.ts";
import { originsOf } from "./roles.ts";

const MAINNET = `${network.protocol}, which mainnet runs`;
const BUMPS =
  "It derives addresses, at 1,500 units for each bump that it tries, so its cost can change with random keys. Baselines leave the cost of deriving out.";
const UNKNOWN_ORIGIN =
  'On Solana, "unknown" marks an account that may be the only one of its kind. An IDL with its seeds, or a test with a second one, settles that.';

/** For each instruction, its program's run. A precompile logs none. */
type Runs = readonly (Invocation | undefined)[];

/** A call whose accounts are judged at the end, since a later call can show where they came from. */
interface Waiting {
  readonly call: Omit<Call, "state">;
  readonly ledger: string;
  readonly uses: readonly Use[];
  readonly tally?: InstructionUses;
  readonly perBlock: number | undefined;
}

export class SolanaAnalyser implements Analyser {
  readonly #options: AnalyserOptions;
  readonly #replay = new Replay();
  readonly #steady = new Replay({ freeDerivations: true });
  readonly #programs: ProgramNames;
  readonly #functions = new Map<string, InstructionUses>();
  readonly #explained = new Set<InstructionUses>();
  readonly #waiting: Waiting[] = [];
  /** Who locked each account for writing, by ledger and address. */
  readonly #senders = new Map<string, Set<string>>();
  readonly #findings = new Set<string>();

  constructor(options: AnalyserOptions) {
    this.#options = options;
    this.#programs = new ProgramNames(
      options.context as ProjectContext[],
      this.#replay.ledger.names,
    );
  }

  async analyse(given: Execution): Promise<Call[]> {
    const execution = given as SolanaExecution;
    const { runner, result } = execution;
    const processed = this.#replay.run(execution);
    const runs = runsOf(processed, result.logs);
    const titles = processed.calls.map((each, at) => this.#titleOf(each, runs[at]));
    // An error is named by the IDL of the program that failed, which is known only now.
    const { failure, logs } = processed;
    const ours = failure && this.#replay.ledger.svm.errors.nameOf(failure, logs, 1);
    const error = result.error === undefined ? ours : result.error && (ours ?? result.error);
    // bankrun's `processTransaction` gives no logs with an error.
    const hasRun = result.logs ? result.logs.length > 0 : /Instruction/.test(`${result.error}`);

    if (result.error && !hasRun) {
      const unmeasured = `a transaction that was rejected before it ran, with ${error}`;
      const isProgram = (at: number) =>
        this.#replay.codeOf(`${processed.calls[at]?.program}`).length > 0;
      return titles.flatMap((title, at) =>
        isProgram(at) ? { ...title, error, units: {}, state: [], unmeasured } : [],
      );
    }
    if (Boolean(error) !== Boolean(ours) && runner !== ENDPOINT) {
      const ran = titles.filter((_, at) => runs[at]?.consumed !== undefined);
      const what = [...new Set(ran.map(({ contract, name }) => `${contract}.${name}`))].join(
        " with ",
      );
      const words = (each: string | null): string => (each ? `fails with ${each}` : "succeeds");
      this.#findings.add(
        `${what || "A transaction"} ${words(error)} on ${runner}, and ${words(ours)} on ${MAINNET}.`,
      );
    }
    if (processed.transaction === null) throw new Error(`mainnet rejects it with ${ours}`);
    if (error === null) return this.#succeeded(execution, processed, runs).then(() => []);
    // What came before a failure was rolled back, and neither failed nor succeeded.
    const at = runs.findLastIndex(Boolean);
    const [title, computeUnits] = [titles[at], runs[at]?.consumed];
    return title && computeUnits !== undefined
      ? [{ ...title, error, units: { computeUnits }, state: [] }]
      : [];
  }

  async #succeeded(execution: SolanaExecution, processed: Processed, runs: Runs): Promise<void> {
    if (runs.every((each) => each?.consumed === undefined)) return;
    const { ledger, runner } = execution;
    const { svm, names } = this.#replay.ledger;
    const receipt = receiptOf(processed, svm, names, { access: true });
    const [, account] = network.blockSpace(receipt, this.#options.profile);
    const perBlock =
      account && receipt.accepted ? Math.floor(account.capacity / account.used) : undefined;
    const replays = [processed, this.#steady.run(execution)].map((each) =>
      each.error === null ? runsOf(each) : [],
    );
    const kindOf = (each: Account) => this.#kindOf(each);

    for (const [at, instruction] of processed.calls.entries()) {
      const run = runs[at];
      if (run?.consumed === undefined) continue;
      const title = this.#titleOf(instruction, run);
      const id = JSON.stringify(title);
      const tally =
        this.#functions.get(id) ?? new InstructionUses(title.contract, this.#declared(instruction));
      this.#functions.set(id, tally);
      const { sender, uses } = tally.add(instruction, {
        ledger,
        processed,
        replay: this.#replay,
        kindOf,
      });
      for (const { address } of uses.filter(({ writes }) => writes))
        addTo(this.#senders, `${ledger} ${address}`, sender);

      // The instruction itself, and then each of its inner calls.
      const [invoked = [], replayed, free] = [runs, ...replays].map((each) =>
        flatten(each.slice(at, at + 1).flatMap((one) => one ?? [])),
      );
      const digests = invoked.map(({ program }) => this.#programAt(program).digest);
      const build = digestOf(Buffer.from([...digests, instruction.accounts.length].join()));
      for (const [index, invocation] of invoked.entries()) {
        const { program, consumed, calls } = invocation;
        if (consumed === undefined) continue;
        const cost = costOf(consumed, replayed?.[index], free?.[index], runner);
        const notes = [...(receipt.notes ?? []), ...cost.notes];
        const common = {
          ...cost,
          notes,
          build,
          error: null,
          fee: receipt.included ? receipt.fee : undefined,
        };
        const inner = processed.inner[at]?.[index - 1];
        if (index === 0) {
          const breakdown = await this.#breakdown(tally, instruction, processed);
          this.#waiting.push({
            call: { ...title, ...common, breakdown },
            ledger,
            uses,
            tally,
            perBlock,
          });
        } else if (inner && program !== instruction.program && !PROGRAM_NAMES.has(program)) {
          const called = this.#titleOf({ program, data: Buffer.from(inner.data) }, invocation);
          const passed = inner.accountKeyIndexes.map((each) => processed.accounts[each]?.address);
          // A program that calls no other can change only its own accounts.
          const reaches = ({ address, role }: Use): boolean =>
            passed.includes(address) &&
            (calls.length > 0 || role.variable.startsWith(`${called.contract}: `));
          const call = { ...called, ...common, isInner: true, isSupplementary: true };
          this.#waiting.push({ call, ledger, uses: uses.filter(reaches), perBlock });
        }
      }
    }
  }

  async conclude(): Promise<Conclusions> {
    const tallies = [...this.#functions.values()];
    const origins = originsOf(tallies.flatMap(({ roles }) => [...roles.values()]));
    const verdicts = new Map(tallies.map((each) => [each, each.verdict(origins)]));
    const calls = this.#waiting.map(({ call, ledger, uses, tally, perBlock }): Call => {
      const state = uses.flatMap(({ role, address, writes: isLocked }): StateUse[] => {
        const origin = origins.get(role);
        const writes = role.wasSenders ? (role.changesApart ?? isLocked) : isLocked;
        if (origin === undefined || (!writes && role.variable === "wallet")) return [];
        const { per, ...named } = origin;
        const { when } = named;
        if (!writes) return [{ ...named, writes }];
        const { use = "unknown", remedy } = role.cause ?? {};
        const isOwn = when === "same-sender" || (role.wasSenders && role.isOpen);
        const type = role.variable.replace(/^.*: /, isOwn ? "the sender's " : "");
        return [
          {
            ...{ ...named, writes, use, type },
            senders: this.#senders.get(`${ledger} ${address}`)?.size,
            ...(["same-account", "same-argument"].includes(when) && { per }),
            ...(when === "always" && { remedy }),
            ...(!isOwn && { perBlock }),
          },
        ];
      });
      return { ...call, state, verdict: tally && verdicts.get(tally) };
    });
    const hasUnknown = calls.some(({ state }) =>
      state.some((use) => use.writes && use.when === "unknown"),
    );
    return {
      calls,
      findings: [...this.#findings].sort(),
      notes: hasUnknown ? [UNKNOWN_ORIGIN] : [],
    };
  }

  #programAt(address: string): Program {
    return this.#programs.at(address, this.#replay.codeOf(address));
  }

  #declared({ program, data }: Omit<Instruction, "accounts">) {
    const tag = program === ASSOCIATED_TOKEN_ID && data.length === 0 ? Buffer.of(0) : data;
    return matching(this.#programAt(program).idl?.instructions, tag);
  }

  #titleOf(
    instruction: Omit<Instruction, "accounts">,
    run: Invocation | undefined,
  ): Pick<Call, "contract" | "name" | "role"> {
    const { program, data } = instruction;
    const { name: contract, role } = this.#programAt(program);
    // Most programs without an IDL tell their instructions apart by the first byte.
    const isTagged = !MEMO_PROGRAMS.includes(program) && data.length > 0;
    const name = this.#declared(instruction)?.name ?? run?.name;
    return { contract, role, name: name ?? (isTagged ? `instruction ${data[0]}` : "instruction") };
  }

  #kindOf(account: Account): { owner: string; type: string } {
    const owner = this.#programAt(account.owner.toBase58()).name;
    if (account.data.length === 0) return { owner, type: "wallet" };
    const standard = tokenAccountIn(account)
      ? "token account"
      : mintIn(account)
        ? "mint"
        : "account";
    return { owner, type: this.#replay.ledger.names.typeOf(account) ?? standard };
  }

  /** Of a function's first call only, since each takes a process of its own. */
  async #breakdown(
    tally: InstructionUses,
    { program }: Instruction,
    processed: Processed,
  ): Promise<Breakdown | undefined> {
    const isSole = processed.calls.filter((each) => each.program === program).length === 1;
    const isWanted = this.#options.breakdown && !this.#explained.has(tally);
    if (!isWanted || !isSole || processed.error !== null) return undefined;
    this.#explained.add(tally);
    const { svm, names } = this.#replay.ledger;
    const whole = await breakdownOf(processed, svm, names);
    return {
      ...whole,
      units: whole.units.filter(({ within }) => within[0] === names.account(program)),
    };
  }
}

/** By the runner's log, unless it gave none or cut it short. */
function runsOf({ calls, logs }: Processed, theirs = logs): Runs {
  const top = invocationsIn(theirs) ?? invocationsIn(logs) ?? [];
  return calls.map(({ program }) => (top[0]?.program === program ? top.shift() : undefined));
}

/** `replayed` is the same call on our VM, and `free` is that with no charge for deriving addresses. */
function costOf(
  computeUnits: number,
  replayed: Invocation | undefined,
  free: Invocation | undefined,
  runner: string,
) {
  const ours = replayed?.consumed ?? computeUnits;
  const deriving = ours - (free?.consumed ?? ours);
  const differs = `Its compute units are ${runner}'s. They differ on ${MAINNET}.`;
  return {
    units: { computeUnits },
    steadyUnits: { computeUnits: computeUnits - deriving },
    shareOfLimit: computeUnits / MAX_COMPUTE_UNITS,
    notes: [...(deriving > 0 ? [BUMPS] : []), ...(ours === computeUnits ? [] : [differs])],
  };
}
