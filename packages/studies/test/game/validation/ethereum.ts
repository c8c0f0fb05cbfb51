/** Checks a block whose transactions come with the values that they wrote, as EIP-7928 has it. */

import { parseStateKey } from "@paradigms/ledger-ethereum/blocks/access.ts";
import type { EvmNode } from "@paradigms/ledger-ethereum/vm/evm-node.ts";
import type { EvmLedger } from "@paradigms/ledger-ethereum/vm/ledger.ts";
import { toQuantity } from "ethers";
import type { BlockChecker, FinishedBlock } from "./finished-block.ts";

export function blockChecker(ledger: EvmLedger<EvmNode>, block: FinishedBlock): BlockChecker {
  return {
    async check(place) {
      const before = await ledger.snapshot();
      // The list does not say who read what, so a transaction is given every earlier write.
      const values = new Map(block.slice(0, place).flatMap(({ writes }) => Object.entries(writes)));
      for (const [key, value] of values) await write(ledger.node, key, value);
      const { error, units, access } = await ledger.submit(
        { raw: block[place]?.raw ?? "" },
        { access: true },
      );
      const keys = access?.writes ?? [];
      const written = await ledger.read(keys);
      await before.restore();
      return {
        error,
        units,
        writes: Object.fromEntries(keys.map((key, at) => [key, written[at] ?? ""])),
      };
    },
    // Each transaction's writes are compared with the list, and nothing else ties them together.
    faultsOfOrder: () => [],
  };
}

function write(node: EvmNode, key: string, value: string): Promise<unknown> {
  const { address, part } = parseStateKey(key);
  if (part === "balance") return node.request("hardhat_setBalance", address, value);
  if (part === "nonce") return node.request("hardhat_setNonce", address, value);
  if (part === "code") return node.request("hardhat_setCode", address, value);
  return node.request("hardhat_setStorageAt", address, toQuantity(part), value);
}
