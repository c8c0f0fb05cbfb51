import { expect, it } from "vitest";
import programs from "../artifacts/programs.json" with { type: "json" };
import { SolanaChain } from "../src/game/solana-chain.ts";

async function breakdownOfCreate(program: Buffer) {
  const chain = new SolanaChain({ program: program.toString("base64") });
  await chain.addPlayers(["host"]);
  const create = await chain.prepare({
    do: "create",
    by: "host",
    stake: 10n ** 9n,
    timeLimit: 600,
  });
  const { breakdown, units } = await chain.submit(create, { breakdown: true });
  const parts = breakdown.units.map(({ name, within, units }) => [
    [...within, name].join(" > "),
    units.computeUnits,
  ]);
  return { parts: Object.fromEntries(parts), notes: breakdown.notes, total: units.computeUnits };
}

it("gives a program's instructions, each syscall and the programs that it calls", async () => {
  const { total, ...found } = await breakdownOfCreate(Buffer.from(programs.tictactoe, "base64"));
  expect(found).toEqual({
    parts: {
      "the Compute Budget program > built-in instruction": 300,
      "the game program > the System program > built-in instruction": 150,
      "the game program > sBPF instructions": total - (300 + 150 + 110 + 946 + 1500),
      "the game program > sol_get_sysvar": 110,
      "the game program > sol_invoke_signed_c": 946,
      "the game program > sol_try_find_program_address": 1500,
    },
  });
});

it("is coarser, and says so, for a program that the tracer cannot take", async () => {
  // It claims a section header that it does not have. The runtime never looks, and the tracer aborts.
  const program = Buffer.from(programs.tictactoe, "base64");
  program.writeUInt16LE(1, 60);
  const { total, ...found } = await breakdownOfCreate(program);
  expect(found).toEqual({
    parts: {
      "the Compute Budget program > built-in instruction": 300,
      "the game program > the System program > built-in instruction": 150,
      "the game program > instructions and syscalls, not told apart": total - (300 + 150),
    },
    notes: [expect.stringContaining("The tracer could not run")],
  });
});
