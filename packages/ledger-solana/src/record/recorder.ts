/** `record` on Solana: the command gets an endpoint in place of a test validator. */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { coins, type Recorder, type RecorderOptions } from "@paradigms/shared-ledger";
import { PublicKey } from "@solana/web3.js";
import { SOL } from "../network.ts";
import { serveEndpoint } from "../rpc/endpoint.ts";
import { JsonRpc } from "../rpc/json-rpc.ts";
import { SolanaLedger } from "../vm/ledger.ts";
import { NO_ACCOUNT } from "../vm/svm.ts";
import { Analyst } from "./analyst.ts";
import { loadProject } from "./project.ts";

const USUAL_PORT = 8899;
/** As on the test validator: its first wallet's SOL, and the seconds for which a blockhash lasts. */
const [FUNDS, BLOCKHASH_LIFE] = [500_000_000n, 60];
const TICK_MS = 200;
/** The test validator starts without this mint, so suites create it. */
const TOKEN_2022_WRAPPED_SOL = new PublicKey("9pan9bMn5HatX4EJdBwg9VgCa7Uz5HL8N1m5D3NdXejP");

export async function startRecorder(options: RecorderOptions): Promise<Recorder> {
  const ledger = new SolanaLedger();
  const { svm, bank, wallets } = ledger;
  const now = (): number => Math.floor(Date.now() / 1000);
  svm.addWrappedSol();
  svm.install(TOKEN_2022_WRAPPED_SOL, NO_ACCOUNT);
  svm.clock.startAt(svm.slot(), now());
  bank.blockhashLife = BLOCKHASH_LIFE;
  const project = await loadProject(ledger, options);
  const wallet = project.wallet ?? wallets.keypairOf("provider");
  const walletFile = join(options.scratch, "wallet.json");
  writeFileSync(walletFile, JSON.stringify([...wallet.secretKey]), { mode: 0o600 });
  ledger.credit(wallet.publicKey, coins(FUNDS, SOL));
  svm.wait(0);

  const analyst = new Analyst(ledger, project, options.breakdown);
  const rpc = new JsonRpc(ledger, (outcome) => analyst.add(outcome));
  const { url, close } = await serveEndpoint(rpc, options.port ?? USUAL_PORT);
  // Tests sleep until a deadline passes, and reckon it from their own clock.
  const tick = (): unknown => now() > svm.now() && svm.wait(now() - svm.now());
  const timer = setInterval(() => rpc.inTurn(tick), TICK_MS).unref();
  return {
    environment: { ANCHOR_PROVIDER_URL: url, ANCHOR_WALLET: walletFile },
    url,
    ifSilent:
      "On Solana, the command must send to ANCHOR_PROVIDER_URL: tests that run LiteSVM or Bankrun in their own process are not seen.",
    finish: () =>
      rpc.inTurn(async () => {
        for await (const call of analyst.calls()) options.onCall(call);
        return [...project.notes, ...analyst.notes()];
      }),
    close() {
      clearInterval(timer);
      return close();
    },
  };
}
