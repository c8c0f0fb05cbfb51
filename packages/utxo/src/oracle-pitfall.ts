/** What an oracle risks when only the publisher's signature guards its token. */
import { Data, type LucidEvolution, type TxBuilder } from "@lucid-evolution/lucid";
import { openHarness } from "@paradigms/ledger-cardano/harness.ts";
import type { Build, Pitfall, PitfallRun, PitfallStep } from "@paradigms/shared-game";
import weakened from "../artifacts/oracle-weakened.json" with { type: "json" };
import { openOracle } from "./oracle.ts";

const [REAL_PRICE, FORGED_PRICE] = [600n, 1n];

export const forgedOraclePrice: Pitfall = {
  name: "forged-oracle-price",
  title: "An oracle with a second token",
  summary:
    "A reader trusts any output that holds the oracle's token. If an honest publisher mints a spare one by mistake, whoever receives it can attach any price. `oneToken` makes sure that the token is minted once and never leaves the script.",
  elsewhere:
    "On Ethereum and Solana the price has a fixed place, a storage slot or an account's address, so no token has to mark it.",
  changes: weakened.changes,
  run,
};

async function run(build: Build): Promise<PitfallRun> {
  const harness = await openHarness(() => {});
  const { wallet } = harness.tools;
  const [publisher, attacker] = [await wallet("publisher"), await wallet("attacker")];
  const addressOf = (who: LucidEvolution) => who.wallet().address();
  const scripts = build === "real" ? undefined : weakened.scripts;
  const client = await openOracle(publisher, REAL_PRICE, scripts);

  const steps: PitfallStep[] = [];
  async function step(description: string, transaction: TxBuilder): Promise<void> {
    const builds = [async () => ({ transaction })];
    for (const signed of await harness.signTogether(builds, { chained: false })) {
      steps.push({ description, error: (await harness.ledger.submit(signed)).error });
    }
  }

  const [own, token] = [await addressOf(attacker), { [client.token]: 1n }];
  await step(
    `With the price at ${REAL_PRICE}, the publisher mints a spare token, which goes out with a payment to the attacker`,
    publisher
      .newTx()
      .mintAssets(token, Data.void())
      .attach.Script(client.oracle)
      .pay.ToAddress(own, token)
      .addSigner(await addressOf(publisher)),
  );
  const hasToken = (await attacker.utxosAtWithUnit(own, client.token)).length > 0;
  const datum = { kind: "inline", value: Data.to(FORGED_PRICE) } as const;
  await step(
    `The attacker puts a price of ${FORGED_PRICE} in an output of their own, with the token if they have it`,
    attacker.newTx().pay.ToAddressWithData(own, datum, hasToken ? token : {}),
  );
  const forged = (await attacker.utxosAt(own)).find((utxo) => utxo.datum === datum.value);
  if (forged === undefined) throw new Error("The attacker's output is missing.");
  await step(
    "The attacker shows that output to the reader",
    client.check(attacker, forged, FORGED_PRICE),
  );

  await harness.close?.();
  const harm = `The reader accepted a price of ${FORGED_PRICE} while the real one was ${REAL_PRICE}.`;
  return { steps, money: [], harm: steps.at(-1)?.error === null ? harm : null };
}
