import { credentialToAddress } from "@lucid-evolution/lucid";
import { NETWORK } from "@paradigms/ledger-cardano/vm/accounts.ts";
import type { Pitfall } from "@paradigms/shared-game";
import { ALMOST_DRAWN, FIRST_CELL, FIRST_MOVE } from "@paradigms/shared-game";
import { decodeGame, encodeGame } from "../client/plutus-data.ts";
import { MIN_STAKE } from "../limits.ts";
import { merged } from "./draft.ts";
import { inAda, type Lab, TERMS } from "./lab.ts";

interface Story extends Pick<Pitfall, "title" | "summary" | "elsewhere"> {
  readonly name: keyof typeof import("../../../artifacts/weakened.json");
  /** Returns the harm, judged from balances and state. */
  play(lab: Lab): Promise<string | null>;
}

const LAST_CELL = { do: "move", by: "attacker", row: 2, col: 2 } as const;

/** For a story in which the attacker wins no game. */
async function theft(lab: Lab, how: string): Promise<string | null> {
  const gain = await lab.gain("attacker");
  return gain > 0n ? `The attacker gained ${inAda(gain)} ${how}.` : null;
}

export const STORIES: readonly Story[] = [
  {
    name: "double-satisfaction",
    title: "Double satisfaction: one payout for two games",
    summary:
      "Every script in a transaction sees the same outputs, so one payment can satisfy two of them. Each payout must carry the reference of the game that owes it.",
    elsewhere:
      "Ethereum's contract and Solana's program make each payment themselves, so two games make two payments.",
    async play(lab) {
      const first = await lab.play("A game is one move from a draw", ALMOST_DRAWN);
      const second = await lab.play("So is a second, for the same stake", ALMOST_DRAWN);
      const one = await lab.draft({ ...LAST_CELL, game: first });
      const other = await lab.draft({ ...LAST_CELL, game: second });
      await lab.send(
        "The attacker ends both at once, and refunds the victim once",
        merged(one, { ...other, outputs: [] }),
      );
      return theft(lab, "from two drawn games");
    },
  },
  {
    name: "forged-game",
    title: "A game that no thread token vouches for",
    summary:
      "No script runs when an output is made, so anyone can put any datum at a validator's address. A thread token marks a real game only if its policy checks the output that gets it.",
    elsewhere:
      "Only a contract writes its own storage on Ethereum. Solana has a relative: an account that looks like a game but belongs to another program.",
    async play(lab) {
      const create = await lab.draft({ do: "create", by: "attacker", ...TERMS });
      const holding = (tokens: object) =>
        create.outputs.map((game) => ({ ...game, assets: { ...tokens, lovelace: MIN_STAKE } }));
      const claim = `a game of ${inAda(TERMS.stake)} that holds ${inAda(MIN_STAKE)}`;
      if (
        !(await lab.send(`The attacker mints a token for ${claim}`, {
          ...create,
          outputs: holding(create.mint?.assets ?? {}),
        }))
      ) {
        const bare = { ...create, mint: undefined, references: [], outputs: holding({}) };
        await lab.send("The attacker makes that output with no token, and no script runs", bare);
      }
      await lab.send("The victim looks for the game by its token, and joins", {
        do: "join",
        by: "victim",
        game: create.game,
      });
      const risked = {
        victim: -(await lab.gain("victim")),
        attacker: -(await lab.gain("attacker")),
      };
      if (risked.victim <= risked.attacker) return null;
      return `The victim has staked ${inAda(risked.victim)} against ${inAda(risked.attacker)}.`;
    },
  },
  {
    name: "extra-token-names",
    title: "A second token under the same policy",
    summary:
      "A policy runs once for all the names that a transaction mints and burns. If it checks only the one that it expects, the others go unjudged.",
    elsewhere:
      "Neither of the others needs a token: a storage key or an address tells one game from another.",
    async play(lab) {
      const game = await lab.play("A game starts");
      const create = await lab.draft({ do: "create", by: "attacker", ...TERMS, stake: MIN_STAKE });
      const ending = await lab.draft({ do: "cancel", by: "attacker", game });
      await lab.send(
        "The attacker creates another game, and burns the first one's token with it",
        merged(create, { ...ending, outputs: [] }),
      );
      return theft(lab, "from a game that had just begun");
    },
  },
  {
    name: "unchecked-next-datum",
    title: "The mover writes the next state",
    summary:
      "The sender builds the next datum, and the validator can only compare it with what should follow. A field that it does not compare is the sender's to choose.",
    elsewhere:
      "On Ethereum and Solana the contract computes and writes the state itself: the sender supplies only the cell.",
    async play(lab) {
      const game = await lab.play("A game starts");
      const move = await lab.draft({ do: "move", by: "attacker", game, ...FIRST_MOVE });
      const deadline = await lab.chain.now();
      const expired = (datum: string) =>
        encodeGame({ ...decodeGame(datum, NETWORK), ...{ deadline } });
      const outputs = move.outputs.map((output) => ({
        ...output,
        datum: output.datum && expired(output.datum),
      }));
      await lab.send("The attacker moves, and writes a deadline that has already come", {
        ...move,
        outputs,
      });
      await lab.send("The attacker claims the timeout at once", {
        do: "timeout",
        by: "attacker",
        game,
      });
      return theft(lab, "before the victim could move");
    },
  },
  {
    name: "wrong-validity-bound",
    title: "A timeout judged by the end of the interval",
    summary:
      "A script knows only that now lies within an interval that the sender chose. A deadline has passed only if the interval begins at or after it.",
    elsewhere:
      "Ethereum gives a contract the block's time, and Solana gives a program the clock. Solana's relative is a forged clock account.",
    async play(lab) {
      const game = await lab.play("A game starts, and the attacker moves", [FIRST_CELL]);
      const timeout = await lab.draft({ do: "timeout", by: "attacker", game });
      const until = (await lab.chain.now()) + TERMS.timeLimit;
      await lab.send("The attacker claims the timeout, valid from now to the deadline", {
        ...timeout,
        until,
      });
      return theft(lab, "with all of the victim's time still to run");
    },
  },
  {
    name: "swapped-stake-credential",
    title: "A payout to half of an address",
    summary:
      "An address is a payment credential and a stake credential. If a script checks only the first, the sender picks who earns the rewards, and the owner's wallet may never show the money.",
    elsewhere: "An address on Ethereum or Solana is one key, and staking is a separate act.",
    async play(lab) {
      const game = await lab.play("A game is one move from a draw", ALMOST_DRAWN);
      const { accounts, ledger } = lab.chain.node;
      const victim = accounts.of("victim");
      const hybrid = credentialToAddress(
        NETWORK,
        { type: "Key", hash: victim.keyHash },
        { type: "Key", hash: accounts.of("attacker").keyHash },
      );
      const draw = await lab.draft({ ...LAST_CELL, game });
      const outputs = draw.outputs.map((output) =>
        output.address === victim.address ? { ...output, address: hybrid } : output,
      );
      await lab.send("The attacker refunds the victim's key, under the attacker's stake key", {
        ...draw,
        outputs,
      });
      const [refund] = ledger.utxos.at(hybrid);
      if (refund === undefined) return null;
      return `The victim's ${inAda(refund.assets.lovelace ?? 0n)} is not at the victim's address, and earns rewards for the attacker.`;
    },
  },
];
