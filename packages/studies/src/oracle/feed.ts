/** The oracle's workloads, over one chain's way to publish a price and to read it. */

export const FIRST_PRICE = 100n;
const NEXT_PRICE = 101n;

/** Both prices are within it, so no reader fails for the price itself. */
const LIMIT = 105n;

export interface Feed<Transaction> {
  publish(by: string, price: bigint): Promise<Transaction>;
  check(by: string, limit: bigint): Promise<Transaction>;
}

export function oracleWorkloads<Transaction>(feed: Feed<Transaction>) {
  const read = (i: number) => feed.check(`reader ${i}`, LIMIT);
  return {
    readers: { description: "all read one price", build: read },
    "update-first": {
      description: "the price's update goes first, and then readers that were built before it",
      build: (i: number) => (i === 0 ? feed.publish("publisher", NEXT_PRICE) : read(i)),
    },
  };
}
