import type { Paradigm, Receipt } from "@paradigms/shared-game";
import {
  coinPriceIn,
  defaultProfile,
  inDollars,
  measured,
  type Profile,
  sum,
} from "@paradigms/shared-ledger";
import type { Cost, Money } from "./report.ts";

/**
 * Turns receipts into costs under a profile. An amount is the one that the chain charged, unless
 * the profile changes what the network's formula gives for it.
 */
export class PriceList {
  readonly #paradigm: Paradigm;
  readonly #profile: Profile;
  readonly #charged: Profile;
  /** Whether any amount so far came from the formula. */
  repriced = false;

  /** `fixed` holds the values that the receipts were charged at in place of the defaults. */
  constructor(paradigm: Paradigm, profile: Profile, fixed: Profile = {}) {
    this.#paradigm = paradigm;
    this.#profile = { ...profile, ...fixed };
    this.#charged = { ...defaultProfile(paradigm.network), ...fixed };
  }

  cost(name: string, receipts: readonly Receipt[]): Cost {
    const { network, unitLabels } = this.#paradigm;
    const included = receipts.filter((receipt) => receipt.included);
    const fee = sum(included.map((receipt) => this.#fee(receipt)));
    const base = sum(included.map((receipt) => network.fee(receipt, this.#profile).base));
    const deposits = included.map((receipt) => this.#deposit(receipt));
    const total = (amount: (receipt: Receipt) => number): number =>
      receipts.reduce((subtotal, receipt) => subtotal + amount(receipt), 0);
    const units = Object.keys(unitLabels).map((unit) => [
      unit,
      total((each) => measured(each.units, unit)),
    ]);
    return {
      name,
      transactions: receipts.length,
      units: Object.fromEntries(units),
      ...forksOf(included),
      bytes: total(({ bytes }) => bytes),
      ...this.money(fee),
      baseFee: String(base),
      contractFee: String(fee - base),
      depositLocked: String(sum(deposits.filter((amount) => amount > 0n))),
      depositReturned: String(-sum(deposits.filter((amount) => amount < 0n))),
    };
  }

  money(fee: bigint): Money {
    const usd = inDollars(fee, this.#paradigm.coin, coinPriceIn(this.#profile));
    return { fee: String(fee), usd };
  }

  #fee(receipt: Receipt): bigint {
    return this.#reprice(receipt.fee, (profile) => {
      const { base, contract } = this.#paradigm.network.fee(receipt, profile);
      return base + contract;
    });
  }

  #deposit(receipt: Receipt): bigint {
    const charged = sum(receipt.deposits.map(({ amount }) => amount));
    return this.#reprice(charged, (profile) => this.#paradigm.network.deposit(receipt, profile));
  }

  #reprice(charged: bigint, formula: (profile: Profile) => bigint): bigint {
    const amount = formula(this.#profile);
    if (amount === formula(this.#charged)) return charged;
    this.repriced = true;
    return amount;
  }
}

function forksOf(receipts: readonly Receipt[]): Pick<Cost, "gasByFork"> {
  const gas: Record<string, number> = {};
  for (const { forks = {} } of receipts) {
    for (const [name, { units }] of Object.entries(forks))
      gas[name] = (gas[name] ?? 0) + measured(units, "gas");
  }
  return Object.keys(gas).length > 0 ? { gasByFork: gas } : {};
}
