import { Lucid, type LucidEvolution, type TxBuilder, type UTxO } from "@lucid-evolution/lucid";
import { outputKey } from "@paradigms/ledger-cardano/blocks/access.ts";
import { providerOf } from "@paradigms/ledger-cardano/rpc/provider.ts";
import {
  type Account,
  type Accounts,
  NETWORK,
  sign,
} from "@paradigms/ledger-cardano/vm/accounts.ts";
import { CardanoLedger } from "@paradigms/ledger-cardano/vm/ledger.ts";
import compiled from "../../artifacts/scripts.json" with { type: "json" };
import { COLLATERAL, TicTacToeClient } from "./client/client.ts";
import { type Contract, contractOf, type Scripts } from "./client/contract.ts";
import { Counter } from "./counter.ts";
import { lenient } from "./evaluator.ts";

/** A ledger, its accounts, and Lucid and the client connected to it. */
export class LocalNode {
  readonly ledger: CardanoLedger;
  readonly lucid: LucidEvolution;
  readonly contract: Contract;
  readonly counter: Counter;
  readonly accounts: Accounts;
  readonly #scripts: Scripts;
  #client: TicTacToeClient;

  private constructor(
    ledger: CardanoLedger,
    lucid: LucidEvolution,
    scripts: Scripts,
    client: TicTacToeClient,
  ) {
    this.ledger = ledger;
    this.accounts = ledger.accounts;
    this.lucid = lucid;
    this.contract = contractOf(scripts, NETWORK);
    this.counter = new Counter(ledger.utxos);
    for (const [name, { hash }] of Object.entries(this.contract)) {
      ledger.names.label(hash, `the ${name} script`);
    }
    this.#scripts = scripts;
    this.#client = client;
  }

  static async start(scripts: Scripts = compiled): Promise<LocalNode> {
    const ledger = new CardanoLedger();
    const lucid = await Lucid(providerOf(ledger), NETWORK);
    return new LocalNode(ledger, lucid, scripts, await connect(ledger, lucid, scripts));
  }

  get client(): TicTacToeClient {
    return this.#client;
  }

  async reconnect(): Promise<void> {
    this.#client = await connect(this.ledger, this.lucid, this.#scripts);
  }

  /** Makes `account` the one that Lucid builds for. */
  actAs({ address }: Account, coins: UTxO[] = this.ledger.utxos.at(address)): void {
    this.lucid.selectWallet.fromAddress(address, coins);
    // At their real worth, even where `coins` overstates it.
    const collateral = coins.flatMap((coin) => this.ledger.utxos.known(outputKey(coin)) ?? []);
    this.lucid.wallet().getCollateral = async () => collateral;
  }

  /** Balances and signs, whatever the scripts will say. */
  async finish(tx: TxBuilder, signers: readonly Account[], evaluator = lenient()): Promise<string> {
    const completed = await tx.complete({ setCollateral: COLLATERAL, evaluator });
    const unsigned = completed.toTransaction();
    const raw = sign(unsigned, signers);
    unsigned.free();
    return raw;
  }
}

/** With no slack, a transaction is valid for one slot, and deadlines are exact to the second. */
function connect(
  ledger: CardanoLedger,
  lucid: LucidEvolution,
  scripts: Scripts,
): Promise<TicTacToeClient> {
  return TicTacToeClient.connect(lucid, { scripts, slack: 0, now: () => ledger.state.now() });
}
