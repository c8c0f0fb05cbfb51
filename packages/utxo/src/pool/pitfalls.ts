/** What a batcher could do to an order without the stake validator's checks. */
import { mintingPolicyToId, scriptFromNative } from "@lucid-evolution/lucid";
import { ADA } from "@paradigms/ledger-cardano/coin.ts";
import { openHarness } from "@paradigms/ledger-cardano/harness.ts";
import type { Build, Pitfall, PitfallRun, PitfallStep } from "@paradigms/shared-game";
import { coins, formatCoins, sum } from "@paradigms/shared-ledger";
import weakened from "../../artifacts/pool-weakened.json" with { type: "json" };
import { ORDER_DEPOSIT } from "../game/limits.ts";
import { deployPool, send } from "./deployment.ts";
import { type Draft, type Output, transactionOf } from "./draft.ts";
import { OrderBook } from "./order-book.ts";
import { PoolClient } from "./pool-client.ts";

interface Story extends Pick<Pitfall, "title" | "summary" | "elsewhere"> {
  readonly name: keyof typeof weakened;
  readonly orders: number;
  readonly attack: string;
  /** What the batcher makes of the honest payouts. */
  tamper(payouts: readonly Output[]): Output[];
}

const STORIES: readonly Story[] = [
  {
    name: "underpaid-order",
    title: "A batcher who keeps the proceeds",
    summary:
      "The batcher builds the transaction, and takes as change whatever no script asks for. The pool checks only its own reserves, so the stake validator must check that each payout holds what the pool gave.",
    elsewhere:
      "On Ethereum and Solana the pool pays the trader itself, and nobody stands between them.",
    orders: 1,
    attack: "The attacker settles the order, and pays the victim 1 ada for it",
    tamper: (payouts) =>
      payouts.map((payout) => ({ ...payout, assets: { lovelace: ORDER_DEPOSIT + coins(1, ADA) } })),
  },
  {
    name: "two-orders-one-payout",
    title: "One payout for two orders",
    summary:
      "Double satisfaction needs no second script: one validator that looks for each order's payout by address finds the same output twice. Each payout must carry the reference of its order.",
    elsewhere:
      "Ethereum's contract and Solana's program make each payment themselves, so two swaps make two payments.",
    orders: 2,
    attack: "The attacker settles both orders, and makes only the first payout",
    tamper: (payouts) => payouts.slice(0, 1),
  },
];

const RESERVE = coins(5000, ADA);
const SOLD = coins(100, ADA);

export const pitfalls: readonly Pitfall[] = STORIES.map((story) => {
  const { name, title, summary, elsewhere } = story;
  const { changes } = weakened[name];
  return { name, title, summary, elsewhere, changes, run: (build) => run(story, build) };
});

async function run({ name, orders, attack, tamper }: Story, build: Build): Promise<PitfallRun> {
  const harness = await openHarness(() => {});
  const { wallet, provider } = harness.tools;
  const [maker, victim] = [await wallet("market maker"), await wallet("victim")];
  const [owner, attacker] = [await victim.wallet().address(), await wallet("attacker")];

  const deployment = await deployPool(maker, build === "real" ? {} : weakened[name].scripts);
  const policy = scriptFromNative({ type: "all", scripts: [] });
  const token = mintingPolicyToId(policy);
  const minting = maker
    .newTx()
    .mintAssets({ [token]: 2n * RESERVE })
    .attach.MintingPolicy(policy);
  await send(minting.pay.ToAddress(owner, { [token]: RESERVE }));
  const { pool, draft } = await PoolClient.create(maker, deployment, token);
  await send(transactionOf(maker, draft));
  const deposit = { maxA: RESERVE, maxB: RESERVE, minShares: 0n };
  await send(transactionOf(maker, pool.add(await pool.read(maker), deposit)));

  const parties = {
    victim: owner,
    attacker: await attacker.wallet().address(),
    "the pool": deployment.addresses.pool,
    "the orders": deployment.addresses.delegatingOrder,
  };
  const changes = new Map<string, bigint>();
  const count = (who: string, amount: bigint) =>
    changes.set(who, (changes.get(who) ?? 0n) + amount);
  async function countBalances(sign: bigint): Promise<void> {
    for (const [who, address] of Object.entries(parties)) {
      const utxos = await provider.getUtxos(address);
      count(who, sign * sum(utxos.map(({ assets }) => assets.lovelace ?? 0n)));
    }
  }
  const steps: PitfallStep[] = [];
  async function step(by: string, description: string, draft: Draft): Promise<void> {
    const build = async () => ({ transaction: transactionOf(await wallet(by), draft) });
    for (const signed of await harness.signTogether([build], { chained: false })) {
      const { error, fee } = await harness.ledger.submit(signed);
      steps.push({ description, error });
      count(by, fee);
    }
  }

  await countBalances(-1n);
  const book = new OrderBook(pool, "delegatingOrder");
  const order = book.post({
    owner,
    aForB: false,
    amountIn: SOLD,
    minOut: (SOLD * 9n) / 10n,
    tip: 0n,
  });
  for (let posted = 0; posted < orders; posted++) {
    await step(
      "victim",
      `The victim posts ${posted ? "another" : "an"} order to sell tokens for at least 90 ada`,
      order,
    );
  }
  const honest = await book.settle(attacker, orders);
  const outputs = [...honest.outputs.slice(0, 1), ...tamper(honest.outputs.slice(1))];
  await step("attacker", attack, { ...honest, outputs });
  await countBalances(1n);

  const gain = changes.get("attacker") ?? 0n;
  return {
    steps,
    money: [...changes].map(([who, change]) => ({ who, change })),
    harm:
      gain > 0n ? `The attacker kept ${formatCoins(gain, ADA)} that the victim was owed.` : null,
  };
}
