import type { Receipt } from "@paradigms/shared-game";
import { DRAW, FIRST_CELL, HOST_WINS } from "@paradigms/shared-game";
import { defaultProfile } from "@paradigms/shared-ledger";
import { ZeroAddress } from "ethers";
import { describe, expect, it } from "vitest";
import singleGame from "../artifacts/single-game.json" with { type: "json" };
import { floor } from "../src/game/floor.ts";
import { deploy } from "../src/game/lab-contract.ts";
import { stateful } from "../src/index.ts";
import { Playroom, STAKE, TIME_LIMIT } from "./playroom.ts";

const room = new Playroom();
const { network } = stateful;
const profile = defaultProfile(network);
const GWEI = 10n ** 9n;

const gasOf = (receipts: readonly Receipt[] = []) =>
  receipts.reduce((gas, { units }) => gas + (units.gas ?? Number.NaN), 0);

describe("the cost studies", () => {
  it("play the same win both ways, ours in at most 340,000 gas", async () => {
    const { deployment, designChoices } = await stateful.costStudies();
    const [shared, own] = designChoices[0]?.options ?? [];
    expect(gasOf(shared?.receipts)).toBeLessThanOrEqual(340_000);
    expect(gasOf(own?.receipts)).toBeGreaterThan(gasOf(shared?.receipts));
    for (const option of [shared, own]) {
      expect(option?.receipts.map(({ error }) => error)).toEqual(Array(7).fill(null));
    }
    expect(deployment).toMatchObject([{ accepted: true, payer: "the deployer" }]);
  });

  it.each([
    ["a win", HOST_WINS, STAKE],
    ["a draw", DRAW, 0n],
    ["a timeout", [], -STAKE],
  ])("compare with a contract that settles %s too", async (_, cells, winnings) => {
    const before = await room.chain.balance("host");
    const creation = { args: [TIME_LIMIT, ZeroAddress], value: STAKE };
    const game = await deploy(room.chain, "host", singleGame, creation);
    let fees = game.deployment.fee;
    await room.accepts("guest", game.call("join", [], STAKE));
    for (const [index, cell] of cells.entries()) {
      const call = game.call("move", [Math.floor(cell / 3), cell % 3]);
      const { payer, fee } = await room.accepts(index % 2 === 0 ? "host" : "guest", call);
      if (payer === "host") fees += fee;
    }
    await room.chain.wait(TIME_LIMIT);
    const { error } = await room.chain.send("guest", game.call("timeout"));
    expect(error).toBe(cells.length === 0 ? null : "GameNotFound");
    expect(await room.chain.balance("host")).toBe(before + winnings - fees);
    expect(await room.chain.node.balance(game.address)).toBe(0n);
  });
});

describe("the network's formulas", () => {
  it("equal what is charged at another tip", async () => {
    const tip = { maxPriorityFeePerGas: 2n * GWEI, maxFeePerGas: 9n * GWEI };
    const receipt = await room.accepts("host", { ...room.build.create(room.key()), ...tip });
    const { base, contract } = network.fee(receipt, { ...profile, priorityFee: "2" });
    expect([base, base + contract]).toEqual([21_000n * 2_128_000_000n, receipt.fee]);
  });

  it("charge a revert, and not a transaction that reaches no block", async () => {
    const reverted = await room.refuses("host", room.move(FIRST_CELL), "GameNotFound");
    const { base, contract } = network.fee(reverted, profile);
    expect([reverted.included, contract > 0n, base + contract]).toEqual([true, true, reverted.fee]);
    const invalid = await room.refuses(
      "host",
      { ...room.move(FIRST_CELL), nonce: 0 },
      "NonceTooLow",
    );
    expect(network.fee(invalid, profile)).toEqual({ base: 0n, contract: 0n });
  });

  it("give the floor of a game and the room in a block from the profile", async () => {
    const game = await room.play(HOST_WINS);
    const custom = { ...profile, baseFee: "1", blockGasLimit: "1000000" };
    expect(floor(game, custom).fee).toBe(301_480n * GWEI);
    expect(floor(game, custom).arithmetic).toMatch(/^7 × 15,000 .* = 301,480 gas$/);
    const older = game.map((receipt) => ({ ...receipt, details: {} }));
    expect(floor(older, custom).arithmetic).toMatch(/^7 × 21,000 .* = 201,100 gas$/);
    const space = game.flatMap((receipt) => network.blockSpace(receipt, custom));
    expect(space.slice(0, 2)).toEqual([
      { limit: "gas per block", used: game[0]?.units.gas - 97_920, capacity: 1e6 },
      { limit: "state gas per block", used: 97_920, capacity: 1e6 },
    ]);
  });
});
