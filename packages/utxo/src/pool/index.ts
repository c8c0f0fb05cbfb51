export { type Deployment, deployPool, send } from "./deployment.ts";
export { bothSwaps, type Draft, transactionOf } from "./draft.ts";
export { type Design, OrderBook } from "./order-book.ts";
export { type LivePool, PoolClient } from "./pool-client.ts";
