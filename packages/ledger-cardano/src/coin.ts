import type { Coin } from "@paradigms/shared-ledger";

export const ADA: Coin = { symbol: "ADA", unit: "lovelace", decimals: 6 };
