/** Pitfalls of a recipient that does not take its payment. */

import { ALMOST_DRAWN } from "@paradigms/shared-game";
import { type SentCall, STAKE, type Story, TIME_LIMIT } from "./lab.ts";

export const revertingRecipient: Story = {
  name: "reverting-recipient",
  title: "A recipient that reverts",
  summary:
    "If a failed payment reverts the transaction, a player who refuses their refund can veto " +
    "the move that draws, and then win on time.",
  elsewhere:
    "Nobody can refuse a Cardano output. A Solana account runs no code when credited either, " +
    "though the runtime refuses a credit that leaves it below the rent minimum.",
  cast: ["attacker", "host"],
  async play(lab) {
    const { build, chain } = lab;
    const key = lab.key("host");
    const wallet = await lab.wallet("attacker");
    const moves = ALMOST_DRAWN.map((cell, index): SentCall => {
      const move = lab.move(key, cell);
      return index % 2 === 0 ? ["host", move] : ["attacker", wallet.relay(move)];
    });
    await lab.step(
      "The host and the wallet play to one move short of a draw",
      ["host", build.create(key)],
      ["attacker", wallet.relay(build.join(key))],
      ...moves,
    );
    await lab.step("The wallet starts to refuse ether", ["attacker", wallet.answerWith("revert")]);
    await lab.step("The host fills the last cell", ["host", lab.move(key, 8)]);
    await chain.wait(TIME_LIMIT);
    await lab.step(
      "After the deadline the wallet takes ether again, and claims a timeout",
      ["attacker", wallet.answerWith("accept")],
      ["attacker", wallet.relay(build.timeout(key))],
    );
    await lab.step("The wallet asks for any payment that it missed", [
      "attacker",
      wallet.relay(build.withdraw(wallet.address)),
    ]);

    const missing = await lab.shortfall("host", 0n);
    return missing && `The host lost ${missing} in a drawn game.`;
  },
};

export const uncheckedCall: Story = {
  name: "unchecked-call",
  title: "An unchecked call result",
  summary:
    "A low-level call reports failure by returning false. If nobody looks, the game ends as " +
    "paid while the ether stays in the contract, with no record of whose it is.",
  elsewhere:
    "On Solana a failed call aborts the whole transaction, and on Cardano a payout is an output " +
    "of the transaction itself, so neither can fail in silence.",
  cast: ["host", "guest"],
  async play(lab) {
    const { build, chain } = lab;
    const key = lab.key("host");
    const wallet = await lab.wallet("guest");
    await lab.step(
      "The guest joins the host's game through the wallet, which cannot receive ether",
      ["guest", wallet.answerWith("revert")],
      ["host", build.create(key)],
      ["guest", wallet.relay(build.join(key))],
    );
    await chain.wait(TIME_LIMIT);
    await lab.step("The host never moves, and the wallet claims the timeout", [
      "guest",
      wallet.relay(build.timeout(key)),
    ]);
    await lab.step("The wallet asks for the pot to go to the guest's own address", [
      "guest",
      wallet.relay(build.withdraw(chain.players.address("guest"))),
    ]);

    const missing = await lab.shortfall("guest", STAKE);
    return missing && `The guest's pot of ${missing} is stuck in the contract.`;
  },
};
