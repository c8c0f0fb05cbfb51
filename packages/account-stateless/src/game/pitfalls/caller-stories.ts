/** What goes wrong when a program believes the accounts that its caller passes. */

import { ALMOST_DRAWN, ALMOST_WON, FIRST_CELL } from "@paradigms/shared-game";
import { PublicKey } from "@solana/web3.js";
import { type Lab, TERMS, withAccount } from "./lab.ts";
import type { Story } from "./story.ts";

const missingSignerCheck: Story = {
  name: "missing-signer-check",
  title: "A move without the player's signature",
  summary:
    "Anyone can list any address in a transaction. Comparing it with the player to move proves nothing unless the program also checks that it signed.",
  elsewhere:
    "The EVM hands a contract a msg.sender that is already authenticated. A Cardano validator has the same duty, and must look for the player among the transaction's signatories.",
  async play(lab) {
    const game = await victimAboutToWin(lab);
    const forged = withAccount(await lab.move(lab.victim, game, 8), 0, { isSigner: false });
    await lab.step(
      "The attacker sends a bad move in the victim's name, signed only by the attacker",
      {
        ...forged,
        payer: lab.attacker,
      },
    );
    await lab.step("The attacker completes the middle row", await lab.move(lab.attacker, game, 5));
    await lab.step("The victim completes the top row", await lab.move(lab.victim, game, 2));
    return lab.ifVictimLost("The victim lost a won game through a move that they never made.");
  },
};

const uncheckedPayoutAccount: Story = {
  name: "unchecked-payout-account",
  title: "A refund to whichever account is passed",
  summary:
    "A program can pay only the accounts that the caller lists. Each must be compared with the address that the game has stored.",
  elsewhere:
    "An EVM contract pays the stored address itself, so the caller has no say. On Cardano the caller builds the outputs, and the validator must check each recipient in the same way.",
  async play(lab) {
    const { attacker, victim } = lab;
    const game = await lab.startGame(attacker, victim);
    await lab.play("Eight moves head for a draw", game, [attacker, victim], ALMOST_DRAWN);
    const last = await lab.move(attacker, game, 8);
    await lab.step(
      "The attacker makes the last move, passing their own wallet as the guest's",
      withAccount(last, 3, { pubkey: attacker }),
    );
    await lab.step("The attacker makes it with the right wallet, rather than forfeit", last);
    return lab.ifVictimLost("The game was drawn, and the attacker got both refunds.");
  },
};

const forgedClockAccount: Story = {
  name: "forged-clock-account",
  title: "A clock that the caller supplies",
  summary:
    "The time can be read from a sysvar account, but any account has bytes in that place. Ask the runtime for the clock, or check the account's address.",
  elsewhere:
    "On the EVM, block.timestamp comes from the block. On Cardano the caller supplies a validity interval, but the ledger checks it against the real time.",
  async play(lab) {
    const { attacker, client } = lab;
    const game = await victimAboutToWin(lab);
    // A game's opponent lies where a clock keeps the high bytes of its time.
    const opponent = new PublicKey(Buffer.alloc(32, 0x7f));
    const decoy = client.draftCreate(attacker, { ...TERMS, opponent });
    await lab.step("The attacker opens a second game, whose bytes read as a far future", decoy);
    await lab.step(
      "The attacker claims a timeout at once, passing that game as the clock",
      withAccount(await client.draftTimeout(attacker, game), 3, { pubkey: decoy.game }),
    );
    await lab.step(
      "The attacker cancels the second game",
      client.draftCancel(attacker, decoy.game),
    );
    await lab.step(
      "The victim completes the top row, in time",
      await lab.move(lab.victim, game, 2),
    );
    return lab.ifVictimLost("The victim forfeited with the whole time limit still to run.");
  },
};

const uncheckedTimeoutClaimant: Story = {
  name: "unchecked-timeout-claimant",
  title: "A timeout that anyone can claim",
  summary:
    "A signature shows who is calling, not that they are entitled. The original project's program pays the pot to whoever claims the timeout.",
  elsewhere:
    "The other two need the same check. It is easier to forget here, where a checked signer looks like a checked caller.",
  async play(lab) {
    const { attacker, victim, client } = lab;
    const game = await lab.startGame(victim, attacker);
    await lab.step("The victim moves", await lab.move(victim, game, FIRST_CELL));
    await lab.chain.wait(TERMS.timeLimit);
    await lab.step(
      "The attacker lets their own time run out, and claims the timeout",
      await client.draftTimeout(attacker, game),
    );
    await lab.step("The victim claims it", await client.draftTimeout(victim, game));
    return lab.ifVictimLost("The player who ran out of time took both stakes.");
  },
};

async function victimAboutToWin(lab: Lab): Promise<PublicKey> {
  const game = await lab.startGame(lab.victim, lab.attacker);
  const description = "After four moves, the victim needs one more to win";
  await lab.play(description, game, [lab.victim, lab.attacker], ALMOST_WON);
  return game;
}

export const CALLER_STORIES = [
  missingSignerCheck,
  uncheckedPayoutAccount,
  forgedClockAccount,
  uncheckedTimeoutClaimant,
];
