/** What one function does when many users call it: the guess from each call's taints, checked by experiment. */
import type { Call, SourceLine, StateUse, Verdict } from "@paradigms/shared-ledger";
import { isSlot, parseStateKey } from "../../blocks/access.ts";
import type { Execution } from "../../inspect/execution.ts";
import { ampleGas } from "../../inspect/forks.ts";
import { type Inspector, kindOf } from "../../inspect/inspector.ts";
import { remedyFor } from "../../inspect/remedies.ts";
import { Calldata } from "../../inspect/taint/calldata.ts";
import { SENDER, varies } from "../../inspect/taint/taint.ts";
import type { Branch } from "../../inspect/taint/tracer.ts";
import { codeAt, type Trace, valuesOf } from "../../inspect/trace.ts";
import type { Callee, Contracts } from "./contracts.ts";
import {
  type Experiment,
  NO_EXPERIMENT,
  OWNER_ONLY,
  pinnedBy,
  tryOtherUser,
} from "./other-user.ts";
import { isLookedUp, type KeyedUse, StateUses } from "./state-uses.ts";
import { UntakenBranches } from "./untaken.ts";

export type Finding = Pick<Call, "state" | "verdict">;

export interface Untaken {
  readonly verdicts: Verdict[];
  readonly state: StateUse[];
  readonly writes: { readonly contract: string; readonly source: SourceLine }[];
}

export class FunctionContention {
  readonly callee: Callee;
  /** Whether some call could be made by many users. */
  isOpen = false;
  /** The factory-made contracts that it was called on, and whether all users of one such queue. */
  readonly instances = new Set<string>();
  queuesOnInstance = false;
  readonly #inspector: Inspector;
  readonly #contracts: Contracts;
  readonly #untaken = new UntakenBranches();
  /** By a call's path and the state that it used. The experiments on a like call would come out the same. */
  readonly #findings = new Map<string, Finding>();
  readonly #decisive = new Set<string>();
  readonly #written = new Set<string>();
  readonly #pinned = new Set<string>();
  #isOwners = false;
  #gasLimit = 0n;

  constructor(callee: Callee, inspector: Inspector, contracts: Contracts) {
    this.callee = callee;
    this.#inspector = inspector;
    this.#contracts = contracts;
  }

  /** `trace` succeeded, and was made with `calldata`. */
  async add(trace: Trace, calldata: Calldata): Promise<Finding & { uses: KeyedUse[] }> {
    const guess = await new StateUses(trace, this.#inspector.slots, this.#contracts).all();
    const sides = new Set(trace.tracer.branches.map(({ id, jumps }) => id && `${id} ${jumps}`));
    const uses = new Set(
      guess.map(
        ({ name, when, writes, key }) => `${name} ${when} ${writes} ${isFromNothing(trace, key)}`,
      ),
    );
    const likeness = JSON.stringify([
      [...sides],
      [...uses],
      this.#contracts.isInstance(codeAt(trace, trace.execution.transaction.to ?? "")),
    ]);
    const known = this.#findings.get(likeness);
    if (known) return { ...known, uses: guess };

    const experiment = await tryOtherUser(trace, calldata);
    const { verdict } = experiment;
    for (const name of experiment.pinned) this.#pinned.add(name);
    const state: StateUse[] = [];
    for (const use of guess) {
      const { key, taint, account, ...checked } = this.#onInstance(
        trace,
        verdict ? use : checkedBy(experiment, trace, use),
      );
      const isHot = checked.when !== "same-sender" && !verdict;
      state.push({ ...checked, ...(isHot && (await this.#causeOf(trace, { ...checked, key }))) });
      if (use.writes) this.#written.add(use.name);
    }
    this.isOpen ||= verdict === undefined;
    this.#isOwners ||= verdict === OWNER_ONLY;
    if (verdict === undefined || verdict === OWNER_ONLY)
      this.#untaken.add(trace, (branch) => this.#counts(trace, branch));
    const gasLimit = ampleGas(trace);
    if (gasLimit > this.#gasLimit) this.#gasLimit = gasLimit;
    const finding = { state, ...(verdict && { verdict }) };
    this.#findings.set(likeness, finding);
    return { ...finding, uses: guess };
  }

  /** Call it after the last call. */
  async untaken(): Promise<Untaken> {
    const found: Untaken = { verdicts: [], state: [], writes: [] };
    const forced = this.#untaken.explore(
      (execution, options) =>
        this.#inspector.trace(execution, {
          ...options,
          calldata: this.#calldataOf(execution).taints,
          gasLimit: this.#gasLimit,
        }),
      (trace, branch) => this.#counts(trace, branch),
    );
    for await (const trace of forced) {
      const hasOwner = trace.tracer.branches.some(({ condition, doomedSide }) => {
        const { subject, holds } = condition.equality ?? {};
        return subject?.inputs.includes(SENDER) && (holds || doomedSide !== undefined);
      });
      const isClosed = this.#isOwners && hasOwner;
      if (!this.isOpen && !isClosed)
        found.verdicts.push({
          contention: "unknown",
          reason: "others may call it in a state that no test had",
        });
      // No experiment varied an argument that picks state only on this branch.
      const calldata = this.#calldataOf(trace.execution);
      const onPath = trace.tracer.branches.flatMap((branch) => pinnedBy(branch, calldata));
      const pinned = new Set([...this.#pinned, ...onPath]);
      for (const guess of await new StateUses(trace, this.#inspector.slots, this.#contracts).all(
        true,
      )) {
        const checked = checkedBy({ ...NO_EXPERIMENT, pinned }, trace, guess);
        const { key, taint, account, ...use } = this.#onInstance(trace, checked);
        const { name, when, per, source } = use;
        if (!use.writes || this.#written.has(name)) continue;
        const contract = this.#contracts.holderOf(trace, parseStateKey(key).address);
        if (source) found.writes.push({ contract, source });
        if (isClosed) continue;
        found.state.push(use);
        const state = name.replace(`${this.callee.contract}: `, "");
        const place = source ? ` (${source.file}:${source.line})` : "";
        if (per === undefined && when !== "same-sender")
          found.verdicts.push({
            contention: "unknown",
            reason: `a branch that no test took writes ${state}${place}`,
          });
      }
      const callsOther = [...trace.tracer.callees].some(
        ([address, taint]) =>
          !varies(taint) &&
          BigInt(address) > 256n &&
          trace.execution.state[`${address}/code`] === undefined &&
          !trace.outcome.written.has(`${address}/code`),
      );
      if (callsOther && !isClosed && this.instances.size === 0)
        found.verdicts.push({
          contention: "unknown",
          reason: "a branch that no test took calls another contract",
        });
    }
    if (this.#untaken.isCutShort && this.isOpen)
      found.verdicts.push({
        contention: "unknown",
        reason: "too many of its branches were taken by no test",
      });
    return found;
  }

  #calldataOf({ transaction }: Execution): Calldata {
    return new Calldata(transaction.input, this.callee.fragment?.inputs);
  }

  /** A mock's branches say nothing of the contract that calls it. */
  #counts(trace: Trace, { code, call }: Branch): boolean {
    if (this.#contracts.isInTest(trace, call)) return false;
    const build = this.#contracts.buildAt(trace, code);
    return build === this.callee.build || this.#contracts.roleOf(build) !== "helper";
  }

  /** Where a factory makes one such contract for each wallet or pool, its state is that one's alone. */
  #onInstance(trace: Trace, use: KeyedUse): KeyedUse {
    const instance = trace.execution.transaction.to ?? "";
    const code = codeAt(trace, instance);
    if (use.per || use.when.startsWith("same-") || !this.#contracts.isInstance(code)) return use;
    const { address, part } = parseStateKey(use.key);
    const preimage = isSlot(use.key) ? trace.tracer.preimages.get(BigInt(part)) : undefined;
    const isNew = trace.outcome.written.has(`${address}/code`);
    const isOwn = address === instance || isNew || preimage?.includes(instance.slice(2));
    // Each wallet or pool names its own guard or token, though many may name the same.
    const isChosen = use.account?.state.some((key) => key.startsWith(instance));
    if (!isOwn && !isChosen) return use;
    this.instances.add(this.#contracts.nameOfCode(code));
    this.queuesOnInstance ||= use.writes;
    return { ...use, per: isOwn ? this.callee.contract : this.#contracts.holderOf(trace, address) };
  }

  /** Whether the function depends on a value that users can meet on, and what follows from that. */
  async #causeOf(
    trace: Trace,
    use: Omit<KeyedUse, "taint" | "account">,
  ): Promise<Pick<StateUse, "use" | "remedy">> {
    const { name, key, writes, per } = use;
    const [before, after] = valuesOf(trace, key);
    if (writes && before === after) return {};
    // To read a value and not write it is to depend on it.
    const isDecisive = !writes || this.#decisive.has(name);
    const found = isDecisive ? "update" : (await this.#inspector.cause(trace, key)).use;
    if (found === "update" && writes) this.#decisive.add(name);
    // The layout of another's token is not for this project to change.
    const holder = this.#contracts.buildAt(trace, parseStateKey(key).address);
    const isForeign =
      isSlot(key) &&
      !name.startsWith(`${this.callee.contract}: `) &&
      this.#contracts.roleOf(holder) !== "own";
    return {
      use: found,
      remedy: isForeign ? undefined : remedyFor(kindOf(trace, key), found, per),
    };
  }
}

/** Where guess and experiment disagree, the wider answer stands. */
function checkedBy(
  { pinned, varied, used, setAgain }: Experiment,
  trace: Trace,
  use: KeyedUse,
): KeyedUse {
  const { key, when, taint } = use;
  const shared = { ...use, when: "always", per: undefined } as const;
  if (setAgain.has(key) && used.has(key)) return { ...use, writes: false };
  // An entry that was looked up and is empty is the same for all who never set it.
  if (isLookedUp(taint))
    return taint?.inputs.every((name) => valuesOf(trace, name.slice(1))[0] === 0n) ? shared : use;
  if (when !== "same-argument") return use;
  const inputs = taint?.inputs.filter((name) => !name.startsWith("@")) ?? [];
  if (inputs.every((name) => pinned.has(name))) return shared;
  return used.has(key) && inputs.some((name) => varied.has(name)) ? shared : use;
}

function isFromNothing(trace: Trace, key: string): string {
  const [before, after] = valuesOf(trace, key);
  return `${before === 0n} ${before === after}`;
}
