import * as token from "@solana/spl-token";
import { ComputeBudgetProgram, StakeProgram, SystemProgram, VoteProgram } from "@solana/web3.js";
import { expect, it } from "vitest";
import { LABELS } from "../../src/blocks/labels.ts";

it("labels each program at the address that its own library gives", () => {
  expect(LABELS).toMatchObject({
    [`${VoteProgram.programId}`]: "Vote program",
    [`${SystemProgram.programId}`]: "System program",
    [`${StakeProgram.programId}`]: "Stake program",
    [`${ComputeBudgetProgram.programId}`]: "Compute Budget program",
    [`${token.TOKEN_PROGRAM_ID}`]: "Token program",
    [`${token.TOKEN_2022_PROGRAM_ID}`]: "Token-2022 program",
    [`${token.ASSOCIATED_TOKEN_PROGRAM_ID}`]: "Associated Token Account program",
    [`${token.NATIVE_MINT}`]: "wrapped SOL mint",
  });
});
