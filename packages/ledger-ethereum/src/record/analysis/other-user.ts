/**
 * The experiment behind a verdict. A recorded call is run again by another user, who passes other
 * values for each argument that picks state. State that the recording lacks, such as that user's
 * balance, is made like the entry that the first call read at the same instruction.
 */
import type { Verdict } from "@paradigms/shared-ledger";
import { isSlot, parseStateKey, stateKey } from "../../blocks/access.ts";
import { emptyValue } from "../../inspect/execution.ts";
import { ampleGas } from "../../inspect/forks.ts";
import type { Calldata } from "../../inspect/taint/calldata.ts";
import { BLOCK, SENDER, SIGNER, varies } from "../../inspect/taint/taint.ts";
import { type Branch, checksCall, type Tracer } from "../../inspect/taint/tracer.ts";
import { changedKeys, type Trace, traceOf, valuesOf } from "../../inspect/trace.ts";

export interface Experiment {
  /** Set where only one account can make the call, or it works only once. */
  readonly verdict?: Verdict;
  /** The inputs that another user was shown to be unable to change. */
  readonly pinned: ReadonlySet<string>;
  /** Those that were changed in a call that succeeded, and the keys that both calls used at one instruction. */
  readonly varied: ReadonlySet<string>;
  readonly used: ReadonlySet<string>;
  /** The keys that a second call in the same block sets to the value that they already have. */
  readonly setAgain: ReadonlySet<string>;
}

interface Rerun extends Trace {
  /** The first branch at which it left the recorded call's path. */
  readonly parting: Branch | undefined;
  readonly isGuess: boolean;
}

export const OWNER_ONLY: Verdict = { contention: "single-caller", reason: "one account only" };
const ONCE: Verdict = { contention: "single-caller", reason: "works only once" };
const ADDRESS_BYTES = 20;
const NONE = new Set<string>();
export const NO_EXPERIMENT: Experiment = { pinned: NONE, varied: NONE, used: NONE, setAgain: NONE };

export async function tryOtherUser(first: Trace, calldata: Calldata): Promise<Experiment> {
  const { input } = first.execution.transaction;
  // The zero address mostly means "none", and so is no key that users pick.
  const isNone = (name: string): boolean =>
    (calldata.spans.get(name) ?? []).every(
      ({ start, length }) =>
        length === ADDRESS_BYTES &&
        /^0*$/.test(input.slice(2 + 2 * start, 2 + 2 * (start + length))),
    );
  const keyed = first.tracer.touches.flatMap(({ account, slot }) =>
    [account?.depends ?? [], slot?.depends ?? []].flat(),
  );
  const varied = new Set([SENDER, ...keyed.filter((name) => !isNone(name))]);
  const pinned = new Set<string>();
  for (;;) {
    const other = await rerun(first, calldata, varied);
    if (other.outcome.halt === null) {
      const second = await rerun(first, calldata, varied, first.outcome.written);
      const used = usedByBoth(first.tracer, other.tracer);
      const isOnce = worksOnce(first, second);
      return {
        pinned,
        varied,
        used,
        setAgain: setAgainBy(second),
        ...(isOnce && { verdict: ONCE }),
      };
    }
    const { parting } = other;
    const names = parting
      ? pinnedBy(first.tracer.branches[other.tracer.branches.indexOf(parting)], calldata).filter(
          (name) => varied.has(name),
        )
      : [];
    if (parting === undefined || names.length === 0) return { ...NO_EXPERIMENT, pinned };
    // Had it looked at other state before it gave up, some users might get through.
    const { accesses } = other.tracer;
    const earlier = new Set(accesses.slice(0, parting.accesses).map(({ key }) => key));
    const later = other.tracer.branches
      .slice(other.tracer.branches.indexOf(parting) + 1)
      .filter((branch) => !checksCall(branch));
    const isFirm =
      accesses.slice(parting.accesses).every(({ key }) => earlier.has(key)) &&
      later.every(({ condition }) =>
        condition.equality?.subject.inputs.some((name) => names.includes(name)),
      );
    if (isFirm && names.includes(SENDER)) return { verdict: OWNER_ONLY, ...NO_EXPERIMENT, pinned };
    for (const name of names) {
      varied.delete(name);
      if (isFirm || name !== SENDER) pinned.add(name);
    }
  }
}

/** A call that walks over its neighbours' entries does so at other instructions, and so does not make them everyone's. */
function usedByBoth(first: Tracer, other: Tracer): Set<string> {
  const own = new Set(first.accesses.map(({ site, key }) => `${site} ${key}`));
  const named = new Set(
    other.accesses.flatMap(({ site, key }) => (own.has(`${site} ${key}`) ? key : [])),
  );
  const keys = other.touches.map(({ key }) => key);
  return new Set(keys.filter((key) => !isSlot(key) || named.has(key)));
}

/** The inputs that this branch of the recorded call found equal to a fixed value. A proof or a signature pins nothing. */
export function pinnedBy(branch: Branch | undefined, { blobs }: Calldata): readonly string[] {
  const { subject, holds } = branch?.condition.equality ?? {};
  if (subject === undefined || !holds || subject.isLossy) return [];
  const isProof =
    subject.hash &&
    subject.depends.some((name) => name === SIGNER || name.includes("[") || blobs.has(name));
  return isProof ? [] : subject.inputs;
}

/** `earlier` is what a call before it in the block wrote. */
async function rerun(
  first: Trace,
  calldata: Calldata,
  varied: ReadonlySet<string>,
  earlier?: ReadonlyMap<string, string>,
): Promise<Rerun> {
  const { transaction } = first.execution;
  const renamed = new Map<string, string>();
  const bytes = Buffer.from(transaction.input.slice(2), "hex");
  const original = Buffer.from(bytes);
  for (const { start, length } of [...varied].flatMap((name) => calldata.spans.get(name) ?? [])) {
    const old = original.subarray(start, start + length).toString("hex");
    const made = another(old);
    bytes.write(made, start, "hex");
    const [before, after] = [old, made].map((each) => each.replace(/^0{24}(?=.{40}$)/, ""));
    if (length === ADDRESS_BYTES || (length > ADDRESS_BYTES && /^0{0,47}[^0]/.test(old)))
      renamed.set(before as string, after as string);
  }
  const senders = varied.has(SENDER)
    ? [transaction.from, transaction.origin ?? transaction.from]
    : [];
  const ofSenders = senders.map(
    (address) => [address.slice(2), another(address.slice(2))] as const,
  );
  const rename = (hex: string, pairs: Iterable<readonly [string, string]>): string =>
    [...pairs].reduce(
      (text, [old, made]) => (/^0*$/.test(old) ? text : text.replaceAll(old, made)),
      hex,
    );
  for (const [old, made] of ofSenders) renamed.set(old, made);
  const [from = "", origin] = [transaction.from, transaction.origin].map(
    (each) => each && rename(each, ofSenders),
  );
  const input = rename(`0x${bytes.toString("hex")}`, ofSenders);

  let tracer: Tracer | undefined;
  let parting: Branch | undefined;
  let isGuess = false;
  const accounts = new Map([...renamed].map(([old, made]) => [`0x${made}`, `0x${old}`]));
  const state = async (key: string): Promise<string> => {
    const known = earlier?.get(key) ?? first.execution.state[key];
    if (known !== undefined) return known;
    const { address, part } = parseStateKey(key);
    const like = tracer && counterpart(first.tracer, tracer, isSlot(key) ? key : address);
    if (like && !isSlot(key) && !accounts.has(address)) accounts.set(address, like);
    const value = first.before.get(
      isSlot(key) ? (like ?? "") : stateKey(accounts.get(address) ?? "", part),
    );
    isGuess ||= value === undefined && isSlot(key);
    if (value === undefined) return emptyValue(key);
    return isSlot(key) ? rename(`0x${value.slice(2).padStart(64, "0")}`, renamed) : value;
  };
  // Another user would have a proof, a signature or an id in range, which we cannot make.
  const turns = (branch: Branch, index: number): boolean => {
    const own = first.tracer.branches[index];
    const fails = branch.doomedSide === branch.jumps;
    const isPin = !parting && pinnedBy(own, calldata).some((name) => varied.has(name));
    const isPassed = fails && !isPin && varies(branch.condition);
    if (!isPassed && (own?.counter !== branch.counter || own.jumps !== branch.jumps))
      parting ??= branch;
    return isPassed;
  };
  const execution = {
    ...first.execution,
    transaction: { ...transaction, from, origin, input, nonce: undefined },
  };
  const options = { state, turns, calldata: calldata.taints, gasLimit: ampleGas(first) };
  const trace = await traceOf(execution, options, (own) => {
    tracer = own;
  });
  return { ...trace, parting, isGuess };
}

/** What the first call named when it ran the instruction that has just named `key`, for as many times. */
function counterpart(first: Tracer, { accesses }: Tracer, key: string): string | undefined {
  const { site, key: named } = accesses.at(-1) ?? {};
  if (named !== key) return undefined;
  const times = accesses.filter((each) => each.site === site).length;
  return first.accesses.filter((each) => each.site === site)[times - 1]?.key;
}

/** Far enough not to be a neighbour. An amount or an index stays about as large. */
function another(hex: string): string {
  const value = BigInt(`0x0${hex}`);
  const isNumber = hex.length !== 2 * ADDRESS_BYTES && value < 2n ** 128n;
  const made = hex.length <= 2 ? value ^ 1n : isNumber ? value + 3n : value ^ 0x5a5a5bn;
  return BigInt.asUintN(4 * hex.length, made)
    .toString(16)
    .padStart(hex.length, "0");
}

/** Whether the second call fails on state that the first one set from nothing, whoever sends it and with whatever. */
function worksOnce(first: Trace, { outcome, tracer, isGuess }: Rerun): boolean {
  const { condition } = tracer.branches.findLast((branch) => !checksCall(branch)) ?? {};
  if (
    outcome.halt === null ||
    isGuess ||
    !condition ||
    varies(condition) ||
    condition.state.includes(BLOCK)
  )
    return false;
  return condition.state.filter(isSlot).some((key) => {
    const [before, after] = valuesOf(first, key);
    const bytes = Array.from({ length: 32 }, (_, at) => 0xffn << BigInt(8 * at));
    return (
      before !== after &&
      bytes.every((byte) => ((before ^ after) & byte) === 0n || (before & byte) === 0n)
    );
  });
}

function setAgainBy(second: Rerun): Set<string> {
  const changed = changedKeys(second);
  const keys = [...second.tracer.stores].flatMap(([key, { taint }]) => {
    const isFixed =
      !varies(taint) && (taint?.state ?? []).every((each) => each === key || each === BLOCK);
    return isFixed && !changed.includes(key) ? key : [];
  });
  return new Set(second.outcome.halt === null ? keys : []);
}
