/** Pitfalls of working out how much to pay. */

import { ETHER, inEther } from "@paradigms/ledger-ethereum/coin.ts";
import { coins } from "@paradigms/shared-ledger";
import { type SentCall, STAKE, type Story, TIME_LIMIT } from "./lab.ts";

/** A little more than 64 bits of wei. */
const LARGE_STAKE = coins(20, ETHER);

export const wholeBalance: Story = {
  name: "whole-balance",
  title: "Paying out the contract's balance",
  summary:
    "A contract has one balance for all its games. Paying it out as the pot is right for a " +
    "contract with one game, and with more it hands over everyone's stakes.",
  elsewhere:
    "On Solana each game's money is in its own account, and on Cardano in its own output, so " +
    "paying out all of it touches no other game.",
  cast: ["attacker", "accomplice", "host"],
  async play(lab) {
    const { build, chain } = lab;
    const [honest, tiny] = [lab.key("host"), lab.key("accomplice", 1n)];
    await lab.step(`The host opens a game for ${inEther(STAKE)}`, ["host", build.create(honest)]);
    await lab.step(
      "The attacker and an accomplice start another for one wei each",
      ["accomplice", build.create(tiny)],
      ["attacker", build.join(tiny)],
    );
    await chain.wait(TIME_LIMIT);
    await lab.step("The attacker claims the timeout", ["attacker", build.timeout(tiny)]);
    await lab.step("The host cancels", ["host", build.cancel(honest)]);

    const missing = await lab.shortfall("host", 0n);
    return missing && `The host's ${missing} went to the winner of another game.`;
  },
};

export const narrowedStake: Story = {
  name: "narrowed-stake",
  title: "A stake narrowed by a cast",
  summary:
    "Solidity checks arithmetic, but not casts. A stake cut to 64 bits, as one might to pack " +
    "it into a slot, wraps round at about 18.4 ether.",
  elsewhere:
    "Lamports are 64 bits to begin with, though Rust's `as` cuts just as silently. Plutus " +
    "integers have no limit.",
  cast: ["host"],
  async play(lab) {
    const { build, chain } = lab;
    await lab.step(`The host opens a game for ${inEther(LARGE_STAKE)}`, [
      "host",
      build.create(lab.key("host", LARGE_STAKE)),
    ]);
    const games = await chain.client.findGames();
    await lab.step(
      "The host finds the game on the chain, and cancels it",
      ...games.map(({ key }): SentCall => ["host", build.cancel(key)]),
    );

    const missing = await lab.shortfall("host", 0n);
    return missing && `${missing} of the host's stake is stuck in the contract.`;
  },
};
