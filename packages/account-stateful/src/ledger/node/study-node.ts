import { deriveKey, type StudyNode } from "@paradigms/shared-ledger";
import { getBytes, hexlify } from "ethers";
import { Accounts } from "../accounts.ts";
import { EvmLedger } from "../evm-ledger.ts";
import { workbenchOf } from "../workbench.ts";
import { DevelopmentNode } from "./development-node.ts";
import { EthereumNode } from "./ethereum-node.ts";
import { keys } from "./keys.ts";

export const studyNode: StudyNode = {
  keys,
  connect: (address) => EthereumNode.connect(address),
  async workbench(address, key, onActivity) {
    const node = await DevelopmentNode.open(await EthereumNode.connect(address), key, onActivity);
    const accounts = new Accounts(hexlify(await deriveKey(key, "a study's wallets")));
    const fund = (name: string): Promise<void> =>
      node.fund(getBytes(accounts.account(name).key.privateKey));
    return workbenchOf(new EvmLedger(node, accounts, fund), onActivity);
  },
};
