/** The ledger behind Solana's JSON-RPC methods. */
import { RpcFailure } from "@paradigms/shared-ledger/server";
import type { SolanaLedger } from "../vm/ledger.ts";
import { accountMethods } from "./account-methods.ts";
import { clusterMethods } from "./cluster-methods.ts";
import { History } from "./history.ts";
import type { Methods } from "./params.ts";
import { type SendHooks, transactionMethods } from "./transaction-methods.ts";

export class JsonRpc {
  readonly ledger: SolanaLedger;
  readonly history: History;
  readonly #methods: Methods;
  #last: Promise<unknown> = Promise.resolve();

  constructor(ledger: SolanaLedger, hooks: SendHooks = {}) {
    this.ledger = ledger;
    this.history = new History(ledger.svm);
    this.#methods = {
      ...accountMethods(ledger),
      ...clusterMethods(ledger),
      ...transactionMethods(ledger, this.history, hooks),
    };
  }

  /** Rejects with an `RpcFailure`, unless the fault is that of a fork's node. */
  readonly answer = (method: string, params: readonly unknown[] = []): Promise<unknown> =>
    this.inTurn(() => {
      if (!Object.hasOwn(this.#methods, method)) throw lacking(method);
      return this.#methods[method]?.(...params);
    });

  /** Clients send at the same time, and the ledger takes one thing after another. */
  inTurn<Result>(work: () => Result | Promise<Result>): Promise<Result> {
    const result = this.#last.then(work);
    this.#last = result.catch(() => {});
    return result;
  }
}

export function lacking(method: string): RpcFailure {
  return new RpcFailure(
    -32601,
    `Method not found: the embedded Solana ledger does not offer ${method}.`,
  );
}
