import type { Verdict } from "./verdict.ts";

export interface Exercise {
  /** Also its folder. An attack has the name of its pitfall. */
  readonly name: string;
  readonly chain: "Ethereum" | "Solana" | "Cardano";
  readonly kind: "attack" | "fix";
  readonly task: string;
  /** The file in its folder that the student edits. */
  readonly starter: string;
  /** Loads the one VM that it needs. */
  load(): Promise<Judge>;
}

/** Tries a student's file on new local chains. */
export type Judge = (file: string) => Promise<Verdict>;

const ethereum = { chain: "Ethereum", kind: "attack", starter: "attack.ts" } as const;
const solana = { ...ethereum, chain: "Solana" } as const;
const cardano = { ...ethereum, chain: "Cardano" } as const;

/** Each chain's attacks go from the easiest to the hardest. */
export const EXERCISES: readonly Exercise[] = [
  {
    ...ethereum,
    name: "whole-balance",
    task: "Win a tiny game, and be paid everyone's stakes",
    load: async () => (await import("./attacks/ethereum.ts")).wholeBalance,
  },
  {
    ...ethereum,
    name: "tx-origin",
    task: "Have your opponent call a contract that moves for them",
    load: async () => (await import("./attacks/ethereum.ts")).txOrigin,
  },
  {
    ...ethereum,
    name: "reentrancy",
    task: "Be refunded more than once for one game",
    load: async () => (await import("./attacks/ethereum.ts")).reentrancy,
  },
  {
    ...solana,
    name: "missing-signer-check",
    task: "Move in your opponent's name",
    load: async () => (await import("./attacks/solana.ts")).missingSignerCheck,
  },
  {
    ...solana,
    name: "unchecked-payout-account",
    task: "Collect both refunds of a draw",
    load: async () => (await import("./attacks/solana.ts")).uncheckedPayoutAccount,
  },
  {
    ...solana,
    name: "forged-clock-account",
    task: "Claim a timeout with a clock of your own",
    load: async () => (await import("./attacks/solana.ts")).forgedClockAccount,
  },
  {
    ...cardano,
    name: "wrong-validity-bound",
    task: "Claim a timeout before the deadline",
    load: async () => (await import("./attacks/cardano.ts")).wrongValidityBound,
  },
  {
    ...cardano,
    name: "unchecked-next-datum",
    task: "Write the game's next state yourself",
    load: async () => (await import("./attacks/cardano.ts")).uncheckedNextDatum,
  },
  {
    ...cardano,
    name: "double-satisfaction",
    task: "Settle two games with one refund",
    load: async () => (await import("./attacks/cardano.ts")).doubleSatisfaction,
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
    task: "Count a crowd of visitors in one block",
    starter: "turnstile.ts",
    load: async () => (await import("./fixes/cardano.ts")).sharedOutput,
  },
];
