import { readFileSync } from "node:fs";
import { parseFlag, parseProfile } from "@paradigms/bench/input/profile.ts";
import { defaultProfile } from "@paradigms/shared-ledger";
import { describe, expect, it } from "vitest";
import { price } from "../src/costs/costs.ts";
import { measure } from "../src/costs/measure.ts";
import { findParadigm, PARADIGMS } from "../src/paradigms.ts";

const snapshot = JSON.parse(
  readFileSync(new URL("../../../docs/data/costs.json", import.meta.url), "utf8"),
);
const measured = {};
for (const paradigm of PARADIGMS) measured[paradigm.name] = await measure(paradigm);
const costsOn = (chain, given = {}) => price(findParadigm(chain), measured[chain], given);
const moveOn = (chain, given) => costsOn(chain, given).actions.find(({ name }) => name === "move");

describe.each(PARADIGMS)("costs on $name", ({ name, network }) => {
  it("equal the committed snapshot (npm run figures -- costs updates it)", () => {
    expect(costsOn(name)).toEqual(snapshot.chains[name]);
  });

  it("are charged exactly as the formulas say under the default profile", () => {
    const { games, refused, payment, deployment, designChoices } = measured[name];
    const groups = [
      { receipts: [...[...games.values()].flat(), refused, payment, ...deployment] },
      ...designChoices.map(({ profile, options }) => ({
        profile,
        receipts: options.flatMap((each) => each.receipts),
      })),
    ];
    for (const { profile, receipts } of groups) {
      for (const receipt of receipts.filter(({ included }) => included)) {
        const { base, contract } = network.fee(receipt, { ...defaultProfile(network), ...profile });
        expect(base + contract).toBe(receipt.fee);
      }
    }
    expect(costsOn(name).pricing).toBe("charged");
  });

  it("return every deposit that a whole game locks", () => {
    for (const game of costsOn(name).games) expect(game.depositReturned).toBe(game.depositLocked);
  });

  it("depend on every parameter", () => {
    const figures = (given) => ({ ...costsOn(name, given), profile: null });
    const idle = Object.keys(network.parameters).filter(
      (key) => JSON.stringify(figures({ [key]: "7" })) === JSON.stringify(figures({})),
    );
    // A limit on one account binds in `parallel`, not for moves in separate games.
    expect(idle.filter((key) => key !== "accountCostLimit")).toEqual([]);
  });
});

describe("a profile", () => {
  it("reprices by formula, and says so", () => {
    const given = { baseFee: "20", priorityFee: "1.5" };
    const move = moveOn("stateful", given);
    expect(BigInt(move.fee)).toBe(BigInt(move.units.gas) * 21_500_000_000n);
    expect(move.baseFee).toBe(String(21_000n * 21_500_000_000n));
    expect(costsOn("stateful", given)).toMatchObject({
      pricing: "repriced",
      profile: { baseFee: { source: "user", date: null } },
    });
    expect(costsOn("utxo", { coinPrice: "1" }).pricing).toBe("charged");
  });

  it("shows money at the dated price, or at the one given", () => {
    expect(moveOn("stateless").usd).toBe("0.00058795");
    expect(moveOn("stateless", { coinPrice: "150" })).toMatchObject({
      fee: "5000",
      usd: "0.00075",
    });
  });

  it("changes what fits in a block", () => {
    const { movesPerBlock, movesPerSecond, sustainedMovesPerSecond } = costsOn("stateful", {
      blockTime: "10",
    }).capacity;
    expect(movesPerBlock).toBe(Math.floor(60_000_000 / moveOn("stateful").units.gas));
    expect(movesPerSecond).toBe(movesPerBlock / 10);
    expect(sustainedMovesPerSecond).toBeCloseTo(movesPerSecond / 2, 0);
  });

  it("is read in any letter case and encoding, by either name of a chain", () => {
    const text =
      '\uFEFFVersion: 1\r\nETHEREUM:\r\n  base_fee: "2.50" # gwei\r\nutxo: { coinPrice: .5 }\r\n';
    expect(parseProfile(Buffer.from(text, "utf16le"), "p.yaml")).toEqual([
      { chain: "stateful", key: "baseFee", value: "2.5" },
      { chain: "utxo", key: "coinPrice", value: "0.5" },
    ]);
  });

  it.each([
    ["ethereum:\n  baseFee: cheap", /^p.yaml:2: ethereum: "baseFee" cannot be "cheap". .* gwei/],
    ["ethereum: { baseFee: -1 }", /"baseFee" cannot be "-1"/],
    ["ethereum: { baseFee: 1,5 }", /"baseFee" is ambiguous/],
    ["solana: { blockTime: 0 }", /"blockTime" cannot be "0". .* above 0/],
    ["ethereum: { gas: 1 }", /unknown key "gas". Use .*baseFee/],
    ["bitcoin: {}", /unknown key "bitcoin"/],
    ["ethereum: {}\nstateful: {}", /are one chain/],
  ])("%j is refused", (text, message) => {
    expect(() => parseProfile(text, "p.yaml")).toThrow(message);
  });

  it("takes a flag's chain from its name, or from there being only one", () => {
    const flag = { flag: "--priority-fee", key: "priorityFee" };
    const solana = { chain: "stateless", key: "priorityFee", value: "7" };
    expect(parseFlag(flag, "solana=7", PARADIGMS)).toEqual(solana);
    expect(parseFlag(flag, "7", [findParadigm("solana")])).toEqual(solana);
    expect(() => parseFlag(flag, "7", PARADIGMS)).toThrow(/say which chain .* ethereum=N/);
    expect(() => parseFlag(flag, "cardano=7", PARADIGMS)).toThrow(/no priorityFee on cardano/);
  });
});
