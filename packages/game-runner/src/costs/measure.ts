import {
  type Action,
  type CostStudies,
  DRAW,
  type FundJointly,
  HOST_WINS,
  type Paradigm,
  QUICKEST_WIN,
  type Receipt,
  Referee,
} from "@paradigms/shared-game";
import { coins, InputError } from "@paradigms/shared-ledger";
import { moveStep, OPENING } from "../scenario/moves.ts";
import { actionOf, DEFAULTS, playersIn } from "../scenario/scenario.ts";

/** Receipts from one chain. No profile has touched them. */
export interface Measured extends CostStudies {
  readonly actions: ReadonlyMap<string, Receipt>;
  readonly games: ReadonlyMap<string, readonly Receipt[]>;
  readonly quickestWin: readonly Receipt[];
  readonly ordinaryMove: Receipt;
  readonly refused: Receipt;
  readonly payment: Receipt;
}

const OBSERVED = { access: true, forks: true };

type Script = readonly (Action | FundJointly | "let the clock run out")[];

export async function measure(paradigm: Paradigm, hardfork?: string): Promise<Measured> {
  const { coin } = paradigm;
  const referee = new Referee(paradigm, await paradigm.start({ hardfork }));
  const { chain } = referee;
  await referee.addPlayers(playersIn(OPENING));
  const fresh = await referee.snapshot();

  const play = async (script: Script): Promise<Receipt[]> => {
    await fresh.restore();
    const receipts: Receipt[] = [];
    for (const action of script) {
      if (action === "let the clock run out") {
        await chain.wait(DEFAULTS.timeLimit);
        continue;
      }
      const { receipt, mismatches } = await referee.play(DEFAULTS.game, action, OBSERVED);
      if (mismatches.length > 0) {
        throw new InputError(
          `${paradigm.networkName} disagrees with the rules, so its costs cannot be compared: ${mismatches.join("; ")}. Run paradigms verify --quick.`,
        );
      }
      receipts.push(receipt);
    }
    return receipts;
  };
  const moves = (cells: readonly number[]): Action[] =>
    cells.map((cell, marks) => actionOf(moveStep(marks, cell), coin));
  const opening = OPENING.map((step) => actionOf(step, coin));
  const terms = { stake: coins(Number(DEFAULTS.stake), coin), timeLimit: DEFAULTS.timeLimit };

  const quickestWin = await play([...opening, ...QUICKEST_WIN]);
  const draw = await play([...opening, ...moves(DRAW)]);
  const timeout = await play([...opening, "let the clock run out", { do: "timeout", by: "guest" }]);
  const cancel = await play([...opening.slice(0, 1), { do: "cancel", by: "host" }]);
  const [firstCell = 0] = HOST_WINS;
  const refused = nth(await play([...opening, ...moves([firstCell, firstCell])]), -1);
  const ordinaryMove = nth(quickestWin, -3);

  const actions = new Map([
    ["create", nth(quickestWin, 0)],
    ["join", nth(quickestWin, 1)],
    ["move", ordinaryMove],
    ["winning move", nth(quickestWin, -1)],
    ["drawing move", nth(draw, -1)],
    ["timeout", nth(timeout, -1)],
    ["cancel", nth(cancel, -1)],
  ]);
  const games = new Map(Object.entries({ "quickest win": quickestWin, draw, timeout, cancel }));
  if (paradigm.jointFunding) {
    const funding: FundJointly = { do: "fundJointly", by: "host", opponent: "guest", ...terms };
    const joint = await play([funding, ...QUICKEST_WIN]);
    actions.set("joint funding", nth(joint, 0));
    games.set("quickest win, jointly funded", joint);
  }

  await fresh.restore();
  const transfer = await chain.prepare({ do: "pay", by: "host", to: "guest", amount: terms.stake });
  const payment = await chain.submit(transfer, OBSERVED);
  await chain.close();
  const studies = await paradigm.costStudies({ hardfork });
  return { ...studies, actions, games, quickestWin, ordinaryMove, refused, payment };
}

function nth(receipts: readonly Receipt[], index: number): Receipt {
  const receipt = receipts.at(index);
  if (receipt === undefined) throw new Error(`A measured game has no transaction ${index}.`);
  return receipt;
}
