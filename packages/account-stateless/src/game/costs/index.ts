import { SOL } from "@paradigms/ledger-solana/network.ts";
import type { CostStudies, DesignChoice, Receipt } from "@paradigms/shared-game";
import { FIRST_MOVE } from "@paradigms/shared-game";
import { coins } from "@paradigms/shared-ledger";
import { ComputeBudgetProgram, Message, VersionedTransaction } from "@solana/web3.js";
import programs from "../../../artifacts/programs.json" with { type: "json" };
import { compileDraft } from "../client/drafter.ts";
import { SolanaChain } from "../solana-chain.ts";
import { deploy } from "./deployment.ts";

/** In micro-lamports a unit. Any price would do but the default, 0, at which a limit is free. */
const PRIORITY_FEE = 10_000n;

export async function costStudies(): Promise<CostStudies> {
  const chain = new SolanaChain();
  await chain.addPlayers(["deployer", "host", "guest"]);
  const program = Buffer.from(programs.tictactoe, "base64");
  const deployment = (await deploy(chain, "deployer", "program", program)).map(accepted);
  return { deployment, designChoices: [await computeLimit(chain)] };
}

async function computeLimit(chain: SolanaChain): Promise<DesignChoice> {
  const host = chain.wallets.keyOf("host");
  const opponent = chain.wallets.keyOf("guest");
  const terms = { stake: coins(5, SOL), timeLimit: 600, nonce: 0n, opponent };
  const funding = chain.client.draftJointFunding(host, terms);
  accepted(await chain.send(funding));

  const move = await chain.client.draftMove(host, funding.game, FIRST_MOVE.row, FIRST_MOVE.col);
  const recentBlockhash = chain.blockhash();
  const price = ComputeBudgetProgram.setComputeUnitPrice({ microLamports: PRIORITY_FEE });
  const instructions = [price, ...move.instructions];
  const unlimited = Message.compile({ payerKey: host, instructions, recentBlockhash });

  const start = await chain.snapshot();
  const measure = async (transaction: VersionedTransaction): Promise<Receipt[]> => {
    await start.restore();
    const raw = chain.sign(transaction);
    return [accepted(await chain.submit({ raw }, { access: true }))];
  };
  return {
    name: "Compute limit",
    measuredOn: "one ordinary move",
    profile: { priorityFee: String(PRIORITY_FEE) },
    options: [
      {
        label: "a tight limit",
        chosen: true,
        receipts: await measure(compileDraft(move, recentBlockhash, PRIORITY_FEE)),
      },
      {
        label: "the default limit",
        chosen: false,
        receipts: await measure(new VersionedTransaction(unlimited)),
      },
    ],
  };
}

function accepted(receipt: Receipt): Receipt {
  if (receipt.accepted) return receipt;
  throw new Error(`LiteSVM refused a transaction of the cost study: ${receipt.error}.`);
}
