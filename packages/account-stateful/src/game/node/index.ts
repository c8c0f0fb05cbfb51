import { EthereumNode } from "@paradigms/ledger-ethereum/remote/ethereum-node.ts";
import { keys } from "@paradigms/ledger-ethereum/remote/keys.ts";
import { type GameNodes, NotDeployedError, type Placement } from "@paradigms/shared-game";
import { InputError, type Key, type Send } from "@paradigms/shared-ledger";
import { getAddress } from "ethers";
import artifact from "../../../artifacts/game.json" with { type: "json" };
import { DeployedContract } from "./deployed-contract.ts";

/** Solc ends the constructor with INVALID, and starts the code that it returns with PUSH1 0x80. */
const RUNTIME_CODE = `0x${artifact.bytecode.slice(artifact.bytecode.indexOf("fe6080") + 2)}`;

export const nodes: GameNodes = {
  keys,
  async connect(address) {
    const node = await EthereumNode.connect(address);
    return {
      ledger: node,
      deploy: (key, send) => deploy(node, key, send),
      open: (placement) => open(node, placement),
    };
  },
};

async function deploy(node: EthereumNode, key: Key, send: Send): Promise<Placement> {
  const creation = { to: null, data: artifact.bytecode };
  const { id } = await send("create the contract", () => node.signEstimated(key, creation));
  const receipt = await node.receipt(id);
  if (!receipt?.contractAddress)
    throw new InputError(`the node has no receipt for ${id}. Try again.`);
  return {
    address: getAddress(receipt.contractAddress),
    block: String(Number(receipt.blockNumber)),
  };
}

async function open(node: EthereumNode, placement: Placement): Promise<DeployedContract> {
  const address = node.readAddress(placement.address ?? "");
  if (address === null || !/^\d{1,15}$/.test(placement.block ?? "")) {
    throw new InputError('"contract" needs the "address" and "block" that deploy wrote.');
  }
  const code = await node.ask("eth_getCode", address, "latest");
  if (code !== RUNTIME_CODE) {
    const found =
      code === "0x" ? "there is no contract at" : "another contract than the game is at";
    throw new NotDeployedError(`${found} ${address}`);
  }
  return new DeployedContract(node, address, Number(placement.block));
}
