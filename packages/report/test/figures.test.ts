import { expect, it } from "vitest";
import { priceNote } from "../src/figures.ts";

const pricedOn = (coinDate, feeDate) => ({
  about: {
    stateful: {
      coin: { symbol: "ETH" },
      price: { usd: "2000", date: coinDate },
      feePrices: { baseFee: { value: "1", unit: "gwei", date: feeDate } },
    },
  },
});

it.each([
  ["2026-09-29", "2026-09-29", "dated 2026-09-29"],
  ["2026-10-14", "2026-09-29", "dated 2026-09-29 to 2026-10-14"],
  ["2026-09-29", "", "dated 2026-09-29, or as you set them"],
  ["", "", "as you set them"],
])("prices of %j and %j are %s", (coinDate, feeDate, words) => {
  expect(priceNote(pricedOn(coinDate, feeDate))).toBe(
    `Prices ${words}: ETH $2,000, base fee 1 gwei.`,
  );
});
