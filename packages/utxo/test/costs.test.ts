import { twoWallets } from "@paradigms/ledger-cardano/test/wallets.ts";
import { ALMOST_DRAWN } from "@paradigms/shared-game";
import { defaultProfile, sum } from "@paradigms/shared-ledger";
import { describe, expect, it } from "vitest";
import { TicTacToeClient } from "../src/game/client/index.ts";
import { utxo } from "../src/index.ts";
import { publish } from "./example.ts";

const TARGET = 225_000n;
const { network } = utxo;
const profile = defaultProfile(network);
const { deployment, designChoices } = await utxo.costStudies();
const [referenced, carried] = designChoices[0].options.map(({ receipts }) => receipts);
const total = ({ base, contract }) => base + contract;

describe("costs", () => {
  it("keeps an ordinary move within the target", () => {
    const moves = referenced.slice(2, 6);
    expect(moves.filter(({ fee, result }) => fee <= TARGET && result === null)).toHaveLength(4);
  });

  it("does so for wallets with stake credentials too, on every move of a draw", async () => {
    const { ledger, host, guest } = await twoWallets();
    await publish(host.lucid);
    const options = { now: () => ledger.now() };
    const clients = await Promise.all(
      [host, guest].map(({ lucid }) => TicTacToeClient.connect(lucid, options)),
    );
    const { id } = await clients[0].create({ stake: 5_000_000n, timeLimit: 600 });
    await clients[1].join(id);
    for (const [turn, cell] of ALMOST_DRAWN.entries()) {
      const before = host.balance() + guest.balance();
      await clients[turn % 2].move(id, Math.floor(cell / 3), cell % 3);
      expect(before - host.balance() - guest.balance()).toBeLessThanOrEqual(TARGET);
    }
  });

  it("finds reference scripts cheaper on every transaction", () => {
    expect(referenced.filter(({ fee }, step) => fee < carried[step].fee)).toHaveLength(7);
  });

  it("has formulas that equal every fee and deposit of the studies", () => {
    for (const receipt of [...deployment, ...referenced, ...carried]) {
      expect(total(network.fee(receipt, profile))).toBe(receipt.fee);
      expect(network.deposit(receipt, profile)).toBe(
        sum(receipt.deposits.map(({ amount }) => amount)),
      );
    }
    expect(deployment[0].deposits).toMatchObject([{ account: "deployer" }]);
  });

  it("takes a real plain payment for what any transaction pays", async () => {
    const chain = await utxo.start();
    await chain.addPlayers(["host", "guest"]);
    const payment = await chain.submit(
      await chain.prepare({ do: "pay", by: "host", to: "guest", amount: 5_000_000n }),
    );
    expect(payment.fee).toBe(166_029n);
    expect(network.fee(payment, profile)).toEqual({ base: payment.fee, contract: 0n });
    expect(network.fee(referenced[2], profile).base).toBe(payment.fee);
  });

  it.each(Object.keys(profile).filter((key) => !["blockTime", "coinPrice"].includes(key)))(
    "reprices by %s",
    (key) => {
      const figures = (values) => [
        network.fee(referenced[2], values),
        network.deposit(deployment[0], values),
        network.blockSpace(referenced[2], values),
      ];
      expect(figures({ ...profile, [key]: "7" })).not.toEqual(figures(profile));
    },
  );

  it("charges a fifth more for each further 25,600 bytes of reference scripts", () => {
    const fee = (referenceScriptBytes) =>
      total(
        network.fee({ ...referenced[2], details: { scripts: 1, referenceScriptBytes } }, profile),
      );
    expect(fee(51_210) - fee(0)).toBe(25_600n * 15n + 25_600n * 18n + 216n);
  });
});
