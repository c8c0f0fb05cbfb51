/** What goes wrong in making and closing an account. */
import { FIRST_CELL, GUEST_WINS, MAX_TIME_LIMIT, MIN_TIME_LIMIT } from "@paradigms/shared-game";
import { type Draft, together } from "../client/drafter.ts";
import { GAME_SIZE } from "../client/layout.ts";
import { TERMS, withAccount } from "./lab.ts";
import type { Story } from "./story.ts";

const preFundedAddress: Story = {
  name: "pre-funded-address",
  title: "An address blocked by a small gift",
  summary:
    "The System program will not create an account at an address that has lamports, and anyone can send some to an address that they can foresee.",
  elsewhere:
    "An EVM game is a storage slot, which only its contract can write. A Cardano game is a new output, which nobody can occupy beforehand.",
  async play(lab) {
    const create = lab.client.draftCreate(lab.victim, TERMS);
    const { game } = create;
    await lab.step(
      "The attacker sees the victim's create in flight, and first sends its address the least it can hold",
      lab.gift(game, lab.chain.svm.rentExemption(0)),
    );
    await lab.step("The victim's create arrives", create);
    const blocked = (await lab.client.game(game)) === null;
    await lab.step("The victim cancels the game", lab.client.draftCancel(lab.victim, game));
    return blocked
      ? "The victim paid a fee and got no game, and can never use that address."
      : null;
  },
};

const uncheckedGameAddress: Story = {
  name: "unchecked-game-address",
  title: "Terms swapped under a join in flight",
  summary:
    "A game's address is derived from its terms, so a join agrees to them by naming it. That holds only if create checks the derivation.",
  elsewhere:
    "An EVM contract must likewise tie a game's id to its terms. A Cardano join spends one exact output, so it cannot land on another.",
  async play(lab) {
    const { attacker, victim, client } = lab;
    const game = lab.chain.wallets.keyOf("attacker's spare key");
    const create = (timeLimit: number): Draft =>
      withAccount(client.draftCreate(attacker, { ...TERMS, timeLimit }), 1, {
        pubkey: game,
        isSigner: true,
      });
    await lab.step(
      "The attacker offers 30 days a move, at an address that is a key of their own",
      create(MAX_TIME_LIMIT),
    );
    const join = client.draftJoin(victim, game, TERMS.stake);
    await lab.step(
      "The victim signs a join, but the attacker cancels first",
      client.draftCancel(attacker, game),
    );
    await lab.step("The attacker reuses the address, with 60 s a move", create(MIN_TIME_LIMIT));
    await lab.step("The victim's join arrives", join);
    await lab.step("The attacker moves", await lab.move(attacker, game, FIRST_CELL));
    await lab.chain.wait(MIN_TIME_LIMIT);
    await lab.step(
      "A minute later the attacker claims a timeout",
      await client.draftTimeout(attacker, game),
    );
    return lab.ifVictimLost("The victim agreed to 30 days a move, and forfeited after a minute.");
  },
};

const closedGameRevived: Story = {
  name: "closed-game-revived",
  title: "A closed game brought back to life",
  summary:
    "An emptied account is removed only when its transaction ends. Unless its data is wiped, the next instruction can pay its rent and keep it as it was.",
  elsewhere:
    "Deleted EVM storage is gone at once, and a spent Cardano output is gone for good. Neither depends on a balance.",
  async play(lab) {
    const { attacker, victim, client } = lab;
    const create = client.draftCreate(attacker, TERMS);
    const { game } = create;
    await lab.step("The attacker opens a game for 5 SOL", create);
    const rent = lab.gift(game, lab.chain.svm.rentExemption(GAME_SIZE));
    await lab.step(
      "In one transaction the attacker cancels, which returns the stake, and puts back the rent",
      together(client.draftCancel(attacker, game), rent),
    );
    await lab.step("The victim joins", client.draftJoin(victim, game, TERMS.stake));
    await lab.play(
      "Five moves leave the victim a win",
      game,
      [attacker, victim],
      GUEST_WINS.slice(0, -1),
    );
    await lab.step(
      "The victim makes the winning move, which must pay 10 SOL",
      await lab.move(victim, game, 5),
    );
    await lab.chain.wait(TERMS.timeLimit);
    await lab.step(
      "In one transaction the attacker puts back the stake and claims a timeout",
      together(lab.gift(game, TERMS.stake), await client.draftTimeout(attacker, game)),
    );
    return lab.ifVictimLost(
      "The victim staked against an empty pot, could not win it, and forfeited.",
    );
  },
};

export const LIFECYCLE_STORIES = [preFundedAddress, uncheckedGameAddress, closedGameRevived];
