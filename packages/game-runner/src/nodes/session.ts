/** A connection to a node, and the key that may pay on it. */

import { type Access, howToFund, openWallet, type Wallet } from "@paradigms/bench/keys";
import type { GameNode, Paradigm } from "@paradigms/shared-game";
import { formatCoins, InputError, type LedgerNode } from "@paradigms/shared-ledger";
import type { Deployment } from "./deployment-file.ts";

export class Session {
  readonly paradigm: Paradigm;
  readonly node: GameNode;
  readonly ledger: LedgerNode;
  readonly access: Access;

  private constructor(paradigm: Paradigm, node: GameNode, access: Access) {
    this.paradigm = paradigm;
    this.node = node;
    this.ledger = node.ledger;
    this.access = access;
  }

  /** With `pinned`, a node of any other network is refused before a key is read. */
  static async run<Result>(
    paradigm: Paradigm,
    access: Access & { readonly pinned?: Deployment["network"] },
    work: (session: Session) => Promise<Result>,
  ): Promise<Result> {
    const node = await (await paradigm.nodes()).connect(access.node);
    try {
      const [{ pinned }, { id, name }] = [access, node.ledger.network];
      if (pinned !== undefined && pinned.id !== id) {
        throw new InputError(
          `the deployment is on ${pinned.name} (${pinned.id}), but the node serves ${name} (${id}). ` +
            "Name a node of the right network with --rpc, or deploy again.",
        );
      }
      return await work(new Session(paradigm, node, access));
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
      if (
        !(fault instanceof InputError) ||
        !/insufficient ?funds|enough funds/i.test(fault.message)
      )
        throw fault;
      const balance = this.inCoins(await ledger.balance(address));
      const needs = /It needs .*/.exec(fault.message)?.[0];
      throw new InputError(
        [`the key in ${path} has ${balance}, which is too little.`, needs, remedy]
          .filter(Boolean)
          .join(" "),
      );
    });
  }

  inCoins(amount: bigint): string {
    return formatCoins(amount, this.paradigm.coin);
  }
}
