/** Times the Solana and Cardano endpoints through their libraries, as the transactions grow tenfold. */
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { reportTarget } from "./target.ts";

const path = (file: string): string => fileURLToPath(new URL(`../../../${file}`, import.meta.url));

/** Each defines `step`, which sends a transaction and looks it up as a suite would. */
const CLIENTS = {
  solana: {
    small: 500,
    source: `
      import * as spl from "@solana/spl-token";
      import { Connection, Keypair, Transaction } from "@solana/web3.js";
      const [connection, user] = [new Connection(process.env.ANCHOR_PROVIDER_URL), Keypair.generate()];
      await connection.requestAirdrop(user.publicKey, 1e12);
      const { blockhash } = await connection.getLatestBlockhash();
      async function step(i) {
        const owner = Keypair.generate().publicKey;
        const account = spl.getAssociatedTokenAddressSync(spl.NATIVE_MINT, owner);
        const transaction = new Transaction({ recentBlockhash: blockhash });
        transaction.add(spl.createAssociatedTokenAccountInstruction(user.publicKey, account, owner, spl.NATIVE_MINT)).sign(user);
        await connection.getTransaction(await connection.sendRawTransaction(transaction.serialize({ verifySignatures: false })));
        if (i % 10 === 0) await connection.getSignaturesForAddress(account);
        if (i % 10 === 0) await connection.getTokenAccountsByOwner(owner, { mint: spl.NATIVE_MINT });
      }`,
  },
  cardano: {
    small: 100,
    source: `
      import { Blockfrost, Data, Lucid, validatorToAddress, validatorToScriptHash } from "@lucid-evolution/lucid";
      const url = process.env.BLOCKFROST_URL;
      const lucid = await Lucid(new Blockfrost(url), "Preprod");
      lucid.selectWallet.fromSeed(process.env.CARDANO_SEED_PHRASE);
      let coins = await lucid.wallet().getUtxos();
      const script = { type: "PlutusV3", script: "450101002499" };
      const [address, policy] = [validatorToAddress("Preprod", script), validatorToScriptHash(script)];
      async function step(i) {
        const unit = policy + i.toString(16).padStart(8, "0");
        lucid.overrideUTxOs(coins);
        const [left, , tx] = await lucid.newTx().mintAssets({ [unit]: 1n }, Data.void()).attach.Script(script)
          .pay.ToContract(address, { kind: "inline", value: Data.to(BigInt(i)) }, { [unit]: 1n }).chain();
        coins = left;
        const id = await (await tx.sign.withWallet().complete()).submit();
        await fetch(url + "/txs/" + id + "/utxos");
        if (i % 10 > 0) return;
        for (const asked of ["/assets/" + unit + "/addresses", "/addresses/" + address + "/utxos", "/scripts/" + policy]) await fetch(url + asked);
      }`,
  },
};

for (const [chain, { small, source }] of Object.entries(CLIENTS)) {
  const secondsFor = (count: number): number => {
    const loop = `const started = performance.now();
      for (let i = 0; i < ${count}; i++) await step(i);
      console.error("took", performance.now() - started);`;
    const record = [path("dist/main.js"), "record", "--chain", chain, "--port", "0", "--"];
    const suite = [process.execPath, "--input-type=module", "--eval", `${source}\n${loop}`];
    const options = { cwd: path(`packages/ledger-${chain}`), encoding: "utf8" } as const;
    const { status, stderr } = spawnSync(process.execPath, [...record, ...suite], options);
    if (status !== 0) throw new Error(`The command failed: ${stderr}`);
    return Number(/^took (\S+)$/m.exec(stderr)?.[1]) / 1000;
  };
  const [few, many] = [secondsFor(small), secondsFor(10 * small)];
  reportTarget(
    `on the ${chain} endpoint, ten times ${small} transactions take at most 12 times as long`,
    `${few.toFixed(1)} s and ${many.toFixed(1)} s`,
    many <= 12 * few,
  );
}
