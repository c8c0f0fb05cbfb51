import { keys } from "@paradigms/ledger-solana/remote/keys.ts";
import { readProgram, uploadProgram } from "@paradigms/ledger-solana/remote/programs.ts";
import { SolanaNode } from "@paradigms/ledger-solana/remote/solana-node.ts";
import { type GameNodes, NotDeployedError, type Placement } from "@paradigms/shared-game";
import { InputError } from "@paradigms/shared-ledger";
import { PublicKey } from "@solana/web3.js";
import programs from "../../../artifacts/programs.json" with { type: "json" };
import { DeployedProgram } from "./deployed-program.ts";

const CODE = Buffer.from(programs.tictactoe, "base64");

export const nodes: GameNodes = {
  keys,
  async connect(address) {
    const node = await SolanaNode.connect(address);
    return {
      ledger: node,
      deploy: async (key, send) => ({
        programId: String(await uploadProgram(node, key, CODE, send)),
      }),
      open: (placement) => open(node, placement),
    };
  },
};

async function open(node: SolanaNode, placement: Placement): Promise<DeployedProgram> {
  const address = node.readAddress(placement.programId ?? "");
  if (address === null) throw new InputError('"contract" needs the "programId" that deploy wrote.');
  const program = await readProgram(node, new PublicKey(address));
  if (program === null || !program.code.equals(CODE)) {
    const found =
      program === null ? "there is no program at" : "another program than the game is at";
    throw new NotDeployedError(`${found} ${address}`);
  }
  if (!program.isFinal) {
    throw new InputError(
      `whoever deployed ${address} can still replace it, and so take the stakes. Have them run deploy again, which makes it final.`,
    );
  }
  return new DeployedProgram(node, new PublicKey(address));
}
