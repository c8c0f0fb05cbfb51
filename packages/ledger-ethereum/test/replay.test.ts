import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { createCustomCommon, Mainnet } from "@ethereumjs/common";
import { createEVM } from "@ethereumjs/evm";
import { expect, it } from "vitest";
import { NEWER_FORK, OLDER_FORK } from "../src/forks.ts";
import { Bytecode } from "../src/inspect/replay/bytecode.ts";
import { replay } from "../src/inspect/replay/replay.ts";
import { executionOf } from "./executions.ts";

it("is written for this very loop of EthereumJS", () => {
  const source = readFileSync(
    new URL("interpreter.js", import.meta.resolve("@ethereumjs/evm")),
    "utf8",
  );
  const loop = source.slice(source.indexOf("async run("), source.indexOf("async _runStepHook("));
  // Where this fails after an upgrade, read what changed there, and mend replay/interpreter.ts to match.
  expect(createHash("sha256").update(loop).digest("hex").slice(0, 16)).toBe("ffbe8dbdc28165d5");
});

const PROGRAMS = {
  "a loop of hashes": "60405b60205f205f52600190038060025760205ff3",
  "a jump into a constant": "600456605b00",
  "a constant that the code's end cuts off": "6112",
  "too few items": "5f01",
  "too many items": "5b5f5f56",
  "an opcode that does not exist": "0c",
  "a revert with data": "60075f5260205ffd",
  "memory that no gas can pay for": "5f1951",
};

it.each([OLDER_FORK, NEWER_FORK])(
  "ends as the library's own loop does, under %s",
  async (hardfork) => {
    for (const [name, code] of Object.entries(PROGRAMS)) {
      const { halt, output, executionGas, intrinsicGas } = await replay(executionOf(`0x${code}`), {
        hardfork,
      });
      const evm = await createEVM({ common: createCustomCommon({}, Mainnet, { hardfork }) });
      const own = await evm.runCode({
        code: Buffer.from(code, "hex"),
        gasLimit: 1_000_000n - BigInt(intrinsicGas),
      });
      expect([name, halt?.split(" at ")[0], output, executionGas]).toEqual([
        name,
        own.exceptionError?.error.split(" at ")[0],
        `0x${Buffer.from(own.returnValue).toString("hex")}`,
        Number(own.executionGasUsed),
      ]);
    }
  },
);

it.each([
  ["reverts at once", "5f5ffd", true],
  ["reverts after an internal call with a loop", "60056009565b5f5ffd5b5a60095756", true],
  ["may return", "5a6007575f5ffd5b00", false],
  ["goes back to an unknown caller", "56", false],
])("tells whether code that %s is doomed", (_, code, isDoomed) => {
  expect(Bytecode.of(Buffer.from(code, "hex")).isDoomed(0)).toBe(isDoomed);
});
