import type { Patch } from "./patch.ts";

const GAME = "contracts/TicTacToe.sol";
const PAYOUTS = "contracts/Payouts.sol";

const END_CANCELLED = "_end(id, Status.Cancelled, address(0), Boards.EMPTY);";
const REFUND = "_pay(key.host, key.stake);";
const PAY_OR_DEFER = [
  "if (_send(recipient, amount, PAYOUT_GAS)) return;",
  "owed[recipient] += amount;",
  "emit PaymentDeferred(recipient, amount);",
];

/** For each pitfall, the safety that its build goes without. */
export const weakenings: Readonly<Record<string, Patch>> = {
  reentrancy: { file: GAME, real: [END_CANCELLED, REFUND], weakened: [REFUND, END_CANCELLED] },
  "reverting-recipient": {
    file: PAYOUTS,
    real: PAY_OR_DEFER,
    weakened: ["require(_send(recipient, amount, PAYOUT_GAS));"],
  },
  "unchecked-call": {
    file: PAYOUTS,
    real: PAY_OR_DEFER,
    weakened: ["_send(recipient, amount, PAYOUT_GAS);"],
  },
  "tx-origin": {
    file: GAME,
    real: ["if (msg.sender != (hostMoves ? key.host : game.guest)) revert NotYourTurn();"],
    weakened: ["if (tx.origin != (hostMoves ? key.host : game.guest)) revert NotYourTurn();"],
  },
  "whole-balance": {
    file: GAME,
    real: ["_pay(waiting, 2 * key.stake);"],
    weakened: ["_pay(waiting, address(this).balance);"],
  },
  "narrowed-stake": {
    file: GAME,
    real: ["GameKey memory key = GameKey(msg.sender, msg.value, timeLimit, salt);"],
    weakened: ["GameKey memory key = GameKey(msg.sender, uint64(msg.value), timeLimit, salt);"],
  },
};

export const poolWeakenings: typeof weakenings = {
  "first-deposit-ratio": {
    file: "contracts/pool/Pool.sol",
    real: ["? (maxA * maxB).sqrt().saturatingSub(LOCKED_SHARES)"],
    weakened: ["? maxA.min(maxB).saturatingSub(LOCKED_SHARES)"],
  },
};
