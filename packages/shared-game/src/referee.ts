import type { Snapshot } from "@paradigms/shared-ledger";
import { coins, formatCoins, INSUFFICIENT_FUNDS } from "@paradigms/shared-ledger";
import type { Chain, FundJointly, GameId } from "./chain.ts";
import type { Action, Game, Player } from "./game.ts";
import type { Paradigm } from "./paradigm.ts";
import type { Observe, Receipt } from "./receipt.ts";
import { applyAction, type Environment, type Outcome } from "./rules.ts";

/** One action as the chain played it. */
export interface Turn {
  /** The transaction that was sent, in hex. */
  readonly raw: string;
  readonly receipt: Receipt;
  /** The game afterwards, read from the chain. */
  readonly game: Game | null;
  /** Each way in which the chain departs from the rules. Empty when it follows them. */
  readonly mismatches: readonly string[];
}

interface Table {
  readonly id: GameId | null;
  readonly byTheRules: Game | null;
}

interface Purse {
  readonly firstBalance: bigint;
  readonly fees: bigint;
  readonly deposited: bigint;
  readonly winningsByTheRules: bigint;
}

/** Fees, deposits and collateral together stay below this many coins on every chain. */
const RESERVE_COINS = 10;

/**
 * Sends actions on named games to a chain, plays them by the rules too, and compares the two.
 * The rules only ever judge: everything that a referee reports is read from the chain.
 */
export class Referee {
  readonly chain: Chain;
  readonly #paradigm: Paradigm;
  #tables = new Map<string, Table>();
  #purses = new Map<Player, Purse>();

  constructor(paradigm: Paradigm, chain: Chain) {
    this.#paradigm = paradigm;
    this.chain = chain;
  }

  async addPlayers(players: readonly Player[]): Promise<void> {
    const newcomers = [...new Set(players)].filter((player) => !this.#purses.has(player));
    await this.chain.addPlayers(newcomers);
    for (const player of newcomers) {
      const firstBalance = await this.chain.balance(player);
      this.#purses.set(player, { firstBalance, fees: 0n, deposited: 0n, winningsByTheRules: 0n });
    }
  }

  /** Null until a create under that name has succeeded. */
  idOf(name: string): GameId | null {
    return this.#tables.get(name)?.id ?? null;
  }

  async game(name: string): Promise<Game | null> {
    const id = this.idOf(name);
    return id === null ? null : this.chain.game(id);
  }

  /** The player's change of balance on the chain, with fees and deposits set aside. */
  async winnings(player: Player): Promise<bigint> {
    const { firstBalance, fees, deposited } = this.#purse(player);
    return (await this.chain.balance(player)) - firstBalance + fees + deposited;
  }

  /** What the player has locked beside stakes, and is due back. */
  deposited(player: Player): bigint {
    return this.#purse(player).deposited;
  }

  async play(name: string, action: Action | FundJointly, observe?: Observe): Promise<Turn> {
    const before = this.#tables.get(name) ?? { id: null, byTheRules: null };
    const creates = action.do === "create" || action.do === "fundJointly";
    const environment = { now: await this.chain.now(), stakes: this.#paradigm.stakes };
    const transaction = await this.chain.prepare(creates ? action : { ...action, game: before.id });
    const receipt = await this.chain.submit(transaction, observe);
    this.#book(receipt.payer, "fees", receipt.fee);
    for (const { account, amount } of receipt.deposits) this.#book(account, "deposited", amount);

    const outcome = (await this.#couldNotPay(receipt, action, before.byTheRules))
      ? { accepted: false as const, error: INSUFFICIENT_FUNDS }
      : judge(before.byTheRules, action, environment);
    const byTheRules = outcome.accepted ? outcome.game : before.byTheRules;
    const id = creates && receipt.accepted ? transaction.game : before.id;
    this.#tables.set(name, { id, byTheRules });
    for (const { player, amount } of outcome.accepted ? outcome.payments : []) {
      this.#book(player, "winningsByTheRules", amount);
    }

    const game = await this.game(name);
    const mismatches = [
      ...differ("verdict", receipt.error ?? "ok", outcome.accepted ? "ok" : outcome.error),
      ...differ("state", game, byTheRules),
      ...differ("result", receipt.result, outcome.accepted ? outcome.result : null),
      ...(await this.audit([action.by, ...playersOf(before.byTheRules), ...playersOf(game)])),
    ];
    return { raw: transaction.raw, receipt, game, mismatches };
  }

  /** Compares the winnings of some players, or of all, with what the rules owe them. */
  async audit(players: Iterable<Player> = this.#purses.keys()): Promise<string[]> {
    const { coin } = this.#paradigm;
    const mismatches: string[] = [];
    for (const player of new Set(players)) {
      const won = formatCoins(await this.winnings(player), coin);
      const owed = formatCoins(this.#purse(player).winningsByTheRules, coin);
      mismatches.push(...differ(`winnings of ${player}`, won, owed));
    }
    return mismatches;
  }

  async snapshot(): Promise<Snapshot> {
    const snapshot = await this.chain.snapshot();
    const [tables, purses] = [new Map(this.#tables), new Map(this.#purses)];
    return {
      restore: async () => {
        await snapshot.restore();
        [this.#tables, this.#purses] = [new Map(tables), new Map(purses)];
      },
    };
  }

  #purse(player: Player): Purse {
    const purse = this.#purses.get(player);
    if (purse === undefined) throw new Error(`"${player}" was never added as a player.`);
    return purse;
  }

  #book(player: Player, account: keyof Purse, amount: bigint): void {
    const purse = this.#purse(player);
    this.#purses.set(player, { ...purse, [account]: purse[account] + amount });
  }

  /** The rules know no balances, so a ledger may refuse a player who is really short of funds. */
  async #couldNotPay(
    receipt: Receipt,
    action: Action | FundJointly,
    game: Game | null,
  ): Promise<boolean> {
    if (receipt.error !== INSUFFICIENT_FUNDS) return false;
    const offered = "stake" in action ? action.stake : undefined;
    const price = offered ?? (action.do === "join" ? game?.stake : undefined) ?? 0n;
    const needed = price + coins(RESERVE_COINS, this.#paradigm.coin);
    const payers = action.do === "fundJointly" ? [action.by, action.opponent] : [action.by];
    for (const payer of payers) if ((await this.chain.balance(payer)) < needed) return true;
    return false;
  }
}

function judge(game: Game | null, action: Action | FundJointly, environment: Environment): Outcome {
  if (action.do !== "fundJointly") return applyAction(game, action, environment);
  const created = applyAction(null, { ...action, do: "create" }, environment);
  if (!created.accepted) return created;
  const joined = applyAction(created.game, { do: "join", by: action.opponent }, environment);
  if (!joined.accepted) return joined;
  return { ...joined, payments: [...created.payments, ...joined.payments] };
}

function playersOf(game: Game | null): Player[] {
  if (game === null) return [];
  return game.phase === "playing" ? [game.host, game.guest] : [game.host];
}

type Comparable = object | string | null;

function differ(what: string, onChain: Comparable, byTheRules: Comparable): string[] {
  const [actual, expected] = [show(onChain), show(byTheRules)];
  return actual === expected ? [] : [`${what}: the chain has ${actual}, the rules ${expected}`];
}

function show(value: Comparable): string {
  if (value === null) return "none";
  if (typeof value === "string") return value;
  const fields = Object.entries(value).map(([key, field]) => `${key} ${field}`);
  return `{ ${fields.sort().join(", ")} }`;
}
