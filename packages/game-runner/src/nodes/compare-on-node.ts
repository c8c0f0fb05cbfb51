/** Scenarios on a node, beside the embedded VM. */
import { isDeepStrictEqual } from "node:util";
import type { NodeCredentials, Wallet } from "@paradigms/bench/keys";
import type { OnProgress } from "@paradigms/bench/progress.ts";
import {
  type Deployed,
  type Game,
  type GameId,
  NotDeployedError,
  type Order,
  type Paradigm,
  type Placement,
  type Player,
  playerToMove,
  waitingPlayer,
} from "@paradigms/shared-game";
import { INSUFFICIENT_FUNDS, InputError, parseDecimal } from "@paradigms/shared-ledger";
import { compare } from "../compare/compare.ts";
import { judgeScenario } from "../compare/judge.ts";
import { Playthrough } from "../compare/play.ts";
import type { ChainReport, CompareReport, ScenarioReport } from "../compare/report.ts";
import { playersIn, type Scenario } from "../scenario/scenario.ts";
import { place } from "./deploy.ts";
import { DerivedAccounts } from "./derived-accounts.ts";
import { NodeStage } from "./node-stage.ts";
import { Session } from "./session.ts";
import { StateFile } from "./state-file.ts";
import { TransactionSender } from "./transaction-sender.ts";

/** What the next run needs, to use the same contract and to get back what this one leaves. */
interface Memory {
  contract: Placement | null;
  players: number;
  /** Those that no transaction of ours is known to have ended. A node that is behind hides a game. */
  games: GameId[];
  /** The same for earlier contracts, which a node once did not show. */
  former?: { contract: Placement; games: GameId[] }[];
}

/** Each player makes at most five moves to end a game that a scenario leaves live. */
const CALLS_TO_END = 5;
const MOST_ATTEMPTS_TO_END = 16;

/** In the report, `chains` holds the node's answers and `embedded` the VM's. */
export function compareOnNode(
  scenarios: readonly Scenario[],
  paradigm: Paradigm,
  access: NodeCredentials,
  options: {
    readonly keyFile: string;
    readonly explain?: boolean;
    readonly breakdown?: boolean;
    readonly onProgress?: OnProgress;
  },
): Promise<CompareReport> {
  return Session.run(paradigm, access, (session) =>
    session.withKey(options.keyFile, async (owner) => {
      // First, since it costs nothing and finds what is wrong with a scenario.
      const embedded = await compare(scenarios, [paradigm], {
        ...options,
        hardfork: await session.ledger.hardfork?.(),
        onProgress: undefined,
      });
      const total = scenarios.reduce((steps, each) => steps + each.steps.length, 0);
      let done = 0;

      const run = new Run(session, owner);
      await run.begin();
      const reports: ScenarioReport[] = [];
      for (const [index, scenario] of scenarios.entries()) {
        const expected = embedded.scenarios[index];
        const rehearsal = expected?.chains[paradigm.name];
        if (expected === undefined || rehearsal === undefined) continue;
        const played = await run.play(scenario, rehearsal, () =>
          options.onProgress?.(done++, total),
        );
        const mismatches = [
          ...(expected.agree ? [] : expected.problems),
          ...differences(scenario, played, rehearsal),
        ];
        const report = judgeScenario(
          scenario,
          new Map([[paradigm.name, { report: played, mismatches }]]),
        );
        reports.push({ ...report, embedded: expected.chains });
      }
      const { network, software } = session.ledger;
      return { ...embedded, node: { network: network.name, software }, scenarios: reports };
    }),
  );
}

class Run {
  readonly #session: Session;
  readonly #owner: Wallet;
  readonly #sender: TransactionSender;
  readonly #accounts: DerivedAccounts;
  readonly #file: StateFile<Memory>;
  readonly #memory: Memory;
  #deployed: Deployed | null = null;

  constructor(session: Session, owner: Wallet) {
    this.#session = session;
    this.#owner = owner;
    this.#sender = new TransactionSender(session, "compare", owner.address);
    this.#accounts = new DerivedAccounts(session, owner, this.#sender);
    this.#file = new StateFile("compare", session.networkId, owner.address);
    this.#memory = this.#file.read() ?? { contract: null, players: 0, games: [] };
  }

  /** Finishes what an earlier run left. */
  async begin(): Promise<void> {
    const { access } = this.#session;
    const { contract, games, former = [] } = this.#memory;
    const wallets = await this.#wallets();
    await this.#sender.resume([this.#owner, ...wallets].map(({ key }) => key));
    for (const earlier of former) {
      const deployed = await this.#open(earlier.contract);
      if (deployed) for (const id of earlier.games) await this.#end(deployed, id, wallets);
    }
    this.#deployed = contract && (await this.#open(contract));
    if (contract !== null && this.#deployed === null && games.length > 0) {
      this.#remember({ contract: null, games: [], former: [...former, { contract, games }] });
    }
    const swept = await this.#tidy();
    if (swept > 0)
      access.say(`Returned the funds that an earlier run left with ${swept} of its players.`);
  }

  async play(scenario: Scenario, rehearsal: ChainReport, onStep: () => void): Promise<ChainReport> {
    const session = this.#session;
    const players = playersIn(scenario.steps);
    const needs = await Promise.all(
      players.map((player) => budget(session, scenario, rehearsal, player)),
    );
    // A stake that a rule refuses may be huge. A ledger that then finds the player short refuses it too.
    const ample = needs.map(({ least, refusedStake }) => least + refusedStake);
    const budgets = (await this.#accounts.canFund(ample)) ? ample : needs.map(({ least }) => least);
    await this.#accounts.requireFunds(budgets);
    const deployed = this.#deployed ?? (await this.#deploy());
    this.#remember({ players: Math.max(players.length, this.#memory.players) });
    await this.#accounts.fund(budgets);
    const wallets = await Promise.all(
      players.map(async (player, at) => [player, await this.#accounts.at(at)] as const),
    );
    const remember = (game: GameId): void =>
      this.#remember({ games: [...this.#memory.games, game] });
    const setting = {
      session,
      deployed,
      sender: this.#sender,
      cast: new Map(wallets),
      remember,
      forget: (game: GameId) => this.#forget(game),
    };
    const playthrough = new Playthrough(session.paradigm, new NodeStage(setting));
    const { report } = await playthrough.playOn(scenario, { onStep }).catch((fault) => {
      session.access.say(
        "The players still hold funds. The next compare with this key and node returns them.",
      );
      throw fault;
    });
    await this.#tidy();
    return report;
  }

  async #deploy(): Promise<Deployed> {
    this.#session.access.say(
      "Deploying the game. Later runs with this key and node use the same deployment.",
    );
    const { contract } = await place(this.#session, this.#owner, "compare", (contract) =>
      this.#remember({ contract }),
    );
    this.#deployed = await this.#session.node.open(contract);
    return this.#deployed;
  }

  /** Null where it is not there, as on a development chain that was started afresh. */
  #open(contract: Placement): Promise<Deployed | null> {
    return this.#session.node
      .open(contract)
      .catch((fault) => (fault instanceof NotDeployedError ? null : Promise.reject(fault)));
  }

  #wallets(): Promise<Wallet[]> {
    const { players: length } = this.#memory;
    return Promise.all(Array.from({ length }, (_, place) => this.#accounts.at(place)));
  }

  /** Ends the games that are still live, and sweeps the players. */
  async #tidy(): Promise<number> {
    const { players, games } = this.#memory;
    const wallets = await this.#wallets();
    for (const id of new Set(games))
      if (this.#deployed) await this.#end(this.#deployed, id, wallets);
    const swept = await this.#accounts.sweep(players);
    this.#sender.done();
    return swept;
  }

  async #end(deployed: Deployed, id: GameId, wallets: readonly Wallet[]): Promise<void> {
    for (let attempt = 0; attempt < MOST_ATTEMPTS_TO_END; attempt++) {
      const game = await deployed.game(id);
      if (game === null) return;
      const order = towardsTheEnd(id, game, await this.#session.ledger.now());
      const wallet = wallets.find(({ address }) => address === order.by);
      if (wallet === undefined) break;
      const { refusal, transaction } = await deployed.prepare(wallet.key, order);
      if (refusal === INSUFFICIENT_FUNDS) {
        await this.#accounts.pay(wallet, await this.#session.ledger.allowance(CALLS_TO_END));
      }
      if (refusal !== null) continue;
      const { status } = await this.#sender.send("end a game", transaction, wallet.key);
      if (status === "dropped") continue;
      const { result } = await deployed.effectOf({ ...transaction, id: status.id });
      if (result !== null) return this.#forget(id);
    }
    throw new InputError(
      `the game ${id} still holds a stake. If a stranger has joined it, run this again after its deadline.`,
    );
  }

  #forget(game: GameId): void {
    this.#remember({ games: this.#memory.games.filter((each) => each !== game) });
  }

  #remember(change: Partial<Memory>): void {
    this.#file.write(Object.assign(this.#memory, change));
  }
}

function towardsTheEnd(id: GameId, game: Game, now: number): Order {
  if (game.phase === "open") return { do: "cancel", by: game.host, game: id };
  if (now >= game.deadline) return { do: "timeout", by: waitingPlayer(game), game: id };
  const cell = game.board.indexOf(".");
  return { do: "move", by: playerToMove(game), game: id, row: Math.floor(cell / 3), col: cell % 3 };
}

/** `least` is a player's accepted stakes and fees. `refusedStake` is the largest that a rule refused. */
async function budget(
  { ledger, paradigm }: Session,
  { steps }: Scenario,
  rehearsal: ChainReport,
  player: Player,
): Promise<{ least: bigint; refusedStake: bigint }> {
  const stakes = new Map<string, string>();
  let [staked, offered, calls] = [0n, 0n, 1];
  for (const [index, step] of steps.filter((each) => "by" in each).entries()) {
    const { accepted, error } = rehearsal.steps[index] ?? {};
    if (step.do === "create" && accepted) stakes.set(step.game, step.stake);
    if (step.by !== player) continue;
    calls++;
    if ((step.do !== "create" && step.do !== "join") || error === INSUFFICIENT_FUNDS) continue;
    const stake = parseDecimal(step.stake ?? stakes.get(step.game) ?? "0", paradigm.coin.decimals);
    if (accepted) [staked, calls] = [staked + stake, calls + CALLS_TO_END];
    else if (stake > offered) offered = stake;
  }
  return { least: staked + (await ledger.allowance(calls)), refusedStake: offered };
}

/** Costs are set side by side and not judged, since another fork or price is no fault. */
function differences({ steps }: Scenario, node: ChainReport, embedded: ChainReport): string[] {
  const numbers = steps.flatMap((step, index) => ("by" in step ? [index + 1] : []));
  const facts = ({ steps, games, winnings }: ChainReport): [string, unknown][] => [
    ...steps.map(({ error }, at): [string, unknown] => [`step ${numbers[at]}`, error ?? "ok"]),
    ["the games", games],
    ["the winnings", winnings],
  ];
  const expected = facts(embedded);
  return facts(node).flatMap(([what, found], at) => {
    const wanted = expected[at]?.[1];
    if (isDeepStrictEqual(found, wanted)) return [];
    if (found === INSUFFICIENT_FUNDS && wanted !== "ok") return [];
    return `${what}: the node has ${JSON.stringify(found)}, the embedded VM ${JSON.stringify(wanted)}`;
  });
}
