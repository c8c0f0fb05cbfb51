import { listChoices, quote } from "@paradigms/bench";
import type { Offer } from "@paradigms/shared-game";
import { InputError } from "@paradigms/shared-ledger";
import {
  creates,
  deployments,
  joinsOfOneGame,
  movesFromManyCoins,
  movesFromOneCoin,
  movesInSeparateGames,
  movesPaidByOthers,
  type SetUp,
} from "./set-ups.ts";

export interface Experiment {
  readonly setUp: SetUp;
  /** The percentage of the moves that also update the counter. */
  readonly share?: number;
  readonly chained?: boolean;
}

/** A way round the conflict. */
interface Remedy extends Experiment {
  readonly name: string;
  readonly label: string;
  /** Tried on the chains that offer this. Without it, on those that needed rebuilds. */
  readonly needs?: Offer;
}

export interface Workload extends Experiment {
  readonly name: string;
  readonly description: string;
  readonly remedies?: readonly Remedy[];
  /** Other values of `share`, for a curve. */
  readonly shares?: readonly number[];
}

const CHAINED = { name: "chained", label: "chained", chained: true };

const WORKLOADS: readonly Workload[] = [
  {
    name: "independent",
    description: "each player moves in a game of their own",
    setUp: movesInSeparateGames,
  },
  {
    name: "lobby",
    description: "each host creates a game",
    setUp: creates,
    remedies: [
      {
        name: "own-contract",
        label: "with a contract for each game",
        needs: "ownContract",
        setUp: deployments,
      },
    ],
  },
  {
    name: "simul",
    description: "one player moves in every game",
    setUp: movesFromOneCoin,
    remedies: [
      { ...CHAINED, setUp: movesFromOneCoin },
      { name: "many-coins", label: "with many UTXOs", setUp: movesFromManyCoins },
      {
        name: "fee-payers",
        label: "with a fee payer for each move",
        needs: "feePayer",
        setUp: movesPaidByOthers,
      },
    ],
  },
  { name: "race", description: "all players join the same open game", setUp: joinsOfOneGame },
  {
    name: "scoreboard",
    description: "each move also updates one shared counter",
    setUp: movesInSeparateGames,
    share: 100,
    remedies: [{ ...CHAINED, setUp: movesInSeparateGames, share: 100 }],
  },
  {
    name: "mixed",
    description: "half of the moves also update the counter",
    setUp: movesInSeparateGames,
    share: 50,
    shares: [0, 5, 10, 25, 50, 75, 100],
  },
];

/** The named workloads, once each and in the usual order. All of them when none is named. */
export function selectWorkloads(names: readonly string[] = []): readonly Workload[] {
  const known = WORKLOADS.map(({ name }) => name);
  const chosen = names.map((name) => {
    const wanted = name.trim().toLowerCase();
    if (known.includes(wanted)) return wanted;
    throw new InputError(`unknown workload ${quote(name)}. Use ${listChoices(known)}.`);
  });
  return WORKLOADS.filter(({ name }) => chosen.length === 0 || chosen.includes(name));
}
