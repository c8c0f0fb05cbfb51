/** Scenarios on a node, beside the embedded VM. */
import { isDeepStrictEqual } from "node:util";
import type { Access, Wallet } from "@paradigms/bench/keys";
import type { OnProgress } from "@paradigms/bench/progress.ts";
import {
  type Deployed,
  type Game,
  type GameId,
  type Order,
  type Paradigm,
  type Placement,
  type Player,
  playerToMove,
  waitingPlayer,
} from "@paradigms/shared-game";
import { INSUFFICIENT_FUNDS, InputError, parseDecimal } from "@paradigms/shared-ledger";
import { NodeError, RpcError } from "@paradigms/shared-ledger/rpc";
import { compare } from "../compare/compare.ts";
import { judgeScenario } from "../compare/judge.ts";
import type { ChainReport, CompareReport, ScenarioReport } from "../compare/report.ts";
import { playersIn, type Scenario } from "../scenario/scenario.ts";
import { Courier } from "./courier.ts";
import { place } from "./deploy.ts";
import { NodePlaythrough } from "./node-playthrough.ts";
import { Note } from "./note.ts";
import { Session } from "./session.ts";
import { Troupe } from "./troupe.ts";

/** What the next run needs, to use the same contract and to get back what this one leaves. */
interface Memory {
  contract: Placement | null;
  players: number;
  games: GameId[];
}

/** Each player makes at most five moves to end a game that a scenario leaves live. */
const CALLS_TO_END = 5;
const MOST_ATTEMPTS_TO_END = 12;

/** In the report, `chains` holds the node's answers and `embedded` the VM's. */
export function compareOnNode(
  scenarios: readonly Scenario[],
  paradigm: Paradigm,
  access: Access,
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
      const embedded = await compare(scenarios, [paradigm], { ...options, onProgress: undefined });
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
  readonly #courier: Courier;
  readonly #troupe: Troupe;
  readonly #note: Note<Memory>;
  readonly #memory: Memory;
  #deployed: Deployed | null = null;

  constructor(session: Session, owner: Wallet) {
    this.#session = session;
    this.#owner = owner;
    this.#courier = new Courier(session, "compare", owner.address);
    this.#troupe = new Troupe(session, owner, this.#courier);
    this.#note = new Note("compare", session.ledger.network.id, owner.address);
    this.#memory = this.#note.read() ?? { contract: null, players: 0, games: [] };
  }

  /** Finishes what an earlier run left. */
  async begin(): Promise<void> {
    const { node, access } = this.#session;
    await this.#courier.resume();
    if (this.#memory.contract !== null) {
      // A development chain that was started afresh no longer has the contract.
      this.#deployed = await node.open(this.#memory.contract).catch((fault) => {
        if (
          fault instanceof NodeError ||
          fault instanceof RpcError ||
          !/Deploy the game again/.test(fault.message)
        )
          throw fault;
        return null;
      });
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
    const budgets = (await this.#troupe.canFund(ample)) ? ample : needs.map(({ least }) => least);
    await this.#troupe.requireFunds(budgets);
    const deployed = this.#deployed ?? (await this.#deploy());
    this.#remember({ players: players.length });
    await this.#troupe.fund(budgets);
    const wallets = await Promise.all(
      players.map(async (player, at) => [player, await this.#troupe.member(at)] as const),
    );
    const remember = (game: GameId): void =>
      this.#remember({ games: [...this.#memory.games, game] });
    const stage = { session, deployed, courier: this.#courier, cast: new Map(wallets), remember };
    const report = await new NodePlaythrough(stage).play(scenario, onStep).catch((fault) => {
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

  /** Ends the games that are still live, and sweeps the players. */
  async #tidy(): Promise<number> {
    const { players, games } = this.#memory;
    const wallets = await Promise.all(
      Array.from({ length: players }, (_, at) => this.#troupe.member(at)),
    );
    for (const id of new Set(games))
      if (this.#deployed) await this.#end(this.#deployed, id, wallets);
    const swept = await this.#troupe.sweep(players);
    this.#remember({ players: 0, games: [] });
    this.#courier.done();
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
      if (refusal === null) await this.#courier.send("end a game", transaction);
    }
    throw new InputError(
      `the game ${id} still holds a stake. If a stranger has joined it, run this again after its deadline.`,
    );
  }

  #remember(change: Partial<Memory>): void {
    this.#note.write(Object.assign(this.#memory, change));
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
