import { ADA } from "@paradigms/ledger-cardano/coin.ts";
import { type CostStudies, playQuickestWin, type Receipt } from "@paradigms/shared-game";
import { coins } from "@paradigms/shared-ledger";
import { CardanoChain } from "./chain.ts";
import { LocalNode } from "./node.ts";

export async function costStudies(): Promise<CostStudies> {
  const chain = new CardanoChain(await LocalNode.start());
  await chain.addPlayers(["host", "guest"]);
  const unplayed = await chain.snapshot();
  const carried = await quickestWin(chain);
  await unplayed.restore();
  const deployment = await chain.publishScripts();
  return {
    deployment: [deployment],
    designChoices: [
      {
        name: "Where the scripts are",
        measuredOn: "the quickest win",
        options: [
          { label: "reference scripts", chosen: true, receipts: await quickestWin(chain) },
          { label: "scripts in each transaction", chosen: false, receipts: carried },
        ],
      },
    ],
  };
}

async function quickestWin(chain: CardanoChain): Promise<Receipt[]> {
  const terms = { stake: coins(5, ADA), timeLimit: 600 };
  const receipts = await playQuickestWin(chain, terms, { access: true });
  const refused = receipts.find(({ accepted }) => !accepted);
  if (refused) throw new Error(`The ledger refused the game to be measured: ${refused.error}`);
  return receipts;
}
