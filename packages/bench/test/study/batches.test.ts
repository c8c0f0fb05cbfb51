import { runStudy } from "@paradigms/bench/library/study";
import { SystemProgram, Transaction } from "@solana/web3.js";
import { expect, it } from "vitest";

const { workloads, problems } = await runStudy({
  name: "payments",
  async solana({ wallet, keypair }) {
    const payer = await wallet("payer");
    const pay = (lamports) => (count) => {
      const transfers = Array.from({ length: count }, (_, i) =>
        SystemProgram.transfer({
          fromPubkey: payer.publicKey,
          toPubkey: keypair(`${i}`).publicKey,
          lamports,
        }),
      );
      return { signers: [payer], transaction: new Transaction().add(...transfers) };
    };
    const build = () => pay(1e9)(1);
    return {
      few: { build, size: 5, settle: pay(1e9) },
      many: { build, size: 40, settle: pay(1e9) },
      dear: { build, size: 8, settle: pay(3000e9) },
      refused: { build, size: 1, settle: pay(1e14) },
      wrong: { build, size: 1, settle: () => 5 },
    };
  },
});
const [few, many, dear] = workloads.map(({ chains }) => chains.stateless.batch);

it("settles all that wait, and shares the batch's fee among them", () => {
  expect(few).toMatchObject({ largest: 5, limit: null, each: { fee: "6000", count: 5 } });
  expect(few.tried.map(({ count }) => count)).toEqual([1, 2, 4, 5]);
});

it("finds the limit, sending each batch from the same state", () => {
  expect(many).toMatchObject({ largest: 21, limit: expect.stringMatching(/large/i) });
  expect(dear).toMatchObject({ largest: 3, limit: "InsufficientFunds" });
});

it("reports a batch of one that fails as the study's fault", () => {
  expect(problems).toEqual([
    expect.stringMatching(/"refused".*failed for a batch of 1: InsufficientFunds/),
    expect.stringMatching(/"wrong".*it must return/),
  ]);
});
