/** Finds the transactions in a Foundry test's trace: the calls that test contracts make to any other. */
import { toBeHex } from "ethers";
import { stateKey } from "../../../blocks/access.ts";
import type { Builds } from "../../../builds/builds.ts";
import { isTestContract } from "../../recorded.ts";
import { CHEAT_CODES, CONSOLE, cheatOf } from "./cheat-codes.ts";
import type { ForgeConfig } from "./forge.ts";
import type { ForkedNodes } from "./forked-nodes.ts";
import type { Frame, TestResult } from "./results.ts";
import { type Replayed, replayFrame } from "./transaction.ts";
import { World } from "./world.ts";

export interface Walked {
  /** Only for the first test of a suite, since all have the same. */
  readonly setUp: readonly Replayed[];
  readonly calls: readonly Replayed[];
  readonly hasSideEffects: boolean;
  readonly gas: number;
}

export class TestWalk {
  readonly #builds: Builds;
  readonly #config: ForgeConfig;
  readonly #nodes: ForkedNodes;
  /** By suite: the world that its set-up leaves. */
  readonly #worlds = new Map<string, World>();

  constructor(builds: Builds, config: ForgeConfig, nodes: ForkedNodes) {
    this.#builds = builds;
    this.#config = config;
    this.#nodes = nodes;
  }

  async of({ id, suite, kind, traces }: TestResult): Promise<Walked> {
    const setUp: Replayed[] = [];
    let start = this.#worlds.get(suite);
    if (start === undefined) {
      const { eth_rpc_url: url, fork_block_number: block } = this.#config;
      start = new World(this.#config, this.#nodes);
      if (url) start.select(await this.#nodes.at(url, block));
      for (const [phase, { arena }] of traces)
        if (phase !== "Execution")
          setUp.push(...(await this.#walk(arena, start, `${suite}.setUp()`)));
      this.#worlds.set(suite, start);
    }
    const calls: Replayed[] = [];
    const own = traces.flatMap(([phase, { arena }]) =>
      phase === "Execution" && !("Invariant" in kind) ? [arena] : [],
    );
    const world = start.copy();
    for (const arena of own) calls.push(...(await this.#walk(arena, world, id)));
    const isSideEffect = ({ trace }: Frame): boolean =>
      trace.address === CHEAT_CODES && cheatOf(trace.data)?.kind === "sideEffect";
    return {
      setUp: setUp.map((each) => ({
        ...each,
        execution: { ...each.execution, isSupplementary: true },
      })),
      calls,
      hasSideEffects: traces.some(([, { arena }]) => arena.some(isSideEffect)),
      gas: own.reduce((sum, [root]) => sum + (root?.trace.gas_used ?? 0), 0),
    };
  }

  close(): void {
    this.#nodes.close();
  }

  async #walk(arena: readonly Frame[], world: World, test: string): Promise<Replayed[]> {
    const calls: Replayed[] = [];
    const [root] = arena;
    const isTest = ({ trace: { address, kind, output } }: Frame): boolean =>
      address === root?.trace.address ||
      isTestContract(
        this.#builds.ofCode(
          kind.startsWith("CREATE")
            ? output
            : (world.now.values.get(stateKey(address, "code")) ?? "0x"),
        ),
      );
    /** `frame` runs a test's code, or a cheat code's on its behalf. */
    const visit = async (frame: Frame, self: string, depth: number): Promise<void> => {
      world.tests.add(self);
      world.now.opaque.add(self);
      for (const { Step = -1, Call = -1 } of frame.ordering) {
        const [change, inner] = [
          frame.trace.steps[Step]?.storage_change,
          arena[frame.children[Call] ?? -1],
        ];
        if (change) world.set(stateKey(self, toBeHex(change.key, 32)), change.value);
        if (inner === undefined || inner.trace.address === CONSOLE) continue;
        const { address, kind, data, success } = inner.trace;
        if (address === CHEAT_CODES) {
          const cheat = success && cheatOf(data);
          if (cheat) await world.cheat(cheat, inner.trace, depth);
          // `deployCode` creates a contract for the test.
          await visit(inner, self, depth);
          continue;
        }
        const sender =
          kind === "DELEGATECALL" ? { from: self, origin: self } : world.takeSender(self, depth);
        if (kind !== "DELEGATECALL" && !isTest(inner)) {
          calls.push(...(await replayFrame(inner, arena, { ...sender, test }, world)));
          continue;
        }
        const before = success ? undefined : world.moment();
        await world.apply(inner, sender.from);
        const own = kind === "DELEGATECALL" ? self : address;
        await visit(inner, own, depth + 1);
        if (before) Object.assign(world.now, { values: before.values, opaque: before.opaque });
      }
    };
    if (root === undefined) return calls;
    await world.apply(root, root.trace.caller);
    world.forgetStorage(root.trace.address);
    await visit(root, root.trace.address, 1);
    return calls;
  }
}
