/** Makes an execution of a call that one contract made to another, as if a user had sent it. */
import { stateKey } from "../../blocks/access.ts";
import type { Execution } from "../../inspect/execution.ts";
import type { Observer } from "../../inspect/replay/replay.ts";
import { runOf } from "../../inspect/trace.ts";

/** `index` is the call's place among those of the outer execution. */
export async function innerExecution(
  outer: Execution,
  index: number,
): Promise<Execution | undefined> {
  let [entered, written] = [0, new Map<string, string>()];
  const observer: Observer = {
    enter(_, world) {
      if (entered++ === index) written = world.written();
    },
  };
  const call = (await runOf(outer, { observers: [observer] })).log.calls[index];
  if (call === undefined) return undefined;
  const { from, to, input, value } = call;
  const { gas, origin = outer.transaction.from } = outer.transaction;
  const state = { ...outer.state, ...Object.fromEntries(written) };
  // A contract that is being created calls others before it has any code.
  state[stateKey(from, "code")] ??= "0x";
  return {
    ...outer,
    transaction: {
      from,
      to,
      input,
      value: String(value),
      gas: String(BigInt(gas) + 100_000n),
      origin,
    },
    block: { ...outer.block, baseFeePerGas: "0" },
    gasPrice: "0",
    gasUsed: undefined,
    state,
  };
}
