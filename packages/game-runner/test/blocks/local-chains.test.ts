import { contentOf } from "@paradigms/bench/analyze/content.ts";
import { expect, it } from "vitest";
import { sampleBlock } from "../../samples/sample-block.ts";
import { PARADIGMS } from "../../src/paradigms.ts";

const sorted = ({ reads, writes }) => ({ reads: reads.toSorted(), writes: writes.toSorted() });

it.each(PARADIGMS)("a block of $name gives the keys that its receipts gave", async (paradigm) => {
  const { sent, files } = await sampleBlock(paradigm);
  const reader = await paradigm.blockReader();
  const parts = Object.values(files).map((file) => reader.read(contentOf(file)));
  const { transactions } = reader.parts?.join(parts, {}) ?? parts[0];
  expect(transactions).toHaveLength(12);
  // A prestate lists all three fields of an account, and a receipt only those that were used.
  const unused = (key, { reads }) => /\/(balance|nonce|code)$/.test(key) && !reads.includes(key);
  const used = transactions.map(({ reads, writes }, index) => ({
    reads: reads.filter((key) => !unused(key, sent[index].receipt.access)),
    writes,
  }));
  expect(used.map(sorted)).toEqual(sent.map(({ receipt }) => sorted(receipt.access)));
});
