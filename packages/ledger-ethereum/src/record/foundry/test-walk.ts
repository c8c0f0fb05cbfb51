/** Finds the transactions in a Foundry test's trace: the calls that the test itself makes. */
import { FunctionFragment, toBeHex } from "ethers";
import { isSlot, parseStateKey, stateKey } from "../../blocks/access.ts";
import type { Builds } from "../../builds/builds.ts";
import { MissingState, RecordedState } from "../../inspect/replay/recording.ts";
import type { Sighting } from "../analyst.ts";
import type { Frame, TestResult } from "./results.ts";
import { CHEAT_CODES, CONSOLE, World } from "./world.ts";

export class TestWalk {
  /** Calls that were left out, because a test contract made them within a transaction of its own. */
  nested = 0;
  readonly #builds: Builds;
  /** Every test of a suite has the same set-up in its trace. */
  readonly #setUps = new Set<string>();

  constructor(builds: Builds) {
    this.#builds = builds;
  }

  sightingsOf({ kind, traces }: TestResult): Sighting[] {
    // An invariant test's calls are random, and its trace has only some of them.
    if ("Invariant" in kind) return [];
    const world = new World();
    const sightings: Sighting[] = [];
    const suite =
      traces.findLast(([phase]) => phase === "Deployment")?.[1].arena[0]?.trace.data ?? "";
    const isFirst = !this.#setUps.has(suite);
    this.#setUps.add(suite);

    for (const [phase, { arena }] of traces) {
      const isTest = (address: string): boolean =>
        address === arena[0]?.trace.address ||
        this.#isTest(world.accounts.get(stateKey(address, "code")));
      const visit = (frame: Frame, self: string, lasts: boolean): void => {
        const { depth, kind, address, data, output, success } = frame.trace;
        if (address === CHEAT_CODES) world.cheat(data);
        if (address === CHEAT_CODES || address === CONSOLE) return;
        const sender = depth === 1 && kind !== "DELEGATECALL" ? world.takeSender(self) : self;
        const isCreation = kind.startsWith("CREATE");
        const isWanted = isCreation
          ? !this.#isTest(output) && (isFirst || phase === "Execution")
          : kind === "CALL" && phase === "Execution" && !isTest(address);
        // forge isolates no CREATE2.
        if (isWanted && depth === 1 && kind !== "CREATE2")
          sightings.push(sightingOf(frame, arena, sender, world));
        else if (isWanted && depth > 1 && !isCreation && isTest(self)) this.nested++;
        if (lasts && success) world.apply(frame, sender);
        for (const child of frame.children) {
          const inner = arena[child];
          if (inner)
            visit(
              inner,
              kind === "DELEGATECALL" ? self : address,
              lasts && (success || depth === 0),
            );
        }
      };
      if (arena[0]) visit(arena[0], arena[0].trace.caller, true);
    }
    return sightings;
  }

  #isTest(code = "0x"): boolean {
    const fragments = this.#builds.ofCode(code)?.abi()?.fragments ?? [];
    return fragments.some((each) => FunctionFragment.isFragment(each) && each.name === "IS_TEST");
  }
}

function sightingOf(frame: Frame, arena: readonly Frame[], from: string, world: World): Sighting {
  const { kind, address, data, value, output, success, status, gas_used: gasUsed } = frame.trace;
  const values = new Map(world.accounts);
  const delegates: string[] = [];
  const visit = ({ trace, ordering, children }: Frame, outer: string): void => {
    const self = trace.kind === "DELEGATECALL" || trace.kind === "CALLCODE" ? outer : trace.address;
    const isForwarded =
      trace.kind === "DELEGATECALL" &&
      self === address &&
      trace.data.slice(0, 10) === data.slice(0, 10);
    if (trace === frame.trace || isForwarded) delegates.push(trace.address);
    for (const { Step = -1, Call = -1 } of ordering) {
      const [change, inner] = [trace.steps[Step]?.storage_change, arena[children[Call] ?? -1]];
      if (inner) visit(inner, self);
      const key = change && stateKey(self, toBeHex(change.key, 32));
      if (key && !values.has(key)) values.set(key, change.had_value ?? change.value);
    }
  };
  visit(frame, from);

  const source = async (key: string): Promise<string> => {
    const known = values.get(key);
    if (known !== undefined) return known;
    const hasCode = (values.get(stateKey(parseStateKey(key).address, "code")) ?? "0x") !== "0x";
    if (key.startsWith("block/") || (isSlot(key) && hasCode)) throw new MissingState(key);
    return key.endsWith("/code") ? "0x" : "0x0";
  };
  const transaction = {
    from,
    to: kind === "CALL" ? address : null,
    input: data,
    value,
    gas: world.block.gasLimit,
  };
  const { chainId, block } = world;
  const state = new RecordedState(source, values);
  const recording = {
    chainId,
    transaction,
    block,
    gasPrice: 0n,
    state,
    gasUsed,
    succeeded: success,
  };
  return { recording, delegates, output, halt: success ? null : status };
}
