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
import { type AccountRole, originsOf } from "./roles.ts";

const BUMPS =
  "It derives addresses, at 1,500 units for each bump that it tries, so its cost can change with random keys. Baselines leave the cost of deriving out.";
const UNKNOWN_ORIGIN =
  'On Solana, "unknown" marks an account that may be the only one of its kind. An IDL with its seeds, or a test with a second one, settles that.';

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
    const { runner, ledger, result } = execution;
    const processed = this.#replay.run(execution);
    const { svm, names } = this.#replay.ledger;
    const programs = processed.calls.map(({ program }) => this.#programAt(program));
    // Its name comes from the IDL of the program that failed, which is known only now.
    const ours = processed.failure && svm.errors.nameOf(processed.failure, processed.logs, 1);
    const error = result.error === undefined ? ours : result.error && (ours ?? result.error);
    const wasRejected = result.error && (result.logs ?? processed.logs).length === 0;
    const logged =
      (result.logs && invocationsIn(result.logs)) ?? invocationsIn(processed.logs) ?? [];
    const [runs, own] = [logged, invocationsIn(processed.logs)].map((each) =>
      runsOf(processed, each),
    );
    const titles = processed.calls.map((each, at) => this.#titleOf(each, runs?.[at]));

    if (Boolean(error) !== Boolean(ours) && !wasRejected && runner !== ENDPOINT) {
      const ran = titles.filter((_, at) => runs?.[at]?.consumed !== undefined);
      const what = [...new Set(ran.map(({ contract, name }) => `${contract}.${name}`))].join(
        " and ",
      );
      const [theirs, mainnet] = [error, ours].map((each) =>
        each ? `fails with ${each}` : "succeeds",
      );
      this.#findings.add(
        `${what || "A transaction"} ${theirs} on ${runner}, and ${mainnet} on ${network.protocol}, which mainnet runs.`,
      );
    }
    if (processed.transaction === null) throw new Error(`mainnet rejects it with ${ours}`);
    if (wasRejected) {
      const unmeasured = `a transaction that was rejected before it ran, with ${error}`;
      return titles.flatMap((title, at) =>
        this.#replay.codeOf(processed.calls[at]?.program ?? "").length > 0
          ? { ...title, error, units: {}, state: [], unmeasured }
          : [],
      );
    }
    if (error !== null) {
      // What came before a failure was rolled back, and neither failed nor succeeded.
      const at = runs?.findLastIndex(Boolean) ?? -1;
      const [title, computeUnits] = [titles[at], runs?.[at]?.consumed];
      if (!title || computeUnits === undefined) return [];
      return [{ ...title, error, units: { computeUnits }, state: [] }];
    }
    if (!runs?.some((each) => each?.consumed !== undefined)) return [];

    const receipt = receiptOf(processed, svm, names, { access: true });
    const [, account] = network.blockSpace(receipt, this.#options.profile);
    const perBlock = account && !ours ? Math.floor(account.capacity / account.used) : undefined;
    const free = this.#steady.run(execution);
    const steady = free.error === null ? runsOf(free, invocationsIn(free.logs)) : [];
    const sent = {
      ledger,
      processed,
      replay: this.#replay,
      kindOf: (each: Account) => this.#kindOf(each),
    };
    for (const [at, instruction] of processed.calls.entries()) {
      const [run, title] = [runs[at], titles[at]];
      if (!title || run?.consumed === undefined) continue;
      const id = JSON.stringify(title);
      const tally =
        this.#functions.get(id) ?? new InstructionUses(title.contract, this.#declared(instruction));
      this.#functions.set(id, tally);
      const { sender, uses } = tally.add(instruction, sent);
      for (const use of uses)
        if (use.writes) addTo(this.#senders, `${ledger} ${use.address}`, sender);

      const invoked = flatten([run]);
      const [replayed, freed] = [own?.[at], steady[at]].map((each) => flatten(each ? [each] : []));
      const digests = invoked.map(({ program }) => this.#programAt(program).digest);
      const build = digestOf(Buffer.from([...digests, instruction.accounts.length].join()));
      const costOf = (index: number, computeUnits: number) => {
        const [there, without] = [replayed?.[index]?.consumed, freed?.[index]?.consumed];
        const deriving = there === undefined || without === undefined ? 0 : there - without;
        const differs = `Its compute units are ${runner}'s. They differ on ${network.protocol}, which mainnet runs.`;
        return {
          error: null,
          units: { computeUnits },
          steadyUnits: { computeUnits: computeUnits - deriving },
          shareOfLimit: computeUnits / MAX_COMPUTE_UNITS,
          build,
          ...(processed.fee > 0n && { fee: processed.fee }),
          notes: [
            ...(receipt.notes ?? []),
            ...(deriving > 0 ? [BUMPS] : []),
            ...(there === undefined || there === computeUnits ? [] : [differs]),
          ],
        };
      };
      const isSole = programs.filter((each) => each === programs[at]).length === 1;
      const breakdown =
        isSole && !ours ? await this.#breakdown(tally, instruction, processed) : undefined;
      const call = { ...title, ...costOf(0, run.consumed), ...(breakdown && { breakdown }) };
      this.#waiting.push({ call, ledger, uses, tally, perBlock });

      for (const [index, inner] of (processed.inner[at] ?? []).entries()) {
        const { program, consumed } = invoked[index + 1] ?? {};
        const isOthers = program !== instruction.program && !PROGRAM_NAMES.has(program ?? "");
        if (program === undefined || consumed === undefined || !isOthers) continue;
        const passed = inner.accountKeyIndexes.map((each) => processed.accounts[each]?.address);
        const called = this.#titleOf(
          { program, data: Buffer.from(inner.data) },
          invoked[index + 1],
        );
        // A program that calls no other can change only its own accounts.
        const mayWrite = ({ variable }: AccountRole): boolean =>
          variable.startsWith(`${called.contract}: `) || invoked[index + 1]?.calls.length !== 0;
        this.#waiting.push({
          call: { ...called, ...costOf(index + 1, consumed), isInner: true, isSupplementary: true },
          uses: uses.filter(({ address, role }) => passed.includes(address) && mayWrite(role)),
          ...{ ledger, perBlock },
        });
      }
    }
    return [];
  }

  async conclude(): Promise<Conclusions> {
    const tallies = [...this.#functions.values()];
    const origins = originsOf(tallies.flatMap(({ roles }) => [...roles.values()]));
    const verdicts = new Map(tallies.map((each) => [each, each.verdict(origins)]));
    const calls = this.#waiting.map(({ call, ledger, uses, tally, perBlock }): Call => {
      const state = uses.flatMap(({ role, address, writes }): StateUse[] => {
        const origin = origins.get(role);
        if (origin === undefined) return [];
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
    if (!this.#options.breakdown || this.#explained.has(tally)) return undefined;
    this.#explained.add(tally);
    const { svm, names } = this.#replay.ledger;
    const whole = await breakdownOf(processed, svm, names);
    return {
      ...whole,
      units: whole.units.filter(({ within }) => within[0] === names.account(program)),
    };
  }
}

/** For each instruction, its program's run. A precompile logs none. */
function runsOf({ calls }: Processed, top: Invocation[] | null): (Invocation | undefined)[] {
  const left = [...(top ?? [])];
  return calls.map(({ program }) => (left[0]?.program === program ? left.shift() : undefined));
}
