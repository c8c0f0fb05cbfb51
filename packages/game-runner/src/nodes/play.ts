/** One action of one player on a node, or a look at its games. */

import { readDecimal } from "@paradigms/bench/input/decimal.ts";
import type { NodeCredentials, Wallet } from "@paradigms/bench/keys";
import type {
  Deployed,
  Game,
  GameId,
  GameTransaction,
  Order,
  Paradigm,
  Result,
} from "@paradigms/shared-game";
import {
  formatDecimal,
  INSUFFICIENT_FUNDS,
  type Inclusion,
  InputError,
  InsufficientFundsError,
  parseDecimal,
  type Seconds,
} from "@paradigms/shared-ledger";
import { DEFAULTS, LIMITS } from "../scenario/scenario.ts";
import type { Deployment } from "./deployment-file.ts";
import { OwnGames } from "./own-games.ts";
import { Session } from "./session.ts";
import { explain, TransactionSender } from "./transaction-sender.ts";
import { type GamesReport, headOf, type PlayReport, viewOf } from "./views.ts";

/** As the user typed it. Stakes are in whole coins. */
export type ActionInput = { readonly game?: string | undefined } & (
  | {
      readonly do: "create";
      readonly stake: string;
      readonly timeLimit?: Seconds;
      readonly opponent?: string;
    }
  | { readonly do: "join"; readonly stake?: string }
  | { readonly do: "move"; readonly row: number; readonly col: number }
  | { readonly do: "timeout" | "cancel" }
);

export interface PlayOptions {
  readonly paradigm: Paradigm;
  readonly deployment: Deployment;
  readonly access: NodeCredentials;
}

/** Every live game, or the one with this id. */
export function look(venue: PlayOptions, id?: string): Promise<GamesReport> {
  return visit(venue, async (session, deployed) => {
    const games =
      id === undefined ? await deployed.games() : new Map([[id, await liveGame(deployed, id)]]);
    const views = [...games].map(([each, game]) => viewOf(each, game, session));
    return { ...(await headOf(session)), games: views };
  });
}

/** `show` prints the report. Until it has, a second run finds this one's transaction again. */
export function play(
  venue: PlayOptions,
  keyFile: string,
  input: ActionInput,
  show: (report: PlayReport) => Promise<void>,
): Promise<void> {
  return visit(venue, (session, deployed) =>
    session.withKey(keyFile, async (wallet) => {
      const contract = JSON.stringify(venue.deployment.contract);
      const sender = new TransactionSender<GameTransaction>(
        session,
        "play",
        contract,
        wallet.address,
      );
      const own = new OwnGames(deployed, wallet.address, session.networkId, contract);
      const turn = new Turn(session, deployed, wallet, sender, own);
      await show(await turn.take(input));
      sender.done();
    }),
  );
}

class Turn {
  readonly #session: Session;
  readonly #deployed: Deployed;
  readonly #wallet: Wallet;
  readonly #sender: TransactionSender<GameTransaction>;
  readonly #own: OwnGames;

  constructor(
    session: Session,
    deployed: Deployed,
    wallet: Wallet,
    sender: TransactionSender<GameTransaction>,
    own: OwnGames,
  ) {
    this.#own = own;
    this.#session = session;
    this.#deployed = deployed;
    this.#wallet = wallet;
    this.#sender = sender;
  }

  async take(input: ActionInput): Promise<PlayReport> {
    const purpose = JSON.stringify(input, Object.keys(input).sort());
    const resumed = await this.#resume(input, purpose);
    if (resumed !== null) return resumed;

    const order = await this.#order(input);
    const { refusal, transaction } = await this.#deployed.prepare(this.#wallet.key, order);
    if (refusal === INSUFFICIENT_FUNDS) throw new InsufficientFundsError();
    if (refusal !== null) {
      const nothing = { error: refusal, transaction: null, fee: "0", units: {} };
      return this.#report(input, nothing, order.game, null);
    }
    if (input.do === "create" || input.do === "join") this.#own.add(transaction.game);
    const settled = await this.#sender.send(purpose, transaction, this.#wallet.key);
    const { status, transaction: sent } = settled;
    if (status !== "dropped" && settled.purpose === purpose)
      return this.#landed(input, sent, status);
    this.#sender.done();
    if (status === "dropped") throw new InputError(explain(settled));
    throw new InputError(
      `the earlier transaction ${sent.id} landed first, for the game ${sent.game}, so this ${input.do} was not carried out. If you still want it, run this again.`,
    );
  }

  /** The report of an earlier run that was cut off, where that was for the same action and landed. */
  async #resume(input: ActionInput, purpose: string): Promise<PlayReport | null> {
    const { say } = this.#session.access;
    const earlier = await this.#sender.resumeFor(purpose, this.#wallet.key);
    if (earlier === null) return null;
    const { transaction, status } = earlier;
    if (status !== "dropped" && earlier.purpose === purpose) {
      say("It landed, so nothing new was sent.");
      return this.#landed(input, transaction, status);
    }
    // A node forgets old transactions, but not the game that one has made.
    const wasCreate = JSON.parse(earlier.purpose).do === "create";
    const created =
      wasCreate &&
      (status === "dropped"
        ? (await this.#deployed.game(transaction.game)) !== null
        : status.accepted);
    this.#sender.done();
    if (created && input.do === "create") {
      throw new InputError(
        `it created the game ${transaction.game}. To stake on another, run this again.`,
      );
    }
    say(
      created || status !== "dropped"
        ? `It landed, for the game ${transaction.game}.`
        : "It never landed.",
    );
    return null;
  }

  async #order(input: ActionInput): Promise<Order> {
    const by = this.#wallet.address;
    if (input.do === "create") {
      const { stake, timeLimit = DEFAULTS.timeLimit } = input;
      const opponent = input.opponent === undefined ? undefined : this.#address(input.opponent);
      return { do: "create", by, game: null, stake: this.#stake(stake), timeLimit, opponent };
    }
    const game =
      input.game === undefined
        ? await this.#onlyGame(input.do)
        : checked(this.#deployed, input.game);
    if (input.do !== "join") return { ...input, by, game };
    return {
      do: "join",
      by,
      game,
      stake: input.stake === undefined ? undefined : this.#stake(input.stake),
    };
  }

  async #onlyGame(action: string): Promise<GameId> {
    const { address } = this.#wallet;
    const own = await this.#own.live();
    const [id] = own;
    if (id !== undefined && own.length === 1) return id;
    throw new InputError(
      `${action}: ${address} is in ${own.length} live games. Name one with --game; play list shows them.`,
    );
  }

  #stake(text: string): bigint {
    const { decimals, symbol } = this.#session.paradigm.coin;
    const reading = readDecimal(text, { decimals, max: LIMITS.stake, unit: symbol });
    if ("fault" in reading) throw new InputError(`--stake ${reading.fault}`);
    return parseDecimal(reading.value, decimals);
  }

  #address(text: string): string {
    const { ledger } = this.#session;
    const address = ledger.readAddress(text);
    if (address !== null) return address;
    throw new InputError(
      `--opponent is no player's address on ${ledger.network.name}. Ask them for it again.`,
    );
  }

  async #landed(
    input: ActionInput,
    transaction: GameTransaction,
    { fee, units }: Inclusion,
  ): Promise<PlayReport> {
    const { error, result } = await this.#deployed.effectOf(transaction);
    const outcome = { error, transaction: transaction.id, fee: String(fee), units };
    return this.#report(input, outcome, transaction.game, result);
  }

  async #report(
    input: ActionInput,
    outcome: Pick<PlayReport, "error" | "transaction" | "fee" | "units">,
    id: GameId | null,
    result: Result | null,
  ): Promise<PlayReport> {
    const session = this.#session;
    const by = this.#wallet.address;
    const live = id === null || result !== null ? null : await this.#deployed.game(id);
    const game =
      id === null ? null : result ? { id, ...result } : live && viewOf(id, live, session);
    if (outcome.error === null && game === null) {
      session.access.say(
        `The node does not show the game ${id}. It may be behind, or the game over.`,
      );
    }
    const balance = formatDecimal(await session.ledger.balance(by), session.paradigm.coin.decimals);
    const accepted = outcome.error === null;
    return {
      ...(await headOf(session)),
      action: input.do,
      by,
      accepted,
      ...outcome,
      game,
      balance,
    };
  }
}

function visit<Value>(
  { paradigm, deployment, access }: PlayOptions,
  work: (session: Session, deployed: Deployed) => Promise<Value>,
): Promise<Value> {
  return Session.run(paradigm, { ...access, pinned: deployment.network }, async (session) =>
    work(session, await session.node.open(deployment.contract)),
  );
}

function checked(deployed: Deployed, id: string): GameId {
  if (deployed.isId(id)) return id;
  throw new InputError("--game is no game's id. Copy one from play create or play list.");
}

async function liveGame(deployed: Deployed, id: string): Promise<Game> {
  const game = await deployed.game(checked(deployed, id));
  if (game !== null) return game;
  throw new InputError(
    `the game ${id} is over, or was never created. play list shows the live ones.`,
  );
}
