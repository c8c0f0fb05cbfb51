/** `record` on Solana: an endpoint in place of a test validator, and a hook for VMs inside the tests. */
import { randomUUID } from "node:crypto";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { coins, type Recorder, type RecorderOptions, scaled } from "@paradigms/shared-ledger";
import { openSpool } from "@paradigms/shared-ledger/server";
import { PublicKey } from "@solana/web3.js";
import { SOL } from "../network.ts";
import { serveEndpoint } from "../rpc/endpoint.ts";
import { JsonRpc } from "../rpc/json-rpc.ts";
import { accountBefore, type Processed } from "../vm/bank.ts";
import { SolanaLedger } from "../vm/ledger.ts";
import { NO_ACCOUNT, type Svm } from "../vm/svm.ts";
import {
  ENDPOINT,
  readNow,
  type SolanaExecution,
  type StateReader,
  stateReader,
} from "./execution.ts";
import { hook } from "./hook.ts";
import { Project } from "./project.ts";

const USUAL_PORT = 8899;
/** As on the test validator: its first wallet's SOL, and the seconds for which a blockhash lasts. */
const [FUNDS, BLOCKHASH_LIFE] = [500_000_000n, 60];
const TICK_MS = 200;
/** The test validator starts without this mint, so suites create it. */
const TOKEN_2022_WRAPPED_SOL = new PublicKey("9pan9bMn5HatX4EJdBwg9VgCa7Uz5HL8N1m5D3NdXejP");

export async function startRecorder(options: RecorderOptions): Promise<Recorder> {
  const { capture } = options;
  const ledger = new SolanaLedger();
  const { svm, bank, wallets } = ledger;
  const now = (): number => Math.floor(Date.now() / 1000);
  svm.setRent(scaled(options.profile, "rentPerByte"));
  svm.addWrappedSol();
  svm.install(TOKEN_2022_WRAPPED_SOL, NO_ACCOUNT);
  svm.clock.startAt(svm.slot(), now());
  bank.blockhashLife = BLOCKHASH_LIFE;
  const project = new Project(options);
  const wallet = (await project.loadInto(ledger)) ?? wallets.keypairOf("provider");
  const walletFile = join(options.scratch, "wallet.json");
  writeFileSync(walletFile, JSON.stringify([...wallet.secretKey]), { mode: 0o600 });
  ledger.credit(wallet.publicKey, coins(FUNDS, SOL));
  svm.wait(0);

  const [id, read] = [randomUUID(), stateReader()];
  let [sent, ticked, lastSent] = [0, svm.now(), 0];
  const rpc = new JsonRpc(ledger, {
    onSent({ execution }) {
      [sent, lastSent] = [sent + 1, svm.now()];
      if (execution.transaction)
        capture.execution({ ledger: id, ...captured(execution, svm, read) });
      else capture.unseen(`a transaction that was rejected with ${execution.error}`);
    },
    // A validator takes 400 ms for each transaction, so suites count on the clock having moved.
    retries({ execution: { raw, logs } }) {
      if (logs.length === 0 || svm.now() > lastSent || ticked > now()) return false;
      const succeedsLater = (): boolean => {
        svm.wait(1);
        return bank.execute(raw).error === null;
      };
      if (!svm.tentatively(succeedsLater)) return false;
      svm.wait(1);
      ticked++;
      return true;
    },
  });
  const spool = openSpool(options.scratch, hook, stateReader, readNow);
  const { url, close } = await serveEndpoint(rpc, options.port ?? USUAL_PORT);
  // Tests sleep until a deadline passes, so the ledger's clock runs with the computer's.
  const tick = (): void => {
    const seconds = Math.max(0, now() - ticked);
    ticked += seconds;
    if (seconds > 0) svm.wait(seconds);
  };
  const timer = setInterval(() => rpc.inTurn(tick), TICK_MS).unref();
  return {
    environment: { ANCHOR_PROVIDER_URL: url, ANCHOR_WALLET: walletFile },
    preloads: [spool.preload],
    url,
    ifSilent: [
      "On Solana, tests must use LiteSVM or bankrun from JavaScript, or send to ANCHOR_PROVIDER_URL. Tests in Rust are not seen, and `anchor test` needs --skip-local-validator --skip-deploy.",
      ...project.notes,
    ].join(" "),
    finish: () =>
      rpc.inTurn(async () => {
        if (sent + (await spool.drainTo(capture)) > 0) project.describeTo(capture, sent > 0);
      }),
    close() {
      clearInterval(timer);
      return close();
    },
  };
}

/** The ledger must be as the transaction left it. */
function captured(
  processed: Processed,
  svm: Svm,
  read: StateReader,
): Omit<SolanaExecution, "ledger"> {
  const { raw, error, logs } = processed;
  const accounts = readNow(read(raw), (address) => {
    const account = accountBefore(processed, svm, new PublicKey(address));
    return { ...account, owner: account.owner.toBytes() };
  });
  const transaction = raw.toString("base64");
  return { runner: ENDPOINT, transaction, accounts, result: { error, logs } };
}
