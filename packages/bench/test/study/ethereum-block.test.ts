import { expect, it } from "vitest";
import { runStudy } from "../../src/library/study.ts";

const COUNTER = `0x${"c0".repeat(20)}`;

async function measure(code, change = () => ({})) {
  const ethereum = async ({ wallet, setCode }) => {
    await setCode(COUNTER, code);
    return {
      count: async (i) => ({
        signer: await wallet(`user ${i}`),
        transaction: { to: COUNTER, ...change(i) },
      }),
    };
  };
  const { problems, workloads } = await runStudy({ ethereum }, { size: 6 });
  expect(problems).toEqual([]);
  return workloads[0].chains.stateful;
}

/** Adds 1 to the slot that the opcodes compute. */
const countingAt = (key) => `0x6001${key}5401${key}5500`;

it.each([
  ["block.number", "43"],
  ["block.timestamp", "42"],
  ["block.prevrandao", "44"],
  ["the parent's hash", "6001430340"],
])("queues a counter that is keyed by %s", async (_, key) => {
  expect(await measure(countingAt(key))).toMatchObject({ acceptedAtOnce: 6, longestChain: 6 });
});

it("gives its reason to each transaction that the shared block leaves out", async () => {
  const faults = {
    1: { nonce: 5 },
    2: { gasLimit: 20_000 },
    3: { maxFeePerGas: 1, maxPriorityFeePerGas: 0 },
  };
  const { errors, longestChain } = await measure(countingAt("43"), (i) => faults[i]);
  expect(errors).toEqual({ NonceTooHigh: 1, GasLimitTooLow: 1, FeeTooLow: 1 });
  expect(longestChain).toBe(3);
});

it("keeps to a gas limit that is too low under either fork, and names one that is so under Amsterdam", async () => {
  const { errors, notes } = await measure(countingAt("33"), (i) => ({
    gasLimit: i === 0 ? 30_000 : 80_000,
  }));
  expect(errors).toEqual({ OutOfGas: 1 });
  expect(notes).toContainEqual(expect.stringContaining("80,000, which is too low under Amsterdam"));
});
