import { Lucid } from "@lucid-evolution/lucid";
import { providerOf } from "../src/rpc/provider.ts";
import { lovelaceOf } from "../src/utxos.ts";
import { CardanoLedger } from "../src/vm/ledger.ts";
import { entryOf } from "../src/vm/utxo-set.ts";

/** BIP-39's first two test vectors. */
export const SEEDS = [
  `${"abandon ".repeat(11)}about`,
  "legal winner thank year wave sausage worth useful legal winner thank yellow",
];

/** Scalus behind a provider, and two wallets with base addresses, as people have. */
export async function twoWallets(lovelace = 100_000_000n) {
  const ledger = new CardanoLedger();
  const [host, guest] = await Promise.all(
    SEEDS.map(async (seed, outputIndex) => {
      const lucid = await Lucid(providerOf(ledger), "Mainnet");
      lucid.selectWallet.fromSeed(seed);
      const address = await lucid.wallet().address();
      const assets = { lovelace };
      ledger.utxos.add(entryOf({ txHash: "11".repeat(32), outputIndex, address, assets }));
      return { lucid, address, balance: () => lovelaceOf(ledger.utxos.at(address)) };
    }),
  );
  return { ledger: ledger.state, host, guest };
}
