import { Data } from "@lucid-evolution/lucid";
import { check, ORACLE_PROGRAM_ID, publish } from "@paradigms/account-stateless/oracle.ts";
import { runStudy } from "@paradigms/bench/library/study";
import { OracleClient, openOracle } from "@paradigms/utxo/oracle.ts";
import { send } from "@paradigms/utxo/pool";
import { Transaction } from "@solana/web3.js";
import { describe, expect, it } from "vitest";
import * as onCardano from "../../src/oracle/cardano.ts";
import * as onEthereum from "../../src/oracle/ethereum.ts";
import * as onSolana from "../../src/oracle/solana.ts";
import oracle from "../../src/oracle-study.ts";
import { open } from "../harness.ts";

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

describe("on Cardano", async () => {
  const { client, wallet, network, errorOf } = chains.cardano;
  const stranger = await wallet("stranger");
  const address = await stranger.wallet().address();
  const checking = (price) => errorOf({ transaction: client.check(stranger, price, 1n) });

  it("a stranger cannot mint the token", async () => {
    const transaction = stranger
      .newTx()
      .mintAssets({ [client.token]: 1n }, Data.void())
      .attach.Script(client.oracle)
      .addSigner(address);
    expect(await errorOf({ transaction })).toBe("NotPublisher");
  });

  describe("not even the publisher", async () => {
    const publisher = await wallet("publisher");
    const own = await publisher.wallet().address();
    const price = { kind: "inline", value: Data.to(5n) };
    const signedFor = ({ oracle }, tx) =>
      errorOf({ transaction: tx.attach.Script(oracle).addSigner(own) });

    it("can mint a second token", async () => {
      const token = { [client.token]: 1n };
      const tx = publisher.newTx().mintAssets(token, Data.void());
      expect(await signedFor(client, tx.pay.ToContract(client.address, price, token))).toBe(
        "BadToken",
      );
    });

    it("can take the token away", async () => {
      const tx = publisher.newTx().collectFrom([await client.read(publisher)], Data.void());
      tx.pay.ToAddressWithData(own, price, { [client.token]: 1n });
      expect(await signedFor(client, tx)).toBe("BadOutput");
    });

    it.each([
      ["two tokens", (token) => ({ [token]: 2n }), true, "BadToken"],
      ["a second name", (token) => ({ [token]: 1n, [`${token}00`]: 1n }), true, "BadToken"],
      ["the token in a wallet", (token) => ({ [token]: 1n }), false, "BadOutput"],
    ])("can start an oracle with %s", async (_, minted, isAtScript, error) => {
      const [seed] = await publisher.wallet().getUtxos();
      const fresh = new OracleClient(network, own, seed);
      const tx = publisher.newTx().collectFrom([seed]).mintAssets(minted(fresh.token), Data.void());
      tx.pay.ToAddressWithData(isAtScript ? fresh.address : own, price, { [fresh.token]: 1n });
      expect(await signedFor(fresh, tx)).toBe(error);
    });
  });

  it("an output at the oracle's address is no price without the token", async () => {
    const datum = { kind: "inline", value: Data.to(1n) };
    const txHash = await send(stranger.newTx().pay.ToContract(client.address, datum));
    const [forged] = await stranger.utxosByOutRef([{ txHash, outputIndex: 0 }]);
    expect(await checking(forged)).toBe("ScriptFailure");
    const both = client.check(stranger, forged, 1n).readFrom([await client.read(stranger)]);
    expect(await errorOf({ transaction: both })).toBe("PriceTooHigh");
  });

  it("another publisher's price is no price", async () => {
    const other = await openOracle(stranger, 1n);
    expect(await checking(await other.read(stranger))).toBe("ScriptFailure");
  });

  it("a price that was replaced cannot be read", async () => {
    const old = await client.read(stranger);
    await send(await client.publish(await wallet("publisher"), 130n));
    expect(await checking(old)).toBe("BadInputsUTxO");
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
