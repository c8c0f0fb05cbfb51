import type { OutRef } from "@lucid-evolution/lucid";
import { CardanoNode } from "@paradigms/ledger-cardano/remote/cardano-node.ts";
import { keys } from "@paradigms/ledger-cardano/remote/keys.ts";
import type { GameNodes, Placement } from "@paradigms/shared-game";
import { InputError, type Key, type Send } from "@paradigms/shared-ledger";
import scripts from "../../../artifacts/scripts.json" with { type: "json" };
import { nameOf } from "../client/coins.ts";
import { contractOf } from "../client/contract.ts";
import { TicTacToeClient } from "../client/index.ts";
import { referencesAmong } from "../client/references.ts";
import { DeployedScripts } from "./deployed-scripts.ts";

const SCRIPTS = 3;

export const nodes: GameNodes = {
  keys,
  async connect(address) {
    const node = await CardanoNode.connect(address);
    return {
      ledger: node,
      deploy: (key, send) => deploy(node, key, send),
      open: (placement) => DeployedScripts.open(node, referencesIn(placement)),
    };
  },
};

/** The scripts are the same for everyone, so whoever published them first has paid for all. */
async function deploy(node: CardanoNode, key: Key, send: Send): Promise<Placement> {
  const contract = contractOf(scripts, node.lucid.config().network ?? "Custom");
  // The client's own search gives up quietly, which here would lock the deposit a second time.
  const outputs = await node.lucid.utxosAt(contract.token.address);
  let references: OutRef[] = [...referencesAmong(outputs, contract).values()];
  if (references.length < SCRIPTS) {
    const { id } = await send("publish the scripts", async () => {
      const client = await TicTacToeClient.connect(node.lucid, { references: [] });
      await node.actAs(key);
      return node.finish(key, client.publishScripts());
    });
    references = Array.from({ length: SCRIPTS }, (_, outputIndex) => ({ txHash: id, outputIndex }));
  }
  return { references: references.map(nameOf).sort().join(" ") };
}

function referencesIn({ references = "" }: Placement): OutRef[] {
  return references.split(" ").map((name) => {
    const [, txHash, index] = /^([0-9a-f]{64})#(\d{1,5})$/.exec(name) ?? [];
    if (txHash === undefined)
      throw new InputError('"contract" needs the "references" that deploy wrote.');
    return { txHash, outputIndex: Number(index) };
  });
}
