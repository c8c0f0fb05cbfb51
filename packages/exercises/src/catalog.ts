import { judgeOfAttack } from "./attacks/judge.ts";
import type { ExerciseFiles } from "./files.ts";
import type { Judge } from "./verdict.ts";

export interface Exercise extends ExerciseFiles {
  readonly chain: "Ethereum" | "Solana" | "Cardano";
  readonly kind: "attack" | "patch" | "fix";
  readonly task: string;
  /** Loads the one VM that it needs. */
  load(): Promise<Judge>;
}

const ethereum = { chain: "Ethereum", kind: "attack", starter: "attack.ts" } as const;
const solana = { ...ethereum, chain: "Solana" } as const;
const cardano = { ...ethereum, chain: "Cardano" } as const;

/** Each chain's attacks go from the easiest to the hardest. */
export const EXERCISES: readonly Exercise[] = [
  {
    ...ethereum,
    name: "whole-balance",
    task: "Win a tiny game, and be paid everyone's stakes",
    load: async () => judgeOfAttack((await import("./attacks/ethereum.ts")).wholeBalance),
  },
  {
    ...ethereum,
    name: "tx-origin",
    task: "Have your opponent call a contract that moves for them",
    load: async () => judgeOfAttack((await import("./attacks/ethereum.ts")).txOrigin),
  },
  {
    ...ethereum,
    name: "reentrancy",
    task: "Be refunded more than once for one game",
    load: async () => judgeOfAttack((await import("./attacks/ethereum.ts")).reentrancy),
  },
  {
    ...solana,
    name: "missing-signer-check",
    task: "Move in your opponent's name",
    load: async () => judgeOfAttack((await import("./attacks/solana.ts")).missingSignerCheck),
  },
  {
    ...solana,
    name: "unchecked-payout-account",
    task: "Collect both refunds of a draw",
    load: async () => judgeOfAttack((await import("./attacks/solana.ts")).uncheckedPayoutAccount),
  },
  {
    ...solana,
    name: "forged-clock-account",
    task: "Claim a timeout with a clock of your own",
    load: async () => judgeOfAttack((await import("./attacks/solana.ts")).forgedClockAccount),
  },
  {
    ...cardano,
    name: "wrong-validity-bound",
    task: "Claim a timeout before the deadline",
    load: async () => judgeOfAttack((await import("./attacks/cardano.ts")).wrongValidityBound),
  },
  {
    ...cardano,
    name: "unchecked-next-datum",
    task: "Write the game's next state yourself",
    load: async () => judgeOfAttack((await import("./attacks/cardano.ts")).uncheckedNextDatum),
  },
  {
    ...cardano,
    name: "double-satisfaction",
    task: "Settle two games with one refund",
    load: async () => judgeOfAttack((await import("./attacks/cardano.ts")).doubleSatisfaction),
  },
  {
    name: "close-reentrancy",
    chain: "Ethereum",
    kind: "patch",
    task: "Stop the repeated refund, in Solidity",
    starter: "TicTacToe.sol",
    hole: async () =>
      (await import("@paradigms/account-stateful/game/pitfalls/builds.ts")).WEAKENED_BUILDS
        .reentrancy.changes,
    load: async () => (await import("./patches/ethereum.ts")).closeReentrancy,
  },
  {
    name: "close-payout-account",
    chain: "Solana",
    kind: "patch",
    task: "Stop the stolen refund, in Rust",
    starter: "make_move.rs",
    hole: async () =>
      (await import("@paradigms/account-stateless/game/pitfalls/builds.ts")).WEAKENED_BUILDS[
        "unchecked-payout-account"
      ].changes,
    load: async () => (await import("./patches/solana.ts")).closePayoutAccount,
  },
  {
    name: "close-double-satisfaction",
    chain: "Cardano",
    kind: "patch",
    task: "Stop the shared refund, in plu-ts",
    starter: "minting.ts",
    hole: async () =>
      (await import("@paradigms/utxo/game/pitfalls/builds.ts")).WEAKENED_BUILDS[
        "double-satisfaction"
      ].changes,
    load: async () => (await import("./patches/cardano.ts")).closeDoubleSatisfaction,
  },
  {
    name: "shared-slots",
    chain: "Ethereum",
    kind: "fix",
    task: "Let the votes of a poll run in parallel",
    starter: "Poll.sol",
    load: async () => (await import("./fixes/ethereum.ts")).sharedSlots,
  },
  {
    name: "shared-accounts",
    chain: "Solana",
    kind: "fix",
    task: "Let a shop's payments run in parallel",
    starter: "shop.ts",
    load: async () => (await import("./fixes/solana.ts")).sharedAccounts,
  },
  {
    name: "shared-output",
    chain: "Cardano",
    kind: "fix",
    task: "Count many visitors in one block",
    starter: "turnstile.ts",
    load: async () => (await import("./fixes/cardano.ts")).sharedOutput,
  },
];
