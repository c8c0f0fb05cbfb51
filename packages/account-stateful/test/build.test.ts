import { RULE_ERRORS } from "@paradigms/shared-game";
import solc from "solc";
import { describe, expect, it } from "vitest";
import game from "../artifacts/game.json" with { type: "json" };
import source from "../artifacts/game-source.json" with { type: "json" };
import { applyPatch } from "../build/patch.ts";
import { stateful } from "../src/index.ts";

describe("a patch", () => {
  const sources = { "A.sol": "one;\n  two;\n  three;\none;" };

  it("replaces whole lines and says where", () => {
    const patched = applyPatch(sources, { file: "A.sol", real: ["two;", "three;"], weakened: [] });
    expect(patched.sources).toEqual({ "A.sol": "one;\none;" });
    expect(patched.change).toMatchObject({ line: 2, real: "two;\nthree;", weakened: "" });
  });

  it.each([
    ["one;", "2 times"],
    ["two", "0 times"],
  ])("fails when %j is there %s", (line, message) => {
    expect(() => applyPatch(sources, { file: "A.sol", real: [line], weakened: [] })).toThrow(
      message,
    );
  });
});

describe("the export", () => {
  it("has an input that gives the bytecode again without Hardhat", () => {
    const { contracts } = JSON.parse(solc.compile(JSON.stringify(source.input)));
    expect(`0x${contracts["contracts/TicTacToe.sol"].TicTacToe.evm.bytecode.object}`).toBe(
      game.bytecode,
    );
  });

  it("holds the game's sources, and none of the lab's", async () => {
    const input = (await stateful.artifacts()).find(({ fileName }) => fileName.includes("input"));
    expect(Object.keys(JSON.parse(String(input?.content)).sources)).toEqual([
      "contracts/Board.sol",
      "contracts/ITicTacToe.sol",
      "contracts/Payouts.sol",
      "contracts/TicTacToe.sol",
    ]);
  });

  it("declares the errors of the rules in their order", () => {
    const { content } = source.input.sources["contracts/ITicTacToe.sol"];
    const errors = [...content.matchAll(/^ +error (\w+)/gm)].map(([, name]) => name);
    expect(errors).toEqual([...RULE_ERRORS, "GameExists"]);
  });
});
