/** `record` on Cardano: a Blockfrost API with Preprod's addresses and clock, and a hook for emulators. */
import { randomUUID } from "node:crypto";
import { coins, type Recorder, type RecorderOptions } from "@paradigms/shared-ledger";
import { openSpool, serveLoopback } from "@paradigms/shared-ledger/server";
import { ADA } from "../coin.ts";
import { decodeTransaction } from "../decoded-transaction.ts";
import { PREPROD, slotAt } from "../genesis.ts";
import { blockfrostApi } from "../rpc/blockfrost.ts";
import { CardanoLedger } from "../vm/ledger.ts";
import { UNREADABLE } from "../vm/refusal.ts";
import { fundSeedWallet } from "../vm/seed-wallet.ts";
import { LedgerState } from "../vm/state.ts";
import { captureBlueprints, namedBlueprints } from "./blueprints.ts";
import { type CardanoExecution, ENDPOINT } from "./execution.ts";
import { hook } from "./hook.ts";

/** That of Blockfrost's own server. */
const PORT = 3000;
/** Several, so that one can be collateral, and each large enough for a proposal's deposit. */
const WALLET = { outputs: 5, ada: 1_000_000 };

export async function openRecorder(options: RecorderOptions): Promise<Recorder> {
  const { capture, root } = options;
  const named = namedBlueprints(root, options.programs);
  const slotNow = (): number => slotAt(Date.now() / 1000, PREPROD);
  const state = new LedgerState(PREPROD, slotNow());
  const ledger = new CardanoLedger(state);
  const phrase = fundSeedWallet(ledger, "the wallet", WALLET.outputs, coins(WALLET.ada, ADA));

  const id = randomUUID();
  let sent = 0;
  ledger.onReceipt(({ error }, { raw }) => {
    if (error === UNREADABLE) return capture.unseen("bytes that are no Cardano transaction");
    const { inputs, referenceInputs, collateral } = decodeTransaction(raw);
    const outputs = state.entries([...inputs, ...referenceInputs, ...collateral]);
    sent++;
    capture.execution({
      ...{ runner: ENDPOINT, ledger: id, transaction: raw, result: { error } },
      ...{ outputs: outputs.map(({ cbor }) => cbor), slot: state.slot, slots: PREPROD.slots },
    } satisfies CardanoExecution);
  });
  const api = blockfrostApi(ledger);
  let ticked = state.slot;
  const server = await serveLoopback((request) => {
    // A suite takes its validity intervals from the computer's clock, so the ledger's runs with it.
    const seconds = Math.max(0, slotNow() - ticked);
    ticked += seconds;
    state.wait(seconds);
    return api(request);
  }, options.port ?? PORT);
  const spool = openSpool(options.scratch, hook);

  return {
    url: server.url,
    environment: { BLOCKFROST_URL: server.url, CARDANO_SEED_PHRASE: phrase },
    preloads: [spool.preload],
    ifSilent:
      "On Cardano, tests must submit to Lucid's or Blaze's emulator, or to the Blockfrost API at BLOCKFROST_URL, on Preprod. `aiken check` and Mesh's offline providers submit nothing, and are not seen.",
    async finish() {
      if (sent + (await spool.drainTo(capture)) > 0) captureBlueprints(root, named, capture);
    },
    close: () => server.close(),
  };
}
