/** A connection to a node, and the key that may pay on it. */

import { howToFund, type NodeCredentials, openWallet, type Wallet } from "@paradigms/bench/keys";
import type { GameNode, Paradigm } from "@paradigms/shared-game";
import {
  formatCoins,
  InputError,
  InsufficientFundsError,
  type LedgerNode,
} from "@paradigms/shared-ledger";
import type { Deployment } from "./deployment-file.ts";

export class Session {
  readonly paradigm: Paradigm;
  readonly node: GameNode;
  readonly ledger: LedgerNode;
  readonly access: NodeCredentials;
  /** What records are filed under. A deployment's id is the same whichever node serves it. */
  readonly networkId: string;

  private constructor(
    paradigm: Paradigm,
    node: GameNode,
    access: NodeCredentials,
    networkId: string,
  ) {
    this.networkId = networkId;
    this.paradigm = paradigm;
    this.node = node;
    this.ledger = node.ledger;
    this.access = access;
  }

  /** With `pinned`, a node of any other network is refused before a key is read. */
  static async run<Result>(
    paradigm: Paradigm,
    access: NodeCredentials & { readonly pinned?: Deployment["network"] },
    work: (session: Session) => Promise<Result>,
  ): Promise<Result> {
    const node = await (await paradigm.nodes()).connect(access.node);
    try {
      const [{ pinned }, { id, name }] = [access, node.ledger.network];
      if (pinned !== undefined && !mayBeSame(pinned.id, id)) {
        throw new InputError(
          `the deployment is on ${pinned.name} (${pinned.id}), but the node serves ${name} (${id}). ` +
            "Name a node of the right network with --rpc, or deploy again.",
        );
      }
      return await work(new Session(paradigm, node, access, pinned?.id ?? id));
    } finally {
      node.ledger.close();
    }
  }

  /** Runs `work` with the key in a file. Where that runs out of funds, it says which address to fund. */
  async withKey<Result>(path: string, work: (wallet: Wallet) => Promise<Result>): Promise<Result> {
    const { ledger, access } = this;
    const { keys } = await this.paradigm.nodes();
    const { key, address } = await openWallet(ledger, keys, access, path);
    const remedy = howToFund(address, ledger);
    return work({ key, address }).catch(async (fault) => {
      if (!(fault instanceof InsufficientFundsError)) throw fault;
      const balance = this.inCoins(await ledger.balance(address));
      throw new InputError(
        [`the key in ${path} has ${balance}, which is too little.`, fault.needs, remedy]
          .filter(Boolean)
          .join(" "),
      );
    });
  }

  inCoins(amount: bigint): string {
    return formatCoins(amount, this.paradigm.coin);
  }
}

/** A node that has pruned its history gives an id without the genesis hash after the colon. */
function mayBeSame(a: string, b: string): boolean {
  return `${a}:`.startsWith(`${b}:`) || `${b}:`.startsWith(`${a}:`);
}
