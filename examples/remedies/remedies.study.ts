/** Six remedies for contention, each before and after. Run it with: paradigms study remedies.study.ts --size 16 */
import { readFileSync } from "node:fs";
import { Data, type Script, type UTxO, validatorToAddress } from "@lucid-evolution/lucid";
import { createAccount, createMint, createTransferInstruction, mintTo } from "@solana/spl-token";
import { type PublicKey, Transaction } from "@solana/web3.js";
import { ContractFactory } from "ethers";
import { defineStudy } from "tictactoe-paradigms/study";

const compiled = JSON.parse(readFileSync(new URL("Remedies.json", import.meta.url), "utf8"));

// It accepts anything, so it shows how outputs conflict and guards nothing.
const script: Script = { type: "PlutusV3", script: "450101002499" };
const till = validatorToAddress("Mainnet", script);
const datum = { kind: "inline", value: Data.void() } as const;
const PRICE = 2_000_000n;

export default defineStudy({
  name: "Remedies",

  async ethereum({ size, wallet, label }) {
    const users = await Promise.all(Array.from({ length: size }, (_, i) => wallet(`user ${i}`)));
    const shop = await wallet("shop");
    async function deploy(name: string, ...values: unknown[]) {
      const { abi, bytecode } = compiled[name];
      const contract = await new ContractFactory(abi, bytecode, shop).deploy(...values);
      label(contract, name, compiled[name]);
      return (method: string, ...args: unknown[]) =>
        async (i: number) => ({
          signer: await wallet(`user ${i}`),
          transaction: await contract.getFunction(method).populateTransaction(...args),
        });
    }
    const points = await deploy("Points", users);
    return {
      "counter-before": (await deploy("OneCounter"))("visit"),
      "counter-after": (await deploy("SplitCounter"))("visit"),
      "pull-before": points("push", shop, 1),
      "pull-after": points("offer", shop, 1),
    };
  },

  async solana({ size, wallet, keypair, connection }) {
    const shop = await wallet("shop");
    const mint = await createMint(connection, shop, shop.publicKey, null, 0, keypair("points"));
    const account = (name: string) => keypair(name).publicKey;
    const open = (name: string, owner: PublicKey) =>
      createAccount(connection, shop, mint, owner, keypair(name));
    await open("the till", shop.publicKey);
    for (let i = 0; i < size; i++) {
      await open(`till ${i}`, shop.publicKey);
      const purse = await open(`purse ${i}`, (await wallet(`user ${i}`)).publicKey);
      await mintTo(connection, shop, mint, purse, shop, 100n);
    }
    // #region pay
    async function pay(i: number, { into, feePayer }: { into: string; feePayer?: string }) {
      const user = await wallet(`user ${i}`);
      const transfer = createTransferInstruction(
        account(`purse ${i}`),
        account(into),
        user.publicKey,
        1n,
      );
      const signers = feePayer === undefined ? [user] : [await wallet(feePayer), user];
      return { signers, transaction: new Transaction().add(transfer) };
    }
    // #endregion pay
    return {
      // #region accounts
      "accounts-before": (i) => pay(i, { into: "the till" }),
      "accounts-after": (i) => pay(i, { into: `till ${i}` }),
      // #endregion accounts
      // #region payers
      "payers-before": (i) => pay(i, { into: `till ${i}`, feePayer: "sponsor" }),
      "payers-after": (i) => pay(i, { into: `till ${i}`, feePayer: `sponsor ${i}` }),
      // #endregion payers
    };
  },

  async cardano({ size, wallet, label }) {
    const shop = await wallet("shop");
    label(till, "the till");
    const user = (i: number) => wallet(`user ${i}`);
    const outputs = () => shop.utxosAt(till);
    async function open(count: number) {
      const transaction = shop.newTx();
      for (let i = 0; i < count; i++) transaction.pay.ToContract(till, datum, { lovelace: PRICE });
      await (await (await transaction.complete()).sign.withWallet().complete()).submit();
    }
    // #region merge
    async function merge(payer: typeof shop, spent: UTxO[], more: bigint) {
      const lovelace = spent.reduce((sum, { assets }) => sum + (assets.lovelace ?? 0n), more);
      const builder = payer
        .newTx()
        .collectFrom(spent, Data.void())
        .attach.SpendingValidator(script);
      return { transaction: builder.pay.ToContract(till, datum, { lovelace }) };
    }
    const addTo = async (i: number, place: number) =>
      merge(await user(i), (await outputs()).slice(place, place + 1), PRICE);
    // #endregion merge
    return {
      // #region outputs
      "outputs-before": { setUp: () => open(1), build: (i) => addTo(i, 0) },
      "outputs-after": { setUp: () => open(size), build: (i) => addTo(i, i) },
      // #endregion outputs
      // #region orders
      "orders-before": { setUp: () => open(1), build: (i) => addTo(i, 0) },
      "orders-after": {
        build: async (i) => ({
          transaction: (await user(i)).newTx().pay.ToContract(till, datum, { lovelace: PRICE }),
        }),
        settle: async (count) => merge(shop, (await outputs()).slice(0, count), 0n),
      },
      // #endregion orders
    };
  },
});
