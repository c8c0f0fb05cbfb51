import { openHarness, type SolanaTools } from "@paradigms/ledger-solana/harness.ts";
import { type Harness, sum } from "@paradigms/shared-ledger";
import { AccountLayout, createAccount, createMint, mintTo } from "@solana/spl-token";
import type { Connection, Keypair, PublicKey, Transaction } from "@solana/web3.js";
import { importFunction } from "../student-file.ts";
import { sendCrowd, sendOne, tally, using } from "./crowd.ts";
import { type FixRun, judgeOfFix } from "./judge.ts";

/** What `openShop` is given. */
export interface Shop {
  readonly connection: Connection;
  /** The shop's wallet, with 10,000 SOL. */
  readonly owner: Keypair;
  /** The token that customers pay in. */
  readonly mint: PublicKey;
}

interface Order {
  /** Counts up from 0, without end. */
  readonly serial: number;
  readonly customer: PublicKey;
  /** The customer's token account. */
  readonly source: PublicKey;
  readonly price: bigint;
}

/** Builds the payment of one order. The first signer pays the fee, and the customer signs last. */
export type Checkout = (order: Order) => Promise<{ transaction: Transaction; signers: Keypair[] }>;

type OpenShop = (shop: Shop) => Promise<Checkout>;

const CUSTOMERS = 16;
const TOKENS_EACH = 100n;

export const sharedAccounts = judgeOfFix({
  original: "shop.ts",
  goal: 4,
  async run(file) {
    const openShop = await importFunction<OpenShop>(file, "openShop");
    return using(await openHarness(() => {}), (harness) => trade(harness, openShop));
  },
});

async function trade(harness: Harness<SolanaTools>, openShop: OpenShop): Promise<FixRun> {
  const { connection, wallet, keypair } = harness.tools;
  const [owner, issuer] = [await wallet("owner"), await wallet("issuer")];
  const mint = await createMint(connection, issuer, issuer.publicKey, null, 0, keypair("points"));
  const tokensOf = async ({ publicKey }: Keypair): Promise<bigint> => {
    const { value } = await connection.getTokenAccountsByOwner(publicKey, { mint });
    return sum(value.map(({ account }) => AccountLayout.decode(account.data).amount));
  };
  const customers: Keypair[] = [];
  for (let i = 0; i < CUSTOMERS; i++) {
    const customer = await wallet(`customer ${i}`);
    const source = keypair(`customer ${i}'s tokens`);
    await createAccount(connection, issuer, mint, customer.publicKey, source);
    await mintTo(connection, issuer, mint, source.publicKey, issuer, TOKENS_EACH);
    customers.push(customer);
  }

  const checkout = await openShop({ connection, owner, mint });
  if (typeof checkout !== "function") {
    throw new Error("openShop must return the function that builds a payment.");
  }
  const order = (serial: number, price: bigint) => async () => {
    const name = `customer ${serial % CUSTOMERS}`;
    const [customer, source] = [await wallet(name), keypair(`${name}'s tokens`).publicKey];
    const built = await checkout({ serial, customer: customer.publicKey, source, price });
    if (!built?.transaction || !Array.isArray(built.signers)) {
      throw new Error("the function that builds a payment must return { transaction, signers }.");
    }
    return { transaction: built.transaction, signers: [...built.signers, customer] };
  };

  const facts = new Map<string, string>();
  async function readBalances(when: string): Promise<void> {
    facts.set(`the owner's tokens ${when}`, String(await tokensOf(owner)));
    for (const [i, customer] of customers.entries()) {
      const lamports = await connection.getBalance(customer.publicKey);
      facts.set(`customer ${i}'s tokens ${when}`, String(await tokensOf(customer)));
      facts.set(`customer ${i}'s lamports ${when}`, String(lamports));
    }
  }

  const orders = customers.map((_, i) => order(i, BigInt(i + 1)));
  const { contention, outcomes } = await sendCrowd(harness, orders);
  facts.set("the crowd's payments", tally(outcomes));
  await readBalances("after the crowd");
  facts.set("a later payment", await sendOne(harness, order(CUSTOMERS, 7n)));
  facts.set("a payment above the balance", await sendOne(harness, order(1000, TOKENS_EACH)));
  await readBalances("at the end");
  return { contention, facts };
}
