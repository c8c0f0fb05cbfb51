/** Turns Ethereum's executions into calls of named functions, by replaying them. */
import type {
  Analyser,
  AnalyserOptions,
  Call,
  Conclusions,
  UntakenPaths,
} from "@paradigms/shared-ledger";
import { parseStateKey } from "../../blocks/access.ts";
import { DEFAULT_FORK, NEWER_FORK, OLDER_FORK, titleOf } from "../../forks.ts";
import { lasts, type MadeCall } from "../../inspect/calls.ts";
import { type Execution, guessing, read } from "../../inspect/execution.ts";
import type { Attempt } from "../../inspect/forks.ts";
import { Inspector } from "../../inspect/inspector.ts";
import { Calldata } from "../../inspect/taint/calldata.ts";
import { codeAt, type Run, runOf, type Trace } from "../../inspect/trace.ts";
import { gasPrice } from "../../network.ts";
import { failureOf } from "../../vm/refusals.ts";
import { type Context, isTestContract, type RecordedExecution } from "../recorded.ts";
import { gasSavedByChance } from "./chance.ts";
import { FunctionContention, type Untaken } from "./contention.ts";
import { type Callee, Contracts } from "./contracts.ts";
import { Coverage } from "./coverage.ts";
import { createdBy, ForkCosts, type ForkRuns, forksOf, whyUnmeasured } from "./fork-costs.ts";
import { innerExecution } from "./inner-calls.ts";

/** The calls of a function that so far only other contracts have called. */
interface Inner {
  readonly callee: Callee;
  readonly calls: Call[];
  /** One call for each amount of gas, with its place in its execution. */
  readonly samples: Map<number, readonly [Execution, number]>;
}

const MOST_BREAKDOWNS = 16;
const STUBBED = "Some calls met a mock or a cheat code, whose own gas is not counted.";

export class EthereumAnalyser implements Analyser {
  readonly #options: AnalyserOptions;
  readonly #hardfork: string;
  readonly #contracts: Contracts;
  readonly #inspector: Inspector;
  readonly #coverage: Coverage;
  readonly #forks: ForkCosts;
  readonly #functions = new Map<string, FunctionContention>();
  readonly #inner = new Map<string, Inner>();
  /** The contracts that some function was seen to create, with those functions. */
  readonly #creators = new Map<string, Set<string>>();
  readonly #detailed = new Map<string, Set<number>>();
  readonly #runnerForks = new Set<string>();
  /** By code and selector. A call's arguments must be known before it is traced. */
  readonly #lastCallees = new Map<string, Callee>();

  constructor(options: AnalyserOptions) {
    this.#options = options;
    this.#hardfork = options.hardfork ?? DEFAULT_FORK;
    this.#contracts = new Contracts(options.context as readonly Context[]);
    this.#inspector = new Inspector(this.#contracts.builds);
    this.#coverage = new Coverage(this.#contracts);
    this.#forks = new ForkCosts(this.#contracts);
  }

  async analyse(recorded: object): Promise<Call[]> {
    const execution = recorded as RecordedExecution;
    const { transaction, succeeded, fault, isSupplementary, test } = execution;
    const isDeployment = transaction.to === null;
    if (isDeployment && !succeeded) return [];
    if (fault !== undefined) {
      const { state } = guessing((key) => read(execution, key));
      const { contract, name } = this.#calleeOf(
        await runOf(execution, { state, gasLimit: NAMING_GAS }),
      );
      return [{ contract, name, test, unmeasured: fault, error: null, units: {}, state: [] }];
    }
    const { trace, callee, calldata } = await this.#trace(execution);
    const { contract, name, role } = callee;
    const named = {
      contract,
      name,
      role,
      isSupplementary,
      test,
      ...(isDeployment && { isDeployment }),
      state: [],
    };
    const isPayment = !isDeployment && codeAt(trace, transaction.to) === "0x";
    if (!succeeded)
      return isPayment ? [] : [{ ...named, units: {}, error: this.#errorOf(trace.outcome) }];

    this.#runnerForks.add(execution.hardfork);
    const runs = await this.#forks.add(trace, isPayment ? PAYMENT : callee);
    if (isPayment) return [];
    this.#noteInnerCalls(trace, runs, callee);
    const leading = runs.get(this.#hardfork)?.run;
    if (leading === undefined)
      return [{ ...named, units: {}, error: null, unmeasured: whyUnmeasured(this.#hardfork) }];
    const { gasUsed: gas } = leading.outcome;
    const { uses, ...finding } = isDeployment
      ? { uses: [] }
      : await this.#contentionOf(callee).add(trace, calldata);
    const breakdown = !isDeployment && (await this.#breakdown(callee, leading));
    return [
      {
        ...named,
        ...finding,
        error: null,
        units: { gas },
        steadyUnits: { gas: gas + gasSavedByChance(transaction.input) },
        fee: BigInt(gas) * gasPrice(this.#options.profile),
        forks: forksOf(runs, ({ outcome }) => outcome.gasUsed),
        creates: createdBy(runs, uses, this.#contracts),
        notes: execution.stubs?.length ? [STUBBED] : [],
        ...(breakdown && { breakdown }),
      },
    ];
  }

  async conclude(): Promise<Conclusions> {
    const calls: Call[] = [];
    for (const [id, inner] of this.#inner)
      if (!this.#functions.has(id)) calls.push(...(await this.#callsOf(inner)));
    const untaken: UntakenPaths[] = [];
    const isOpen = (id: string): boolean => this.#functions.get(id)?.isOpen ?? false;
    for (const own of this.#functions.values()) {
      const { contract, name } = own.callee;
      const { verdicts, state, writes } = await own.untaken().catch(() => UNEXPLORED);
      this.#coverage.addForced(writes);
      const hasFactory = [...own.instances].every((each) =>
        [...(this.#creators.get(each) ?? [])].some(isOpen),
      );
      if (own.isOpen && own.queuesOnInstance && !hasFactory)
        verdicts.push({
          contention: "global",
          reason: `all queue: no test shows that anyone can make another ${contract}`,
        });
      untaken.push({ contract, name, verdicts, state });
    }
    const others = [...this.#runnerForks].filter(
      (fork) => fork !== OLDER_FORK && fork !== NEWER_FORK,
    );
    const notes = others.map(
      (fork) =>
        `The tests ran under ${titleOf(fork)}. Each figure is from a replay under the fork that it names.`,
    );
    return {
      calls,
      untaken,
      notes,
      unreached: this.#coverage.unreached(),
      breaks: await this.#forks.breaks(),
    };
  }

  async #trace(
    execution: Execution,
  ): Promise<{ trace: Trace; callee: Callee; calldata: Calldata }> {
    const { to, input } = execution.transaction;
    const place = `${execution.state[`${to}/code`]?.length} ${input.slice(0, 10)}`;
    for (let likely = this.#lastCallees.get(place); ; ) {
      const calldata = new Calldata(to === null ? "0x" : input, likely?.fragment?.inputs);
      const linesOf = this.#coverage.linesOf;
      const trace = await this.#inspector.trace(execution, { calldata: calldata.taints, linesOf });
      const callee = this.#calleeOf(trace);
      this.#coverage.add(trace);
      if (to !== null) this.#lastCallees.set(place, callee);
      // A mock that inherits the project's function stands in for that function.
      const isInherited = trace.tracer.entries
        .flatMap(({ entryFiles }) => [...entryFiles])
        .some((file) => file !== callee.build?.file && this.#contracts.roleOfFile(file) === "own");
      if (callee.fragment === likely?.fragment)
        return { trace, calldata, callee: isInherited ? { ...callee, role: "own" } : callee };
      likely = callee;
    }
  }

  #calleeOf(run: Run): Callee {
    const [call] = run.log.calls;
    if (call && call.kind !== "create") return this.#contracts.calleeOf(run, call);
    const { halt, output } = run.outcome;
    const build = this.#contracts.builds.ofCode(output);
    const contract = halt === null ? this.#contracts.nameOfCode(output) : "a contract";
    return {
      contract,
      name: "constructor",
      role: this.#contracts.roleOf(build),
      build,
      fragment: undefined,
    };
  }

  #contentionOf(callee: Callee): FunctionContention {
    const own =
      this.#functions.get(idOf(callee)) ??
      new FunctionContention(callee, this.#inspector, this.#contracts);
    this.#functions.set(idOf(callee), own);
    return own;
  }

  #errorOf({ output, halt }: Pick<MadeCall, "output" | "halt">): string {
    return failureOf(
      { output, error: halt ?? "" },
      this.#contracts.all.flatMap((each) => each.abi() ?? []),
    ).error;
  }

  #noteInnerCalls(trace: Trace, runs: ForkRuns, outer: Callee): void {
    const { calls } = trace.log;
    const execution: RecordedExecution = trace.execution;
    for (const key of trace.outcome.written.keys()) {
      if (!key.endsWith("/code")) continue;
      const made = this.#contracts.nameOfCode(codeAt(trace, parseStateKey(key).address));
      this.#creators.set(made, (this.#creators.get(made) ?? new Set()).add(idOf(outer)));
    }
    for (const [index, call] of calls.entries()) {
      const isStub = execution.stubs?.some(
        ({ to, selector }) => to === call.to && call.input.startsWith(selector),
      );
      if (index === 0 || call.kind !== "call" || !lasts(call.parent) || isStub) continue;
      const callee = this.#contracts.calleeOf(trace, call);
      const { contract, name, role, build, fragment } = callee;
      if (build === undefined || isTestContract(build) || fragment?.constant) continue;
      if (this.#functions.has(idOf(callee))) continue;
      const forks = forksOf(runs, ({ log }) =>
        log.calls.length === calls.length ? log.calls[index]?.gasUsed : undefined,
      );
      const units = forks[this.#hardfork]?.units;
      const inner: Inner = this.#inner.get(idOf(callee)) ?? {
        callee,
        calls: [],
        samples: new Map(),
      };
      this.#inner.set(idOf(callee), inner);
      const error = call.halt === null ? null : this.#errorOf(call);
      const { isSupplementary, test } = execution;
      const unmeasured = units || error ? undefined : whyUnmeasured(this.#hardfork);
      const unbroken = Object.entries(forks).map(([fork, each]) => [
        fork,
        { ...each, error: null },
      ]);
      inner.calls.push({
        contract,
        name,
        role,
        isInner: true,
        isSupplementary,
        test,
        error,
        unmeasured,
        units: units ?? {},
        forks: Object.fromEntries(unbroken),
        state: [],
      });
      if (error === null && !inner.samples.has(call.gasUsed))
        inner.samples.set(call.gasUsed, [execution, index]);
    }
  }

  /** Each sample is analysed as if a user had sent it, and the function's first calls carry what those show. */
  async #callsOf({ callee, calls, samples }: Inner): Promise<Call[]> {
    const findings: Partial<Call>[] = [];
    for (const [outer, index] of samples.values()) {
      const execution = await innerExecution(outer, index);
      const traced = execution && (await this.#trace(execution).catch(() => undefined));
      if (traced?.trace.outcome.halt !== null) findings.push({ verdict: ONLY_WITHIN });
      else {
        const { uses, ...finding } = await this.#contentionOf(traced.callee).add(
          traced.trace,
          traced.calldata,
        );
        findings.push({ ...finding, role: traced.callee.role });
      }
    }
    let next = 0;
    return calls.map((call) =>
      call.error === null && !call.unmeasured
        ? { ...call, ...(findings[next++] ?? { ...findings[0], role: callee.role }) }
        : call,
    );
  }

  async #breakdown(callee: Callee, run: Attempt): Promise<Call["breakdown"]> {
    const { breakdown, sourceLines, profile } = this.#options;
    const done = this.#detailed.get(idOf(callee)) ?? new Set();
    const { gasUsed } = run.outcome;
    if (!(breakdown || sourceLines) || done.has(gasUsed) || done.size >= MOST_BREAKDOWNS)
      return undefined;
    this.#detailed.set(idOf(callee), done.add(gasUsed));
    const own = await this.#inspector.breakdown(run, (address) =>
      this.#contracts.nameOfCode(codeAt(run, address)),
    );
    // A test network's gas price means nothing.
    return {
      ...own,
      fee: [{ name: "base fee", amount: String(BigInt(gasUsed) * gasPrice(profile)) }],
    };
  }
}

/** Enough to get through a proxy. */
const NAMING_GAS = 3_000_000n;
const PAYMENT = { contract: "ether", name: "payment", role: "own" } as const;
const ONLY_WITHIN = {
  contention: "unknown",
  reason: "it works only within the call that made it",
} as const;
const UNEXPLORED: Untaken = {
  verdicts: [{ contention: "unknown", reason: "a branch that no test took could not be followed" }],
  state: [],
  writes: [],
};

function idOf({ contract, name }: Callee): string {
  return `${contract}.${name}`;
}
