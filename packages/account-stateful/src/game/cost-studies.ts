import { ETHER } from "@paradigms/ledger-ethereum/coin.ts";
import {
  type ChainOptions,
  type CostStudies,
  playQuickestWin,
  QUICKEST_WIN,
  type Receipt,
} from "@paradigms/shared-game";
import { coins } from "@paradigms/shared-ledger";
import singleGame from "../../artifacts/single-game.json" with { type: "json" };
import { deploy } from "./lab-contract.ts";
import { type LocalChain, startChain } from "./local-chain.ts";

const TERMS = { stake: coins(5, ETHER), timeLimit: 600 };

export async function costStudies(start?: ChainOptions): Promise<CostStudies> {
  const chain = await startChain(start);
  try {
    await chain.addPlayers(["host", "guest"]);
    const options = [
      {
        label: "one contract for all games",
        chosen: true,
        receipts: await playQuickestWin(chain, TERMS),
      },
      { label: "a contract for each game", chosen: false, receipts: await inItsOwn(chain) },
    ];
    const refused = options.flatMap(({ receipts }) => receipts).find(({ accepted }) => !accepted);
    if (refused) throw new Error(`A transaction of the cost study failed with ${refused.error}.`);
    return {
      deployment: [chain.deployment],
      designChoices: [{ name: "Where a game lives", measuredOn: "the quickest win", options }],
    };
  } finally {
    await chain.close();
  }
}

async function inItsOwn(chain: LocalChain): Promise<Receipt[]> {
  const args = [TERMS.timeLimit, chain.players.address("guest")];
  const game = await deploy(chain, "host", singleGame, { args, value: TERMS.stake });
  const receipts = [game.deployment, await chain.send("guest", game.call("join", [], TERMS.stake))];
  for (const { by, row, col } of QUICKEST_WIN) {
    receipts.push(await chain.send(by, game.call("move", [row, col])));
  }
  return receipts;
}
