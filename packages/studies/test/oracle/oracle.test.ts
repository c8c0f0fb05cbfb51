import { check, ORACLE_PROGRAM_ID, publish } from "@paradigms/account-stateless/oracle.ts";
import { runStudy } from "@paradigms/bench/library/study";
import { open } from "@paradigms/shared-ledger/test/harness.ts";
import { Transaction } from "@solana/web3.js";
import { describe, expect, it } from "vitest";
import * as onCardano from "../../src/oracle/cardano.ts";
import * as onEthereum from "../../src/oracle/ethereum.ts";
import * as onSolana from "../../src/oracle/solana.ts";
import oracle from "../../src/oracle-study.ts";

async function start(harness, { openFeed }) {
  const tools = await open(harness);
  const errorOf = async (built) => (await tools.submit(await built)).error;
  return { ...tools, ...(await openFeed(tools)), errorOf };
}

const chains = {
  ethereum: await start(import("@paradigms/ledger-ethereum/harness.ts"), onEthereum),
  solana: await start(import("@paradigms/ledger-solana/harness.ts"), onSolana),
  cardano: await start(import("@paradigms/ledger-cardano/harness.ts"), onCardano),
};

describe.each(Object.entries(chains))("the oracle on %s", (_, { publish, check, errorOf }) => {
  const verdictsAround = async (price) => [
    await errorOf(check("ann", price - 1n)),
    await errorOf(check("ann", price)),
  ];

  it("takes no price from a stranger", async () => {
    expect(await errorOf(publish("stranger", 1n))).toBe("NotPublisher");
    expect(await verdictsAround(100n)).toEqual(["PriceTooHigh", null]);
  });

  it("takes zero, with which new state starts, for no price", async () => {
    expect(await errorOf(publish("publisher", 0n))).toBeNull();
    expect(await errorOf(check("ann", 1n))).toBe("NoPrice");
  });

  it("gives readers the publisher's latest price", async () => {
    expect(await errorOf(publish("publisher", 120n))).toBeNull();
    expect(await verdictsAround(120n)).toEqual(["PriceTooHigh", null]);
  });
});

describe("on Solana", async () => {
  const { wallet, keypair, setAccount, errorOf } = chains.solana;
  const [publisher, stranger] = [await wallet("publisher"), await wallet("stranger")];
  const [price, forged] = [keypair("the price").publicKey, keypair("forged").publicKey];
  await setAccount(forged, { owner: ORACLE_PROGRAM_ID, data: new Uint8Array(8) });
  const sentBy = (signer, instruction) =>
    errorOf({ signers: [signer], transaction: new Transaction().add(instruction) });

  it("naming the publisher is not enough without a signature", async () => {
    const instruction = publish(price, publisher.publicKey, 1n);
    instruction.keys[1].isSigner = false;
    expect(await sentBy(stranger, instruction)).toBe("NotPublisher");
  });

  it("no other account passes for the price, even one that the program owns", async () => {
    expect(await sentBy(stranger, check(forged, 1n))).toBe("WrongAccount");
    expect(await sentBy(publisher, publish(forged, publisher.publicKey, 1n))).toBe("WrongAccount");
  });
});

describe("the study", async () => {
  const { problems, workloads } = await runStudy(oracle, { size: 5 });
  const figures = ({ chains }) =>
    Object.values(chains).map(
      ({ acceptedAtOnce, rebuilds, predicted, blocks }) =>
        `${acceptedAtOnce} + ${rebuilds.accepted}, path ${predicted.longestChain}, blocks ${blocks.needed}`,
    );

  it("finds no conflict among readers", () => {
    expect(problems).toEqual([]);
    expect(figures(workloads[0])).toEqual(Array(3).fill("5 + 0, path 1, blocks 1"));
  });

  it("has readers wait for an update, and on Cardano all be rebuilt for the next block", () => {
    expect(figures(workloads[1])).toEqual([
      "5 + 0, path 2, blocks 1",
      "5 + 0, path 2, blocks 1",
      "1 + 4, path 2, blocks 2",
    ]);
  });
});
