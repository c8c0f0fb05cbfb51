import { OLDER_FORK } from "../src/forks.ts";
import { emptyValue } from "../src/inspect/execution.ts";

export const [CALLER, CONTRACT] = ["a1", "c0"].map((byte) => `0x${byte.repeat(20)}`);

/** A call of this code, in a world that holds nothing else. */
export function executionOf(code: string, input = "0x") {
  return {
    chainId: 1,
    transaction: { from: CALLER, to: CONTRACT, input, value: "0", gas: "1000000" },
    block: { number: "1", timestamp: "1", miner: `0x${"0".repeat(40)}`, gasLimit: "60000000" },
    gasPrice: "0",
    state: { [`${CONTRACT}/code`]: code },
    ask: async (key) => emptyValue(key),
    succeeded: true,
    hardfork: OLDER_FORK,
  };
}
