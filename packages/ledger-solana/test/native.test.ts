import { getTransactionDecoder } from "@solana/kit";
import { ComputeBudgetProgram, Keypair } from "@solana/web3.js";
import * as published from "litesvm";
import { expect, it } from "vitest";
import { failureOf } from "../src/vm/failure.ts";
import { native } from "../src/vm/native.ts";
import { pay, transactionOf } from "./fixture.ts";

it("uses the classes that LiteSVM's public module does", () => {
  const { Account, Clock, ComputeBudget, FailedTransactionMetadata } = published;
  expect({ ...native }).toMatchObject({ Account, Clock, ComputeBudget, FailedTransactionMetadata });
  expect(new published.LiteSVM().inner).toBeInstanceOf(native.LiteSvm);
});

const [payer, other] = [Keypair.generate(), Keypair.generate()];
const limit = (units) => ComputeBudgetProgram.setComputeUnitLimit({ units });

it.each([
  [[pay(other, payer)], other, "AccountNotFound"],
  [[pay(payer, other, 1)], payer, { InsufficientFundsForRent: { account_index: 1 } }],
  [[limit(900), limit(901)], payer, { DuplicateInstruction: 1 }],
  [[pay(payer, other, 2e9)], payer, { InstructionError: [0, { Custom: 1 }] }],
  [
    [limit(200), pay(payer, other)],
    payer,
    { InstructionError: [1, "ComputationalBudgetExceeded"] },
  ],
])("reads the public class's failure as a node gives it (%#)", (instructions, signer, failure) => {
  const svm = new published.LiteSVM();
  svm.airdrop(payer.publicKey.toBase58(), 10n ** 9n);
  const transaction = transactionOf(...instructions);
  transaction.recentBlockhash = svm.latestBlockhash();
  transaction.sign(signer);
  const answer = svm.sendTransaction(getTransactionDecoder().decode(transaction.serialize()));
  expect(failureOf(answer)).toEqual(failure);
});
