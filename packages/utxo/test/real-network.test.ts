/** The client among guests who lie, strangers who litter, and providers that lag or fail. */
import { createServer } from "node:http";
import { credentialToAddress, getAddressDetails, Koios, Lucid } from "@lucid-evolution/lucid";
import { startCardanoStandIn } from "@paradigms/ledger-cardano/test/stand-in/index.ts";
import { SEEDS, twoWallets } from "@paradigms/ledger-cardano/test/wallets.ts";
import { afterEach, describe, expect, it, onTestFinished, vi } from "vitest";
import compiled from "../artifacts/scripts.json" with { type: "json" };
import { contractOf } from "../src/game/client/contract.ts";
import { TicTacToeClient } from "../src/game/client/index.ts";
import { play, publish } from "./example.ts";

const TERMS = { stake: 5_000_000n, timeLimit: 600 };
const UNKNOWN_DATUM = { kind: "hash", value: "ab".repeat(32) };
const contract = contractOf(compiled, "Mainnet");

async function table() {
  const { ledger, host, guest } = await twoWallets();
  vi.spyOn(Date, "now").mockImplementation(
    () => ledger.now() * 1000 + Math.floor(performance.now() % 1000),
  );
  const [crosses, noughts] = await Promise.all(
    [host, guest].map(({ lucid }) => TicTacToeClient.connect(lucid)),
  );
  /** The guest pays, and this returns the new output. */
  const pay = async (address, lovelace, datum?, script?) => {
    const txHash = await noughts.send(
      guest.lucid.newTx().pay.ToAddressWithData(address, datum, { lovelace }, script),
    );
    return (await guest.lucid.utxosAt(address)).find(
      (utxo) => utxo.txHash === txHash && utxo.outputIndex === 0,
    );
  };
  return { host, guest, crosses, noughts, pay, provider: host.lucid.config().provider };
}

afterEach(() => vi.restoreAllMocks());

describe("joint funding", () => {
  it("spends no coin of the host's for the guest, whatever address the guest gives it", async () => {
    const { host, guest, crosses, pay } = await table();
    const coin = await pay(host.address, 50_000_000n);
    for (const address of [host.address, guest.address]) {
      const funding = crosses.build.fundJointly(TERMS, guest.address, [{ ...coin, address }]);
      await expect(funding).rejects.toThrow("is not an unspent coin of the guest's key");
    }
  });

  it("does not have the host top up the guest's change, or pay for the guest's script", async () => {
    const { guest, crosses, pay } = await table();
    const fund = (coin) => crosses.build.fundJointly(TERMS, guest.address, [coin]);
    const barely = await pay(guest.address, TERMS.stake + 1n);
    await expect(fund({ ...barely, assets: { lovelace: TERMS.stake } })).rejects.toThrow(
      "leave 1 lovelace of change",
    );
    const scripted = await pay(guest.address, 20_000_000n, undefined, contract.play.script);
    await expect(fund({ ...scripted, scriptRef: undefined })).rejects.toThrow("holds a script");
  });

  it("takes a coin at another address of the guest's key, once however often it is listed", async () => {
    const { host, guest, crosses, pay } = await table();
    const key = getAddressDetails(guest.address).paymentCredential;
    const coin = await pay(credentialToAddress("Mainnet", key), 8_000_000n);
    const before = guest.balance();
    const { tx } = await crosses.build.fundJointly(TERMS, guest.address, [coin, coin]);
    const unsigned = await tx.complete();
    const signature = await guest.lucid.fromTx(unsigned.toCBOR()).partialSign.withWallet();
    await (await unsigned.sign.withWallet().assemble([signature]).complete()).submit();
    expect(guest.balance() - before).toBe(3_000_000n);
    expect(host.balance()).toBeGreaterThan(94_000_000n);
  });
});

it("joins only for the stake that the guest agreed to", async () => {
  const { crosses, noughts } = await table();
  const { id } = await crosses.create({ ...TERMS, stake: 50_000_000n });
  await expect(noughts.join(id, TERMS.stake)).rejects.toThrow("WrongStake");
});

describe("a stranger's outputs", () => {
  it.each(["before", "after"])(
    "leave it playing when a script with an unknown datum is published %s",
    async (when) => {
      const { host, guest, pay } = await table();
      if (when === "after") await publish(host.lucid);
      await pay(contract.token.address, 0n, UNKNOWN_DATUM, contract.play.script);
      await play(host.lucid, guest.lucid);
      const { references } = await TicTacToeClient.connect(host.lucid);
      expect(references).toHaveLength(when === "after" ? 3 : 0);
    },
  );

  it.each([2_000_000n, 60_000_000n])(
    "leave it playing with %i lovelace of unknown datum first in the wallet",
    async (lovelace) => {
      const { host, guest, crosses, pay, provider } = await table();
      await pay(host.address, lovelace, UNKNOWN_DATUM);
      const list = provider.getUtxos.bind(provider);
      vi.spyOn(provider, "getUtxos").mockImplementation(async (address) =>
        (await list(address)).sort((a, b) => Number(!a.datumHash) - Number(!b.datumHash)),
      );
      await crosses.create({ ...TERMS, stake: 70_000_000n });
      await play(host.lucid, guest.lucid);
      expect(await crosses.games()).toHaveLength(1);
    },
  );

  it("are not searched with pinned references, and do not stop it where the search fails", async () => {
    const { host, provider } = await table();
    await publish(host.lucid);
    const { references } = await TicTacToeClient.connect(host.lucid);
    const search = vi.spyOn(provider, "getUtxos").mockRejectedValue(new Error("TimeoutException"));
    expect((await TicTacToeClient.connect(host.lucid, { references })).references).toEqual(
      references,
    );
    expect(search).not.toHaveBeenCalled();
    expect((await TicTacToeClient.connect(host.lucid)).references).toEqual([]);
  });
});

describe("a provider", () => {
  it("that is Koios confirms the example's transactions, though one request fails", async () => {
    const { host, guest, provider } = await table();
    let requests = 0;
    const server = createServer(async (request, response) => {
      const [tx_hash] = JSON.parse(Buffer.concat(await request.toArray()).toString())._tx_hashes;
      // Koios's SQL gives this list as text, where Lucid's schema wants an array.
      const info = { tx_hash, collateral_output: { asset_list: "[]" } };
      response.writeHead(++requests === 2 ? 502 : 200, { "content-type": "application/json" });
      response.end(
        JSON.stringify([request.url === "/tx_status" ? { tx_hash, num_confirmations: 1 } : info]),
      );
    });
    await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
    onTestFinished(() => server.close().closeAllConnections());
    const koios = new Koios(`http://127.0.0.1:${server.address().port}`);
    for (const each of [provider, guest.lucid.config().provider]) {
      each.awaitTx = (hash) => koios.awaitTx(hash, 1);
      each.getTransactionStatus = (hash) => koios.getTransactionStatus(hash);
    }
    await play(host.lucid, guest.lucid);
    expect(requests).toBe(8);
  });

  it("that is Lucid's own Koios class finds pinned scripts, though it cannot read them by name", async () => {
    const server = await startCardanoStandIn("koios");
    onTestFinished(server.stop);
    const lucid = await Lucid(new Koios(`${server.url}/api/v1`), "Mainnet");
    lucid.selectWallet.fromSeed(SEEDS[0]);
    server.fund(await lucid.wallet().address(), 100_000_000n);
    await publish(lucid);
    const { references } = await TicTacToeClient.connect(lucid);
    expect((await TicTacToeClient.connect(lucid, { references })).references).toHaveLength(3);
  });

  it("that drops its reply leaves the outcome unknown, with both ids", async () => {
    const { crosses, provider } = await table();
    const submit = provider.submitTx.bind(provider);
    vi.spyOn(provider, "submitTx").mockImplementation(async (raw) => {
      await submit(raw);
      throw new TypeError("fetch failed");
    });
    const error = await crosses.create(TERMS).catch((error) => error);
    const [{ id, utxo }] = await crosses.games();
    expect(error).toMatchObject({ name: "UnknownOutcome", transactionId: utxo.txHash, game: id });
    await crosses.confirm(error.transactionId);
  });

  it("that refuses a transaction leaves no doubt", async () => {
    const { crosses, provider } = await table();
    vi.spyOn(provider, "submitTx").mockRejectedValue(
      new Error("ConwayUtxowFailure (FeeTooSmallUTxO"),
    );
    const error = await crosses.create(TERMS).catch((error) => error);
    expect(error.name).not.toBe("UnknownOutcome");
    expect(error.game).toMatch(/^[0-9a-f]{64}$/);
  });

  it("that finds the inputs spent may have taken the same transaction before", async () => {
    const { crosses, provider } = await table();
    const submit = provider.submitTx.bind(provider);
    vi.spyOn(provider, "submitTx").mockImplementation(async (raw) => {
      await submit(raw);
      throw new Error("ConwayUtxowFailure (BadInputsUTxO");
    });
    await expect(crosses.create(TERMS)).rejects.toMatchObject({ name: "UnknownOutcome" });
    expect(await crosses.games()).toHaveLength(1);
  });

  it("that still lists a spent coin does not make a wallet's actions collide", async () => {
    const { host, crosses, provider } = await table();
    const [list, old] = [provider.getUtxos.bind(provider), await host.lucid.utxosAt(host.address)];
    vi.spyOn(provider, "getUtxos").mockImplementation(async (address) =>
      address === host.address ? old : list(address),
    );
    await Promise.all([1, 2, 3].map(() => crosses.create(TERMS)));
    expect(await crosses.games()).toHaveLength(3);
  });
});
