import type { Accounts } from "@paradigms/ledger-ethereum/vm/accounts.ts";
import type { HardhatNode } from "@paradigms/ledger-ethereum/vm/hardhat-node.ts";
import type { EvmLedger } from "@paradigms/ledger-ethereum/vm/ledger.ts";
import type { TicTacToeClient } from "./client/index.ts";

/** A ledger and its node, the game on it, and the names of those who play there. */
export interface GameDeployment {
  readonly ledger: EvmLedger;
  readonly node: HardhatNode;
  readonly client: TicTacToeClient;
  readonly players: Accounts;
}
