import { deriveKey, type StudyNode } from "@paradigms/shared-ledger";
import { getBytes, hexlify } from "ethers";
import { harnessOf } from "../harness.ts";
import { Accounts } from "../vm/accounts.ts";
import { EvmLedger } from "../vm/ledger.ts";
import { DevelopmentNode } from "./development-node.ts";
import { EthereumNode } from "./ethereum-node.ts";
import { keys } from "./keys.ts";

export const studyNode: StudyNode = {
  keys,
  connect: (address) => EthereumNode.connect(address),
  async harness(address, key, onActivity, options) {
    const node = await DevelopmentNode.open(await EthereumNode.connect(address), key, onActivity);
    const accounts = new Accounts(hexlify(await deriveKey(key, "a study's wallets")));
    const fund = (name: string): Promise<void> =>
      node.fund(getBytes(accounts.account(name).key.privateKey));
    return harnessOf(new EvmLedger(node, accounts, fund, options?.hardfork), onActivity, options);
  },
};
