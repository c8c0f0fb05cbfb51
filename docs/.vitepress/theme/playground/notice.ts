/** What to notice about one chain's answer to a step, in a sentence made from its receipt. */
import type { StepReport } from "@paradigms/game-runner/compare";
import type { ActionStep } from "@paradigms/game-runner/scenario";
import { type AboutChain, inRoundCoins } from "@paradigms/report";

interface Words {
  readonly created: string;
  readonly joined: string;
  readonly moved: string;
  readonly ended: string;
  /** The chain's name for its deposit. */
  readonly deposit: string;
}

const WORDS: Readonly<Record<string, Words>> = {
  stateful: {
    created: "The stake went into the contract's one balance, and the game filled a storage slot",
    joined: "The second stake went into the same balance, which all games share",
    moved: "The contract computed the next board and overwrote the game's storage slot",
    ended: "The contract cleared the game's slot, and then paid out of its balance",
    deposit: "deposit",
  },
  stateless: {
    created: "The stake went into a new account for this game",
    joined: "The System program moved the second stake into the game's account",
    moved: "The program changed the board in the game's account, which was locked for writing",
    ended: "The program paid out of the game's account and closed it",
    deposit: "rent",
  },
  utxo: {
    created: "The stake went into a new output, with a newly minted thread token",
    joined: "The game's output was spent, and a new one holds both stakes",
    moved: "The sender spent the game's output and built the next, and the script only checked it",
    ended: "The game's output was spent on the payout, and its thread token was burnt",
    deposit: "minimum ada",
  },
};

interface Answer {
  readonly name: string;
  readonly about: AboutChain;
  readonly data: StepReport;
}

export function noticeOf(step: ActionStep, { name, about, data }: Answer): string | null {
  if (!data.accepted) {
    return data.fee === "0"
      ? "It was turned away before it reached a block, so it cost nothing."
      : "It ran in a block before it failed, so the game is unchanged but the fee is paid.";
  }
  const words = WORDS[name];
  if (words === undefined) return null;
  const deposit = BigInt(data.deposit);
  const amount = inRoundCoins(String(deposit < 0n ? -deposit : deposit), about);
  const fate = deposit > 0n ? "is locked with it" : "went back";
  const aside = deposit === 0n ? "" : `; ${amount} of ${words.deposit} ${fate}`;
  return `${words[eventOf(step, data)]}${aside}.`;
}

function eventOf(step: ActionStep, { game }: StepReport): Exclude<keyof Words, "deposit"> {
  if (step.do === "create") return "created";
  if (step.do === "join") return "joined";
  return game?.status === "playing" ? "moved" : "ended";
}
