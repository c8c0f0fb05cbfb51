import { VOTE_PROGRAM } from "./reserved-accounts.ts";

/** The ids that Agave's and the Solana Program Library's crates declare, and Circle's USDC mint. */
export const LABELS: Readonly<Record<string, string>> = {
  [VOTE_PROGRAM]: "Vote program",
  "11111111111111111111111111111111": "System program",
  Stake11111111111111111111111111111111111111: "Stake program",
  ComputeBudget111111111111111111111111111111: "Compute Budget program",
  TokenkegQfeZyiNwAJbNbGKPFXCWuBvf9Ss623VQ5DA: "Token program",
  TokenzQdBNbLqP5VEhdkAS6EPFLC1PHnBqCXEpPxuEb: "Token-2022 program",
  ATokenGPvbdGVxr1b2hvZbsiqW5xWH25efTNsLJA8knL: "Associated Token Account program",
  So11111111111111111111111111111111111111112: "wrapped SOL mint",
  EPjFWdd5AufqSSqeM2qN1xzybapC8G4wEGGkZwyTDt1v: "USDC mint",
};
