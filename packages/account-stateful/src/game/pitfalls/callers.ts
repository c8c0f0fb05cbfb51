/** Pitfalls of a call that comes from another contract. */

import { inEther } from "@paradigms/ledger-ethereum/coin.ts";
import { ALMOST_WON } from "@paradigms/shared-game";
import accomplices from "../../../artifacts/accomplices.json" with { type: "json" };
import { deploy } from "../lab-contract.ts";
import { STAKE, type Story } from "./lab.ts";

export const reentrancy: Story = {
  name: "reentrancy",
  title: "Reentrancy in the payout",
  summary:
    "Paying a contract runs its code, which can call back. If the game is still in storage at " +
    "that moment, it can be refunded again, out of other games' stakes.",
  elsewhere:
    "On Solana and Cardano a payment runs none of the recipient's code, so nobody can call back.",
  cast: ["attacker", "host", "guest"],
  async play(lab) {
    const { build } = lab;
    const key = lab.key("host");
    await lab.step(
      `The host and the guest start a game for ${inEther(STAKE)} each`,
      ["host", build.create(key)],
      ["guest", build.join(key)],
    );
    const wallet = await lab.wallet("attacker");
    const own = { ...key, host: wallet.address };
    await lab.step(`The wallet opens its own game for ${inEther(STAKE)}`, [
      "attacker",
      wallet.relay(build.create(own)),
    ]);
    await lab.step(
      "The wallet cancels, and calls cancel again while it is being refunded",
      ["attacker", wallet.answerWith("repeat the call")],
      ["attacker", wallet.relay(build.cancel(own))],
    );

    const loot = await lab.change("attacker");
    return loot > 0n ? `The attacker took ${inEther(loot)} that belongs to another game.` : null;
  },
};

export const txOrigin: Story = {
  name: "tx-origin",
  title: "tx.origin taken for the sender",
  summary:
    "tx.origin is whoever signed the transaction, however many contracts lie between. Trusting " +
    "it lets any contract that a player calls move in that player's name.",
  elsewhere:
    "Solana has a cousin, since a program passes its signers on to those it calls, but the " +
    "game's account must be listed in what the player signs. Cardano's scripts call nothing.",
  cast: ["attacker", "host"],
  async play(lab) {
    const { build, chain } = lab;
    const key = lab.key("host");
    await lab.step(
      "The host and the attacker play until each has two in a row, with the host to move",
      ["host", build.create(key)],
      ["attacker", build.join(key)],
      ...ALMOST_WON.map(
        (cell, turn) => [turn % 2 ? "attacker" : "host", lab.move(key, cell)] as const,
      ),
    );
    const lure = lab.adopt(
      "The attacker deploys a contract that offers a gift",
      await deploy(chain, "attacker", accomplices.lure, { args: [chain.client.address, key] }),
    );
    await lab.step("The host claims it, and the contract sends a bad move to the game", [
      "host",
      lure.call("claimGift"),
    ]);
    await lab.step("The host plays the winning cell", ["host", lab.move(key, 2)]);
    await lab.step("The attacker plays their own", ["attacker", lab.move(key, 5)]);

    const missing = await lab.shortfall("host", STAKE);
    return missing && `The host lost a pot of ${missing} by a move that they never chose.`;
  },
};
