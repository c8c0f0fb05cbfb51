/** Times a suite of 1,000 transactions on LiteSVM and on Lucid's emulator, alone and under `record`. */
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { reportTarget } from "./target.ts";

const path = (file: string): string => fileURLToPath(new URL(`../../../${file}`, import.meta.url));
const PRINT_PEAK =
  "--import=data:text/javascript,process.on('exit',()=>console.error('peak',process.resourceUsage().maxRSS))";
const COUNT = 1000;

/** Each is run in the package that has its libraries. */
const SUITES = {
  "token transfers on LiteSVM": {
    cwd: path("packages/ledger-solana"),
    source: `
      import * as kit from "@solana/kit";
      import * as spl from "@solana/spl-token";
      import { PublicKey } from "@solana/web3.js";
      import { FailedTransactionMetadata, LiteSVM } from "litesvm";
      const [svm, user] = [new LiteSVM().withNativeMints(), await kit.generateKeyPairSigner()];
      const owner = new PublicKey(user.address);
      const source = spl.getAssociatedTokenAddressSync(spl.NATIVE_MINT, owner);
      svm.airdrop(user.address, 10n ** 12n);
      async function send({ programId, keys, data }) {
        const accounts = keys.map((key) => ({ address: String(key.pubkey), role: 2 * key.isSigner + key.isWritable }));
        const message = kit.pipe(
          kit.createTransactionMessage({ version: 0 }),
          (each) => kit.setTransactionMessageFeePayerSigner(user, each),
          (each) => svm.setTransactionMessageLifetimeUsingLatestBlockhash(each),
          (each) => kit.appendTransactionMessageInstruction({ programAddress: String(programId), accounts, data }, each),
        );
        const answer = svm.sendTransaction(await kit.signTransactionMessageWithSigners(message));
        if (answer instanceof FailedTransactionMetadata) throw new Error(String(answer));
      }
      svm.airdrop(String(source), 10n ** 9n);
      await send(spl.createAssociatedTokenAccountInstruction(owner, source, owner, spl.NATIVE_MINT));
      for (let i = 1; i < ${COUNT}; i++) await send(spl.createTransferInstruction(source, source, owner, i));`,
  },
  "updates of the Aiken oracle on Lucid's emulator": {
    cwd: path("packages/utxo"),
    source: `
      import { Emulator, generateEmulatorAccountFromPrivateKey, Lucid } from "@lucid-evolution/lucid";
      import { AIKEN_SCRIPTS, openOracle } from "./src/oracle.ts";
      import { send } from "./src/pool/index.ts";
      const account = generateEmulatorAccountFromPrivateKey({ lovelace: 10n ** 12n });
      const lucid = await Lucid(new Emulator([account]), "Custom");
      lucid.selectWallet.fromPrivateKey(account.privateKey);
      const client = await openOracle(lucid, 1n, AIKEN_SCRIPTS);
      for (let i = 1; i < ${COUNT}; i++) await send(await client.publish(lucid, BigInt(i)));`,
  },
};

function timed(args: readonly string[], cwd: string) {
  const started = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: "utf8" });
  if (status !== 0) throw new Error(`The command failed: ${stderr}`);
  const megabytes = Math.round(Number(/^peak (\d+)$/m.exec(stderr)?.[1]) / 1024);
  return { seconds: (performance.now() - started) / 1000, megabytes, stdout };
}

for (const [name, { cwd, source }] of Object.entries(SUITES)) {
  const suite = ["--input-type=module", "--eval", source];
  const record = [PRINT_PEAK, path("dist/main.js"), "record", "--port", "0", "--json", "--"];
  const [alone, recorded] = [
    timed(suite, cwd),
    timed([...record, process.execPath, ...suite], cwd),
  ];
  const { functions }: { functions: { calls: number }[] } = JSON.parse(recorded.stdout);
  const calls = functions.reduce((sum, each) => sum + each.calls, 0);
  if (calls !== COUNT) throw new Error(`Of ${COUNT} ${name}, ${calls} were recorded.`);
  reportTarget(
    `1,000 ${name} take at most twice as long when they are recorded, in under 700 MB`,
    `${recorded.seconds.toFixed(1)} s against ${alone.seconds.toFixed(1)} s, ${recorded.megabytes} MB`,
    recorded.seconds <= 2 * alone.seconds && recorded.megabytes < 700,
  );
}
