import type { Receipt } from "@paradigms/shared-game";
import { DRAW, FIRST_CELL, HOST_WINS } from "@paradigms/shared-game";
import { defaultProfile, sum } from "@paradigms/shared-ledger";
import { ComputeBudgetProgram, TransactionInstruction } from "@solana/web3.js";
import { describe, expect, it } from "vitest";
import { floor } from "../src/game/floor.ts";
import { stateless } from "../src/index.ts";
import { fixture, TERMS } from "./fixture.ts";

const { chain, client, host, guest, start, upTo } = await fixture();
const { network } = stateless;
const profile = defaultProfile(network);
const studies = await stateless.costStudies();

async function firstMove() {
  return chain.send(await upTo(await start(), [FIRST_CELL]), { access: true });
}

describe("an ordinary move", () => {
  it.each([1, 2, 3, 4, 5, 6, 7, 8])("stays within its targets as move %i", async (count) => {
    const move = await upTo(await start(), DRAW.slice(0, count));
    const { error, units, details, access } = await chain.send(move, { access: true });
    expect(error).toBeNull();
    expect(details.programUnits).toBeLessThanOrEqual(400);
    expect(units.computeUnits).toBe((details.programUnits ?? 0) + 300);
    expect(details.signatures).toBe(1);
    expect(access?.writes).toEqual([move.payer, move.game].map(String));
  });

  it("loads exactly the bytes that its receipt says", async () => {
    const move = await upTo(await start(), [FIRST_CELL]);
    const snapshot = await chain.snapshot();
    const { loadedBytes = 0 } = (await chain.send(move, { access: true })).details;
    const within = async (limit: number) => {
      await snapshot.restore();
      const data = Buffer.of(4, 0, 0, 0, 0);
      data.writeUInt32LE(limit, 1);
      const { programId } = ComputeBudgetProgram;
      const setLimit = new TransactionInstruction({ programId, keys: [], data });
      const instructions = [setLimit, ...move.instructions];
      return (await chain.send({ ...move, instructions, computeUnits: 2_000 })).error;
    };
    expect(await within(loadedBytes)).toBeNull();
    expect(await within(loadedBytes - 1)).toBe("MaxLoadedAccountsDataSizeExceeded");
  });

  it("takes its cost units from the block and from each account that it writes", async () => {
    const receipt = await firstMove();
    const used = (receipt.units.computeUnits ?? 0) + 720 + 2 * 300 + 4 + 8;
    expect(network.blockSpace(receipt, { ...profile, accountCostLimit: "9000" })).toMatchObject([
      { used, capacity: 50_000_000 },
      { used, capacity: 9_000, key: String(host) },
      { used, capacity: 9_000 },
    ]);
  });
});

it("creates every game for the same compute units", async () => {
  const units = new Set();
  for (let timeLimit = 60; timeLimit < 72; timeLimit++) {
    const receipt = await chain.send(client.draftCreate(host, { ...TERMS, timeLimit }));
    units.add(receipt.error ?? receipt.units.computeUnits);
  }
  expect([...units]).toEqual([expect.any(Number)]);
});

it("reprices fees, deposits and the floor under another profile", async () => {
  const dear = { ...profile, signatureFee: "7000", priorityFee: "2000000", rentPerByte: "6960" };
  const funding = await chain.send(client.draftJointFunding(host, { ...TERMS, opponent: guest }));
  const requested = BigInt(funding.details.requestedUnits ?? 0);
  expect(network.fee(funding, dear)).toEqual({ base: 14_900n, contract: 2n * requested - 900n });
  expect(network.deposit(funding, dear)).toBe((128n + 90n) * 6_960n);
  expect(floor([funding], dear).fee).toBe(14_900n);
});

it("charges for a refusal, and says so by formula", async () => {
  const game = await start();
  await chain.send(await upTo(game, HOST_WINS));
  const refused = await chain.send(client.draftCancel(host, game));
  expect(refused).toMatchObject({ error: "GameNotFound", included: true, fee: 5_000n });
  expect(network.fee(refused, profile)).toEqual({ base: 5_000n, contract: 0n });
});

describe("the cost studies", () => {
  const byFormula = (receipt: Receipt, prices = profile) =>
    sum(Object.values(network.fee(receipt, prices)));

  it("deploy in full packets, and leave rent only in the program and its code", async () => {
    const { deployment } = studies;
    const [so] = await stateless.artifacts();
    const amounts = deployment.flatMap(({ deposits }) => deposits.map(({ amount }) => amount));
    const rent =
      chain.svm.rentExemption(36) + chain.svm.rentExemption(45 + (so?.content.length ?? 0));
    expect(sum(amounts)).toBe(rent);
    expect(sum(deployment.map((receipt) => network.deposit(receipt, profile)))).toBe(rent);
    expect(deployment.map((receipt) => byFormula(receipt))).toEqual(
      deployment.map(({ fee }) => fee),
    );
    expect(new Set(deployment.slice(1, -2).map(({ bytes }) => bytes))).toEqual(new Set([1232]));
  });

  it("bill the priority fee on the limit asked for, as the formula does", () => {
    const [choice] = studies.designChoices;
    const receipts = choice?.options.flatMap((option) => option.receipts) ?? [];
    const fees = receipts.map(({ fee }) => fee);
    expect(fees[0]).toBeGreaterThan(5_000n);
    expect(fees[1]).toBe(7_030n);
    const prices = { ...profile, ...choice?.profile };
    expect(receipts.map((receipt) => byFormula(receipt, prices))).toEqual(fees);
  });
});
