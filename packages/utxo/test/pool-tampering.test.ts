import {
  credentialToAddress,
  Data,
  getAddressDetails,
  mintingPolicyToId,
  scriptFromNative,
  validatorToRewardAddress,
} from "@lucid-evolution/lucid";
import { swap } from "@paradigms/shared-pool";
import { afterEach, beforeAll, describe, expect, it } from "vitest";
import {
  bothSwaps,
  type Draft,
  deployPool,
  OrderBook,
  PoolClient,
  send as setUp,
  transactionOf,
} from "../src/pool/index.ts";
import { cardano } from "./pool-market.ts";

const market = await cardano();
const { pool, send } = market;
const { deployment, token } = pool;
const [ann, bo] = [await market.wallet("ann"), await market.wallet("bo")];
const [annAt, boAt] = [await market.addressOf("ann"), await market.addressOf("bo")];
const ADA = 1_000_000n;
await market.act("ann", "add", { maxA: 1000n * ADA, maxB: 2000n * ADA, minShares: 0n });
const { pool: other, draft: creation } = await PoolClient.create(bo, deployment, token);
await send("bo", creation);
const live = await pool.read(ann);
let start = await market.ledger.snapshot();
afterEach(() => start.restore());

const errorOf = async (draft, by = "bo") => (await send(by, draft)).error;
const staked = (address, hash = "ab".repeat(28)) =>
  credentialToAddress("Mainnet", getAddressDetails(address).paymentCredential, {
    type: "Key",
    hash,
  });

/** A copy of the draft, changed in place by `change`. */
function changed(draft, change) {
  const copy = structuredClone(draft);
  change(copy, ...copy.outputs);
  return copy;
}
const give = ({ assets }, unit, amount) => {
  assets[unit] = (assets[unit] ?? 0n) + amount;
  if (assets[unit] === 0n) delete assets[unit];
};
function edit(holder, key, change) {
  const data = Data.from(holder[key]);
  change(data.fields);
  holder[key] = Data.to(data);
}
const minting = (assets) => ({ assets, redeemer: "d87a80" });

describe("the pool", () => {
  const trade = pool.swap(live, { aForB: true, amountIn: 10n * ADA, minOut: 0n });
  const deposit = pool.add(live, { maxA: ADA, maxB: 2n * ADA, minShares: 0n });

  it.each([
    ["a lovelace too few", (_, next) => give(next, "lovelace", -1n), "BadOutput"],
    ["a token too few", (_, next) => give(next, token, -1n), "BadOutput"],
    ["a foreign token in it", (_, next) => give(next, `${token}43`, 1n), "BadOutput"],
    ["its NFT taken", (_, next) => give(next, pool.nft, -1n), "BadOutput"],
    ["a stake credential", (_, next) => (next.address = staked(next.address)), "BadOutput"],
    [
      "a reference script",
      (_, next) => (next.script = { type: "PlutusV3", script: "450101002499" }),
      "BadOutput",
    ],
    ["fewer shares in its datum", (_, next) => edit(next, "datum", (f) => f[3]--), "BadOutput"],
    [
      "another token in its datum",
      (_, next) => edit(next, "datum", (f) => (f[2] = "4243")),
      "BadOutput",
    ],
    [
      "shares minted on the side",
      (tx) => (tx.mint = minting({ [pool.shareToken]: 1n })),
      "BadToken",
    ],
    ["a second NFT", (tx) => (tx.mint = minting({ [pool.nft]: 1n })), "BadToken"],
    [
      "a negative amount",
      (tx) => edit(tx.spends[0], "redeemer", (f) => (f[1] = -5n)),
      "ZeroAmount",
    ],
  ])("refuses a swap with %s", async (_, change, error) => {
    expect(await errorOf(changed(trade, change))).toBe(error);
  });

  it.each([
    ["a share too many", (tx) => give(tx.mint, pool.shareToken, 1n)],
    ["another pool's shares too", (tx) => give(tx.mint, other.shareToken, 1n)],
    ["no pool spent", (tx) => Object.assign(tx, { spends: [], outputs: [] })],
  ])("refuses a deposit with %s", async (_, change) => {
    expect(await errorOf(changed(deposit, change))).toBe("BadToken");
  });

  it.each([1n, -1n])("refuses a first deposit whose square root is out by %s", async (error) => {
    const first = other.add(await other.read(bo), { maxA: ADA, maxB: 3n * ADA, minShares: 0n });
    const draft = changed(first, (tx, next) => {
      edit(tx.spends[0], "redeemer", (f) => (f[3] += error));
      edit(next, "datum", (f) => (f[3] += error));
      give(tx.mint, other.shareToken, error);
    });
    expect(await errorOf(draft)).toBe("BadRoot");
  });

  it("refuses a first deposit of two negative amounts, whose product has a root", async () => {
    const first = other.add(await other.read(bo), { maxA: ADA, maxB: ADA, minShares: 0n });
    const draft = changed(first, (tx) => edit(tx.spends[0], "redeemer", (f) => f.fill(-ADA, 0, 2)));
    expect(await errorOf(draft)).toBe("ZeroAmount");
  });

  it("refuses a withdrawal that burns nothing", async () => {
    const draft = pool.remove(live, { shares: ADA, minA: 0n, minB: 0n });
    expect(await errorOf({ ...draft, mint: undefined })).toBe("BadToken");
  });

  it("refuses to let one output continue two pools", async () => {
    const second = other.add(await other.read(bo), { maxA: ADA, maxB: ADA, minShares: 0n });
    const spends = [...second.spends, ...deposit.spends];
    expect(await errorOf({ ...second, spends })).toMatch(/^Bad(Token|Output)$/);
  });

  it("mints no shares for a copy of its datum without the NFT", async () => {
    const copy = { ...live, reserveA: 1000n, reserveB: 1000n };
    const [output] = changed({ outputs: [pool.output(copy)] }, (_, o) =>
      give(o, pool.nft, -1n),
    ).outputs;
    const txHash = await setUp(transactionOf(bo, { reads: [], spends: [], outputs: [output] }));
    const [utxo] = await bo.utxosByOutRef([{ txHash, outputIndex: 0 }]);
    const draft = pool.add({ ...copy, utxo }, { maxA: 1000n, maxB: 1000n, minShares: 0n });
    expect(await errorOf(changed(draft, (_, next) => give(next, pool.nft, -1n)))).toBe("BadToken");
  });

  it.each([
    ["shares in its datum", (_, first) => edit(first, "datum", (f) => f[3]++), "BadOutput"],
    ["the NFT in a wallet", (_, first) => (first.address = boAt), "BadOutput"],
    ["shares beside the NFT", (tx) => give(tx.mint, pool.shareToken, 1n), "BadToken"],
    [
      "shares as its token",
      (tx) => edit(tx.mint, "redeemer", (f) => (f[1] = deployment.policy)),
      "InvalidPair",
    ],
    ["ada as its token", (tx) => edit(tx.mint, "redeemer", (f) => f.fill("", 1)), "InvalidPair"],
  ])("refuses to begin with %s", async (_, change, error) => {
    const { draft } = await PoolClient.create(bo, deployment, token);
    expect(await errorOf(changed(draft, change))).toBe(error);
  });

  it("refuses to begin again from a seed that is spent", async () => {
    expect(await errorOf({ ...creation, spends: [] })).toBe("BadToken");
  });

  it.each([true, false])("holds a token whose policy sorts before its own: %s", async (before) => {
    const anyone = { type: "all", scripts: [] };
    const all = Array.from({ length: 40 }, (_, slot) => {
      const policy = scriptFromNative({ type: "any", scripts: [anyone, { type: "after", slot }] });
      return { policy, unit: `${mintingPolicyToId(policy)}42` };
    });
    const asset = all.find(({ unit }) => unit < deployment.policy === before);
    await setUp(
      bo
        .newTx()
        .mintAssets({ [asset.unit]: ADA })
        .attach.MintingPolicy(asset.policy),
    );
    const { pool, draft } = await PoolClient.create(bo, deployment, asset.unit);
    expect(await errorOf(draft)).toBeNull();
    expect(
      await errorOf(pool.add(await pool.read(bo), { maxA: ADA, maxB: ADA, minShares: 0n })),
    ).toBeNull();
  });

  it("cannot be run as a stake validator", async () => {
    const from = validatorToRewardAddress("Mainnet", deployment.references.pool.scriptRef);
    await setUp(bo.newTx().register.Stake(from));
    const draft = { reads: trade.reads, spends: [], outputs: [], withdrawal: { from, amount: 0n } };
    expect(await errorOf(draft)).toBe("ScriptFailure");
  });
});

describe.each(["checkingOrder", "delegatingOrder"])("a batch of %ss", (design) => {
  const book = new OrderBook(pool, design);
  const terms = { owner: staked(annAt), aForB: true, amountIn: 10n * ADA, minOut: ADA, tip: ADA };
  let orders: Awaited<ReturnType<OrderBook["list"]>>;
  let batch: Draft;
  let one: Draft;
  beforeAll(async () => {
    const before = start;
    const outputs = [terms, terms, { ...terms, aForB: false }].flatMap(
      (each) => book.post(each).outputs,
    );
    await send("ann", { reads: [], spends: [], outputs });
    [orders, one, batch] = [
      await book.list(bo),
      await book.settle(bo, 1),
      await book.settle(bo, 3),
    ];
    start = await market.ledger.snapshot();
    return () => {
      start = before;
      return start.restore();
    };
  });

  it("pays each order what a swap in its place would, and the batcher the tips", async () => {
    const [before] = await market.holdings("bo");
    expect(await errorOf(batch)).toBeNull();
    const { reserveA, reserveB, shares } = orders.reduce(swap, live);
    expect(await market.state()).toEqual({ reserveA, reserveB, shares });
    const paid = (await bo.utxosAt(terms.owner)).map(({ assets }) => assets);
    expect(paid).toEqual([
      { lovelace: 2n * ADA, [token]: 19_743_160n },
      { lovelace: 2n * ADA, [token]: 19_356_609n },
      { lovelace: 2n * ADA + live.reserveA + 20n * ADA - reserveA },
    ]);
    expect((await market.holdings("bo"))[0] - before).toBe(3n * ADA);
  });

  const fills = (tx, change) => edit(tx.spends[0], "redeemer", ([all]) => change(all));
  it.each([
    ["a token too few", (_, _pool, first) => give(first, token, -1n), "Underpaid"],
    ["a lovelace too few", (tx) => give(tx.outputs[3], "lovelace", -1n), "Underpaid"],
    ["a deposit kept", (_, _pool, first) => give(first, "lovelace", -1n), "BadPayout"],
    [
      "the batcher's stake credential",
      (_, _pool, first) => (first.address = staked(annAt, "cd".repeat(28))),
      "BadPayout",
    ],
    ["a payout to the batcher", (_, _pool, first) => (first.address = boAt), "BadPayout"],
    [
      "a foreign token in a payout",
      (_, _pool, first) => give(first, `${token}43`, 1n),
      "BadPayout",
    ],
    ["one payout for two orders", (tx) => tx.outputs.splice(2, 1), "ScriptFailure"],
    ["a worse price claimed", (tx) => fills(tx, ([fill]) => fill.fields[2]--), "BadPrice"],
    ["the pool underpaid", (_, next) => give(next, token, -1n), "BadOutput"],
    ["no pool spent", (tx) => [tx.spends.shift(), tx.outputs.shift()], "ScriptFailure"],
  ])("refuses %s", async (_, change, error) => {
    expect(await errorOf(changed(batch, change))).toBe(error);
  });

  it("refuses an order that takes no fill, or that rides on a direct swap", async () => {
    const riding = {
      ...one,
      spends: batch.spends.with(0, one.spends[0]),
      outputs: batch.outputs.with(0, one.outputs[0]),
    };
    expect(await errorOf(riding)).toBe("ScriptFailure");
    const { spends } = pool.swap(live, terms);
    expect(await errorOf({ ...one, spends: one.spends.with(0, spends[0]) })).toBe("BadOrder");
  });

  it.each([
    ["whose minimum is not met", (_, o) => edit(o, "datum", (f) => (f[4] = 20n * ADA)), "Slippage"],
    ["for another pool", (_, o) => edit(o, "datum", (f) => (f[1] = other.id)), "BadOrder"],
    ["that holds more than it says", (_, o) => give(o, "lovelace", 1n), "BadOrder"],
    [
      "that sells more than its fill",
      (_, o) => [give(o, "lovelace", 1n), edit(o, "datum", (f) => f[3]++)],
      "BadOrder",
    ],
  ])("refuses an order %s", async (_, change, error) => {
    const txHash = await setUp(transactionOf(ann, changed(book.post(terms), change)));
    const [utxo] = await ann.utxosByOutRef([{ txHash, outputIndex: 0 }]);
    const draft = changed(one, (tx, _pool, payout) => {
      tx.spends[1].utxo = utxo;
      edit(payout, "datum", (ref) => ref.splice(0, 2, txHash, 0n));
    });
    expect(await errorOf(draft)).toBe(error);
  });

  it("passes over what is no order", async () => {
    const [order] = book.post(terms).outputs;
    const script = { type: "PlutusV3", script: "450101002499" };
    const junk = ["d87980", "00", order.datum.replace(/ff$/, "00ff")].map((datum) => ({
      ...order,
      datum,
    }));
    await send("bo", { reads: [], spends: [], outputs: [...junk, { ...order, script }] });
    expect(await book.list(bo)).toEqual(orders);
  });

  it("drafts no empty batch", async () => {
    await expect(book.settle(bo, 0)).rejects.toThrow("would be empty");
    await expect(new OrderBook(other, design).settle(bo, 5)).rejects.toThrow("would be empty");
  });

  it("posts no order with a negative tip, or that sells nothing", () => {
    expect(() => book.post({ ...terms, tip: -1n })).toThrow("tip cannot be negative");
    expect(() => book.post({ ...terms, amountIn: 0n })).toThrow("must sell more than 0");
  });

  it("is voided by a direct swap, or a cancelled order, that gets in first", async () => {
    for (const first of [pool.swap(live, terms), book.cancel(orders[0])]) {
      await start.restore();
      expect(await errorOf(first, "ann")).toBeNull();
      expect(await errorOf(batch)).toBe("BadInputsUTxO");
    }
  });

  it("lets only its owner cancel an order", async () => {
    const cancel = book.cancel(orders[0]);
    expect(await errorOf({ ...cancel, signer: boAt })).toBe("NotSigned");
    expect(await errorOf(cancel, "ann")).toBeNull();
    expect(await book.list(bo)).toHaveLength(2);
  });

  it.runIf(design === "delegatingOrder")("refuses a batch without the withdrawal", async () => {
    expect(await errorOf({ ...batch, withdrawal: undefined })).toBe("NoWithdrawal");
  });
});

describe("two pools in one transaction", () => {
  const terms = { aForB: true, amountIn: 10n * ADA, minOut: 0n };
  const reserves = async () =>
    (await Promise.all([pool, other].map((each) => each.read(bo)))).map((each) => each.reserveB);
  let twin: Awaited<ReturnType<PoolClient["read"]>>;
  let both: Draft;
  // With the same reserves and the same trade, the two next states differ only in their ids.
  beforeAll(async () => {
    const before = start;
    const deposit = { maxA: live.reserveA, maxB: live.reserveB, minShares: 0n };
    await send("bo", other.add(await other.read(bo), deposit));
    twin = await other.read(bo);
    both = bothSwaps(pool.swap(live, terms), other.swap(twin, terms));
    start = await market.ledger.snapshot();
    return () => {
      start = before;
      return start.restore();
    };
  });

  it.each([
    ["in order", () => {}],
    ["the other way round", (tx) => tx.outputs.reverse()],
  ])("trade, with their outputs %s", async (_, change) => {
    expect(await errorOf(changed(both, change))).toBeNull();
    expect(await reserves()).toEqual([1_980_256_840n, 1_980_256_840n]);
  });

  it.each([
    ["only the first's output", (tx) => tx.outputs.pop()],
    ["only the second's output", (tx) => tx.outputs.shift()],
    ["one output with both NFTs", (tx, first) => [give(first, other.nft, 1n), tx.outputs.pop()]],
    ["their datums exchanged", (_, a, b) => ([a.datum, b.datum] = [b.datum, a.datum])],
    ["a token moved between them", (_, a, b) => [give(a, token, 1n), give(b, token, -1n)]],
    ["the second underpaid", (_, _first, second) => give(second, "lovelace", -1n)],
    ["the second in a wallet", (_, _first, second) => (second.address = boAt)],
    [
      "the second's NFT apart from its reserves",
      (tx, _first, second) => {
        give(second, other.nft, -1n);
        tx.outputs.push({ ...second, assets: { lovelace: 3n * ADA, [other.nft]: 1n } });
      },
    ],
  ])("refuse %s", async (_, change) => {
    expect(await errorOf(changed(both, change))).toBe("BadOutput");
  });

  it("mint no shares of one beside a swap with the other", async () => {
    const deposit = pool.add(live, { maxA: ADA, maxB: 2n * ADA, minShares: 0n });
    const draft = { ...bothSwaps(deposit, other.swap(twin, terms)), mint: deposit.mint };
    expect(await errorOf(draft)).toBe("BadToken");
  });

  it.each(["checkingOrder", "delegatingOrder"])(
    "never share a fill between %ss",
    async (design) => {
      const batches = [];
      for (const each of [pool, other]) {
        const book = new OrderBook(each, design);
        await send("ann", book.post({ ...terms, owner: annAt, tip: 0n }));
        batches.push(await book.settle(bo, 1));
      }
      const draft = { ...bothSwaps(...batches), withdrawal: batches[0].withdrawal };
      expect(await errorOf(draft)).toMatch(/^(BadOrder|ScriptFailure)$/);
      expect(await errorOf(batches[1])).toBeNull();
    },
  );
});

describe("the stake validator", () => {
  const { rewardAddress, references } = deployment;
  const tx = () => bo.newTx().readFrom([references.stakeValidator]);
  const refusal = async (transaction) => (await market.submit({ transaction })).error;

  it("is not registered again by a second deployment", async () => {
    const again = await deployPool(bo);
    expect(again.rewardAddress).toBe(rewardAddress);
    expect(again.references.pool.txHash).not.toBe(references.pool.txHash);
  });

  it("cannot be deregistered", async () => {
    expect(await refusal(tx().deregister.Stake(rewardAddress, "d87980"))).toBe("BadCertificate");
  });

  it("cannot be delegated", async () => {
    const transaction = tx().delegate.VoteToDRep(
      rewardAddress,
      { __typename: "AlwaysAbstain" },
      "d87980",
    );
    expect(await refusal(transaction)).toBe("ScriptFailure");
  });

  it("lets nobody take the published scripts", async () => {
    expect(await refusal(tx().collectFrom([references.pool], "d87980"))).toMatch(
      /^(BadPurpose|ScriptFailure)$/,
    );
  });
});
