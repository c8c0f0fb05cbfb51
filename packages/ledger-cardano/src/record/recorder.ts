/** `record` on Cardano: a Blockfrost API with Preprod's addresses and clock, and a funded wallet. */
import { coins, type Recorder, type RecorderOptions } from "@paradigms/shared-ledger";
import { serveLoopback } from "@paradigms/shared-ledger/server";
import { ADA } from "../coin.ts";
import { decodeTransaction } from "../decoded-transaction.ts";
import { PREPROD, slotAt } from "../genesis.ts";
import { blockfrostApi } from "../rpc/blockfrost.ts";
import { CardanoLedger } from "../vm/ledger.ts";
import { UNREADABLE } from "../vm/refusal.ts";
import { fundSeedWallet } from "../vm/seed-wallet.ts";
import { LedgerState } from "../vm/state.ts";
import { readBlueprints } from "./blueprints.ts";
import { callsOf, type Sent } from "./calls.ts";
import { Contracts } from "./contracts.ts";

/** That of Blockfrost's own server. */
const PORT = 3000;
/** Several, so that one can be collateral, and each large enough for a proposal's deposit. */
const WALLET = { outputs: 5, ada: 1_000_000 };

const UNNAMED =
  "A script that is in no blueprint is named by its size. Run `aiken build`, or name the blueprint with --program FILE.";
const ORDER =
  "A Cardano script's cost can change with random keys and with the clock, since those decide the order of its inputs. A baseline may need a tolerance.";

export async function openRecorder(options: RecorderOptions): Promise<Recorder> {
  const notes: string[] = [];
  const named = options.programs.filter((file) => /^[^=]*\.json$/.test(file));
  const validators = readBlueprints(options.root, named, notes);
  const slotNow = (): number => slotAt(Date.now() / 1000, PREPROD);
  const state = new LedgerState(PREPROD, slotNow());
  const ledger = new CardanoLedger(state);
  const phrase = fundSeedWallet(ledger, "the wallet", WALLET.outputs, coins(WALLET.ada, ADA));

  const sent: Sent[] = [];
  ledger.onReceipt((receipt, { raw }) => {
    if (receipt.error !== UNREADABLE) sent.push({ raw, tx: decodeTransaction(raw), receipt });
  });
  const api = blockfrostApi(ledger);
  const server = await serveLoopback((request) => {
    // A suite takes its validity intervals from the computer's clock.
    state.wait(Math.max(0, slotNow() - state.slot));
    return api(request);
  }, options.port ?? PORT);

  return {
    url: server.url,
    environment: { BLOCKFROST_URL: server.url, CARDANO_SEED_PHRASE: phrase },
    ifSilent:
      "On Cardano, tests that use Lucid's Emulator, Mesh's offline providers or `aiken check` run in their own process, which no endpoint sees. Give the tests a Blockfrost provider at BLOCKFROST_URL, on Preprod.",
    // Only now, since a script is paid to before any transaction shows its code.
    async finish() {
      const contracts = new Contracts(state, validators);
      const all = sent.splice(0);
      for (const { raw, tx, receipt } of all) contracts.see(raw, tx, receipt.accepted);
      for (const each of all) {
        const calls = await callsOf(ledger, contracts, each, options.breakdown);
        for (const call of calls) options.onCall(call);
      }
      const isOrdered = all.some(({ tx }) => tx.redeemers.length > 0 && tx.inputs.length > 1);
      return [...notes, ...(contracts.hasUnnamed ? [UNNAMED] : []), ...(isOrdered ? [ORDER] : [])];
    },
    close: () => server.close(),
  };
}
