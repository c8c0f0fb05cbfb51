import { readFileSync } from "node:fs";
import { join } from "node:path";
import { declaredLocks } from "@paradigms/ledger-solana/blocks/transaction.ts";
import { describe, expect, it } from "vitest";
import { contentOf } from "../../src/analyze/content.ts";
import { analyzeBlock, analyzeFiles } from "../../src/analyze/index.ts";
import { analyzeConflicts } from "../../src/conflicts/index.ts";
import { findPlatform } from "../../src/platforms.ts";

// Recorded blocks, with `expected.json` from an independent implementation.
const folder = process.env.PARADIGMS_BLOCKS;
const bytesOf = (file) => readFileSync(join(folder, file));
const expected = folder ? Object.entries(JSON.parse(bytesOf("expected.json"))) : [];

const longest = (list) => analyzeConflicts(list, { cores: [], hotKeys: 0 }).longestChain;
const without = (list, isLeftOut) =>
  list.map(({ reads, writes }) => ({
    reads: reads.filter((key) => !isLeftOut(key)),
    writes: writes.filter((key) => !isLeftOut(key)),
  }));

function longestWithoutWriteAfterRead(transactions) {
  const written = new Map();
  const depths = transactions.map(({ reads, writes }) => {
    const depth = 1 + Math.max(0, ...[...reads, ...writes].map((key) => written.get(key) ?? 0));
    for (const key of writes) written.set(key, depth);
    return depth;
  });
  return Math.max(...depths);
}

/** Each chain's own fields of `expected.json`: from the report where it has them. */
const FIGURES = {
  async ethereum({ details, variants }, { transactions, variants: all }, file) {
    const feeBalance = `${details.feeRecipient}/balance`;
    return {
      fee_recipient: details.feeRecipient,
      longest_chain_with_fee_recipient: variants.withFeeRecipient.longestChain,
      longest_chain_storage_only: variants.storageOnly.longestChain,
      longest_chain_prestate_only: (await analyzeBlock(bytesOf(file))).longestChain,
      longest_chain_read_after_write_only: longestWithoutWriteAfterRead(transactions),
      longest_chain_only_fee_balance_left_out: longest(
        without(all.withFeeRecipient.transactions, (key) => key === feeBalance),
      ),
    };
  },
  solana({ details, variants }, { transactions }, file) {
    const locks = contentOf(bytesOf(file)).transactions.map((each) => declaredLocks(each));
    const asDeclared = ({ accounts }) => ({
      reads: accounts.map(({ address }) => address),
      writes: accounts.filter(({ writable }) => writable).map(({ address }) => address),
    });
    const others = locks.filter(({ programs }) => !programs.some((id) => id.startsWith("Vote1")));
    return {
      non_vote_transactions: variants.withoutVotes.transactions,
      failed_transactions: details.failedTransactions,
      longest_chain_non_vote: variants.withoutVotes.longestChain,
      accounts: new Set(transactions.flatMap(({ reads, writes }) => [...reads, ...writes])).size,
      writable_accounts: new Set(transactions.flatMap(({ writes }) => writes)).size,
      longest_chain_declared_locks: longest(locks.map(asDeclared)),
      longest_chain_non_vote_declared_locks: longest(others.map(asDeclared)),
    };
  },
  cardano({ details, notes }, { transactions }) {
    expect(notes).toEqual([]);
    return {
      block_number: details.blockNumber,
      slot: details.slot,
      block_hash: details.blockHash,
      invalid_transactions: details.failedTransactions,
      longest_chain_spends_only: longest(transactions.map(({ writes }) => ({ reads: [], writes }))),
      longest_chain_if_reads_were_writes: longest(
        transactions.map(({ reads, writes }) => ({ reads: [], writes: [...reads, ...writes] })),
      ),
    };
  },
};

async function decoded(chain, files) {
  const reader = await findPlatform(chain).blockReader();
  const parts = files.map((file) => reader.read(contentOf(bytesOf(file))));
  return reader.parts?.join(parts, {}) ?? parts[0];
}

describe.skipIf(!folder)("real blocks (PARADIGMS_BLOCKS)", () => {
  it("come from all three chains", () => {
    const chains = new Set(expected.map(([, { chain }]) => chain));
    expect([...chains].sort()).toEqual(["cardano", "ethereum", "solana"]);
  });

  it.each(expected)("%s gives every expected figure", async (file, { diff_file, ...figures }) => {
    const files = diff_file ? [diff_file, file] : [file];
    const { blocks, errors } = await analyzeFiles(files.map((each) => join(folder, each)));
    expect([errors, blocks.length]).toEqual([[], 1]);

    const [report] = blocks;
    const block = await decoded(report.chain, files);
    expect({
      chain: report.chain,
      transactions: report.transactions,
      longest_chain: report.longestChain,
      ...(await FIGURES[report.chain](report, block, file)),
    }).toEqual(figures);
    expect(report.upperBound).toBe(false);

    for (const { name, longestChainWithout } of report.hottest) {
      const rest = without(block.transactions, (key) => key.split("/")[0] === name);
      expect(longestChainWithout).toBe(longest(rest));
    }
  });
});
