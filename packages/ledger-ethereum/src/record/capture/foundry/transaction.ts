/** Replays one call of a Foundry test as a transaction of its own, and checks that against forge's trace. */
import { toBeHex, toQuantity } from "ethers";
import { isSlot, stateKey } from "../../../blocks/access.ts";
import { OLDER_FORK } from "../../../forks.ts";
import { MissingState, type Stub } from "../../../inspect/execution.ts";
import { OP } from "../../../inspect/replay/bytecode.ts";
import { operand } from "../../../inspect/replay/interpreter.ts";
import {
  contractLogs,
  type Observer,
  type Outcome,
  replay,
} from "../../../inspect/replay/replay.ts";
import { MOST_GAS } from "../../../vm/evm-node.ts";
import type { RecordedExecution } from "../../recorded.ts";
import { CHEAT_CODES } from "./cheat-codes.ts";
import type { Frame } from "./results.ts";
import type { World } from "./world.ts";

export interface Replayed {
  readonly execution: RecordedExecution;
  readonly outcome: Outcome | undefined;
  /** Each side of a branch that it took. */
  readonly sides: readonly number[];
  /** Set where forge's steps may show what the replay lacked. */
  readonly lacksStorage: boolean;
}

interface Sender {
  readonly from: string;
  readonly origin: string;
  readonly test: string;
}

/** A frame, the account whose storage it uses, and whether its effects last. */
type Within = readonly [frame: Frame, self: string, caller: string, lasts: boolean];

/** Past this, a call is not replayed, even for the state that it leaves. */
const MOST_REPLAYED = 100_000_000;
/** About what an average byte of calldata costs at most, and a transaction itself. */
const [GAS_PER_BYTE, INTRINSIC_GAS] = [64, 53_000];
const FAULTS = {
  size: "a call that needs more gas than a transaction may have",
  storage: "a call that reads storage which forge's trace does not show",
  differs:
    "a call that ends otherwise as a transaction of its own, as with transient storage from an earlier call",
};

/** Leaves `world` as the call does. Gives nothing for a view call, or for one that is itself mocked. */
export async function replayFrame(
  frame: Frame,
  arena: readonly Frame[],
  sender: Sender,
  world: World,
): Promise<Replayed[]> {
  const { kind, success } = frame.trace;
  const frames: Within[] = [];
  const [seen, stored] = [new Set<string>(), new Map<string, string>()];
  const visit = (own: Frame, outer: string, lasts: boolean): void => {
    const { trace, ordering, children } = own;
    const self = trace.kind === "DELEGATECALL" || trace.kind === "CALLCODE" ? outer : trace.address;
    frames.push([own, self, outer, lasts && trace.success]);
    for (const { Step = -1, Call = -1 } of ordering) {
      const [change, inner] = [trace.steps[Step]?.storage_change, arena[children[Call] ?? -1]];
      if (inner) visit(inner, self, lasts && trace.success);
      if (!change) continue;
      const key = stateKey(self, toBeHex(change.key, 32));
      if (!seen.has(key)) world.set(key, change.had_value ?? change.value);
      seen.add(key);
      if (lasts && trace.success) stored.set(key, change.value);
    }
  };
  visit(frame, sender.from, true);
  const isStub = ({ trace: { address, gas_used } }: Frame): boolean =>
    address === CHEAT_CODES || (world.mocked.has(address) && gas_used === 0);
  if (kind === "STATICCALL" || isStub(frame)) return [];

  const withStubs = (answers: (own: Frame) => boolean): Promise<Replayed> => {
    const stubs = frames.flatMap(([own]): Stub[] => {
      const { address: to, data, output, success: succeeded } = own.trace;
      return answers(own) ? [{ to, selector: data.slice(0, 10), output, succeeded }] : [];
    });
    return run(frames, executionOf(frame, sender, stubs, world));
  };
  // A callback that only uses the test's own storage can be answered as a mock is.
  const isOwnAffair = ({ trace, children, logs }: Frame): boolean =>
    trace !== frame.trace &&
    logs.length === 0 &&
    children.every(
      (at) => arena[at]?.trace.kind === "STATICCALL" || arena[at]?.trace.address === CHEAT_CODES,
    );
  let replayed = await withStubs(isStub);
  if (replayed.execution.fault === FAULTS.storage) {
    const other = await withStubs(
      (own) => isStub(own) || (world.tests.has(own.trace.address) && isOwnAffair(own)),
    );
    if (other.execution.fault === undefined) replayed = { ...other, lacksStorage: true };
  }
  const { outcome, execution } = replayed;
  const isKnown = outcome !== undefined && execution.fault !== FAULTS.differs;
  for (const [own, self, caller, lasts] of frames) {
    if (!lasts) continue;
    await world.apply(own, caller);
    // With steps, all that changed is known anyway.
    if (!isKnown && seen.size === 0 && own.trace.kind !== "STATICCALL" && !isStub(own))
      world.forgetStorage(self);
  }
  for (const [key, value] of [...(isKnown && success ? outcome.written : []), ...stored])
    if (isSlot(key)) world.set(key, value);
  return [replayed];
}

function executionOf(
  { trace }: Frame,
  { from, origin, test }: Sender,
  stubs: Stub[],
  world: World,
): RecordedExecution {
  const {
    kind,
    address,
    data: input,
    value,
    success: succeeded,
    gas_used: used,
    gas_limit: given,
  } = trace;
  const isCreation = kind.startsWith("CREATE");
  const intrinsic = INTRINSIC_GAS + (GAS_PER_BYTE * input.length) / 2;
  // A call that failed may have been given little gas on purpose.
  const usual = succeeded
    ? Number(MOST_GAS)
    : Math.min(Number(MOST_GAS), given + (isCreation ? intrinsic : 21_000));
  const gas =
    succeeded && used + intrinsic > usual ? MOST_REPLAYED : Math.max(usual, intrinsic - 31_000);
  const { chainId, block, gasPrice } = world.now;
  return {
    chainId,
    transaction: {
      from,
      to: isCreation ? null : address,
      input,
      value,
      gas: toQuantity(gas),
      origin,
      ...(isCreation && { creates: address }),
    },
    block,
    gasPrice,
    state: {},
    ask: world.get,
    ...(stubs.length > 0 && { stubs }),
    succeeded,
    hardfork: OLDER_FORK,
    test,
  };
}

async function run(frames: readonly Within[], execution: RecordedExecution): Promise<Replayed> {
  const { gas_used: used = 0, output = "0x", success } = frames[0]?.[0].trace ?? {};
  const sides = new Set<number>();
  const branches: Observer = {
    step(frame) {
      if (frame.opcode === OP.JUMPI)
        sides.add(
          (frame.code.bytes.length * 2 ** 20 + frame.counter) * 2 +
            Number(operand(frame, 1) !== 0n),
        );
    },
  };
  const ended = (fault: string | undefined, outcome?: Outcome): Replayed => ({
    execution: { ...execution, fault },
    outcome,
    sides: [...sides],
    lacksStorage: fault === FAULTS.storage || (fault === FAULTS.differs && success === true),
  });
  // The name of what was called needs its code.
  const { to } = execution.transaction;
  if (to)
    execution.state[stateKey(to, "code")] = (await execution.ask?.(stateKey(to, "code"))) ?? "0x";
  if (success && used > MOST_REPLAYED) return ended(FAULTS.size);
  try {
    const outcome = await replay(execution, { observers: [branches] });
    const logs = frames.flatMap(([own, self, , lasts]) =>
      lasts ? own.logs.map(({ raw_log: { topics, data } }) => [self, ...topics, data].join()) : [],
    );
    const isAlike =
      (outcome.halt === null) === success &&
      (!success || outcome.output === output) &&
      `${outcome.logs.toSorted()}` === `${contractLogs(logs).sort()}`;
    return ended(
      !isAlike ? FAULTS.differs : outcome.gasUsed > MOST_GAS ? FAULTS.size : undefined,
      outcome,
    );
  } catch (fault) {
    if (fault instanceof MissingState) return ended(FAULTS.storage);
    throw fault;
  }
}
