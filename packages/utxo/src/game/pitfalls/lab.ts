import { ADA } from "@paradigms/ledger-cardano/coin.ts";
import {
  type GameId,
  type PitfallRun,
  type PitfallStep,
  type Player,
  type Request,
  rowAndCol,
  type Transaction,
} from "@paradigms/shared-game";
import { coins, formatCoins, STARTING_COINS } from "@paradigms/shared-ledger";
import { CardanoChain } from "../chain.ts";
import type { Scripts } from "../client/contract.ts";
import { LocalNode } from "../node.ts";
import { type Draft, draftOf, signDraft } from "./draft.ts";

export const TERMS = { stake: coins(100, ADA), timeLimit: 600 };
const PLAYERS = ["attacker", "victim"];

export function inAda(lovelace: bigint): string {
  return formatCoins(lovelace, ADA);
}

/** A new chain with one build of the scripts, which notes down a story as it is played. */
export class Lab {
  readonly chain: CardanoChain;
  readonly #steps: PitfallStep[] = [];
  readonly #fees = new Map<Player, bigint>();

  private constructor(chain: CardanoChain) {
    this.chain = chain;
  }

  static async start(scripts?: Scripts): Promise<Lab> {
    const chain = await CardanoChain.start({}, await LocalNode.start(scripts));
    await chain.addPlayers(PLAYERS);
    return new Lab(chain);
  }

  /** The attacker hosts, the victim joins, and they mark the cells in turn. */
  async play(description: string, cells: readonly number[] = []): Promise<GameId> {
    const create = await this.chain.prepare({ do: "create", by: "attacker", ...TERMS });
    const { game } = create;
    const moves = cells.map(
      (cell, turn): Request => ({
        do: "move",
        by: turn % 2 ? "victim" : "attacker",
        game,
        ...rowAndCol(cell),
      }),
    );
    let error = await this.#submit(create);
    for (const request of [{ do: "join", by: "victim", game } as const, ...moves]) {
      error ??= await this.#submit(await this.chain.prepare(request));
    }
    if (error !== null || game === null) throw new Error(`An honest game was refused: ${error}`);
    this.#steps.push({ description, error });
    return game;
  }

  draft(request: Request): Promise<Draft> {
    return draftOf(this.chain.node, request);
  }

  /** Sends a request as the client builds it, or a draft as it is. Returns whether it went through. */
  async send(description: string, what: Request | Draft): Promise<boolean> {
    const transaction = await ("do" in what
      ? this.chain.prepare(what)
      : signDraft(this.chain.node, what));
    const error = await this.#submit(transaction);
    this.#steps.push({ description, error });
    return error === null;
  }

  /** The change of balance, fees set aside. */
  async gain(player: Player): Promise<bigint> {
    const fees = this.#fees.get(player) ?? 0n;
    return (await this.chain.balance(player)) - coins(STARTING_COINS, ADA) + fees;
  }

  async report(harm: string | null): Promise<PitfallRun> {
    const money = [];
    for (const who of PLAYERS) money.push({ who, change: await this.gain(who) });
    const games = (await this.chain.footprint()).balance;
    const elsewhere = -money.reduce((total, { change }) => total + change, games);
    if (games !== 0n) money.push({ who: "the games", change: games });
    if (elsewhere !== 0n) money.push({ who: "another address", change: elsewhere });
    return { steps: this.#steps, money, harm };
  }

  async #submit(transaction: Transaction): Promise<string | null> {
    const { payer, fee, error } = await this.chain.submit(transaction);
    this.#fees.set(payer, (this.#fees.get(payer) ?? 0n) + fee);
    return error;
  }
}
