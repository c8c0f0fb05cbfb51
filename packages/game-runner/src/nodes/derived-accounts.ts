import type { Wallet } from "@paradigms/bench/keys";
import { deriveKey, InsufficientFundsError, sum } from "@paradigms/shared-ledger";
import type { Session } from "./session.ts";
import type { TransactionSender } from "./transaction-sender.ts";

/** A search for accounts with funds ends after this many empty ones in a row. */
const GAP = 4;

/**
 * Accounts that act for the owner of a key, are funded by it, and give back what is left. They are
 * numbered and not named, so any later run finds them, whatever it plays.
 */
export class DerivedAccounts {
  readonly #session: Session;
  readonly #owner: Wallet;
  readonly #sender: TransactionSender;

  constructor(session: Session, owner: Wallet, sender: TransactionSender) {
    this.#session = session;
    this.#owner = owner;
    this.#sender = sender;
  }

  async at(place: number): Promise<Wallet> {
    const key = await deriveKey(this.#owner.key, `player ${place}`);
    return { key, address: this.#session.ledger.addressOf(key) };
  }

  async canFund(amounts: readonly bigint[]): Promise<boolean> {
    return (await this.#session.ledger.balance(this.#owner.address)) >= (await this.#cost(amounts));
  }

  async requireFunds(amounts: readonly bigint[]): Promise<void> {
    if (await this.canFund(amounts)) return;
    const needed = this.#session.inCoins(await this.#cost(amounts));
    throw new InsufficientFundsError(`It needs ${needed}, of which all but the fees comes back.`);
  }

  /** Gives each account its amount, or sends nothing if the owner cannot pay for all. */
  async fund(amounts: readonly bigint[]): Promise<void> {
    await this.requireFunds(amounts);
    for (const [place, amount] of amounts.entries()) await this.pay(await this.at(place), amount);
  }

  async pay({ address }: Wallet, amount: bigint): Promise<void> {
    const { key } = this.#owner;
    const payment = await this.#session.ledger.pay(key, address, amount);
    await this.#sender.deliver("fund a player", payment, key);
  }

  /** Sweeps the first `count` accounts, and any after them that have funds. Returns how many paid. */
  async sweep(count: number): Promise<number> {
    const { ledger } = this.#session;
    const funded: Wallet[] = [];
    for (let place = 0, end = count + GAP; place < end; place++) {
      const member = await this.at(place);
      if ((await ledger.balance(member.address)) === 0n) continue;
      funded.push(member);
      end = Math.max(end, place + 1 + GAP);
    }
    let swept = 0;
    // The last goes first, so that a run that is cut off here leaves no gap.
    for (const { key } of funded.reverse()) {
      const payment = await ledger.sweep(key, this.#owner.address);
      if (payment === null) continue;
      await this.#sender.deliver("return a player's funds", payment, key);
      swept++;
    }
    return swept;
  }

  async #cost(amounts: readonly bigint[]): Promise<bigint> {
    return sum(amounts) + (await this.#session.ledger.allowance(amounts.length));
  }
}
