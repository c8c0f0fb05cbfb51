import { runStudy } from "@paradigms/bench/library/study";
import { SystemProgram, Transaction } from "@solana/web3.js";
import { expect, it } from "vitest";

const { workloads, problems } = await runStudy(
  {
    name: "payments",
    async solana({ wallet, keypair, connection }) {
      const [payer, toPubkey] = [await wallet("payer"), keypair("shop").publicKey];
      const pay = SystemProgram.transfer({ fromPubkey: payer.publicKey, toPubkey, lamports: 1e9 });
      const build = () => ({ signers: [payer], transaction: new Transaction().add(pay) });
      const observe = async () => ({ takings: await connection.getBalance(toPubkey), debt: -1n });
      return {
        plain: { build, observe },
        mixed: { mix: { plain: 1 }, size: 2, observe },
        unawaited: { build, observe: () => ({ takings: connection.getBalance(toPubkey) }) },
        undefined: { build, observe: () => ({ share: 0 / 0 }) },
        empty: { build, observe: () => {} },
      };
    },
  },
  { size: 3 },
);

it("reports what a workload observes once its transactions have run", () => {
  expect(workloads.map(({ chains }) => chains.stateless.observed)).toEqual([
    { takings: "3000000000", debt: "-1" },
    { takings: "2000000000", debt: "-1" },
  ]);
});

it("names a figure that is no number", () => {
  expect(problems).toEqual([
    expect.stringContaining('"observe" gave an object for "takings", not a finite number.'),
    expect.stringContaining('"observe" gave NaN for "share"'),
    expect.stringContaining('"observe" returned nothing.'),
  ]);
});
