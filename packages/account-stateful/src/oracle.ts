/** The oracle's ABI, bytecode and storage layout. */
import oracle from "../artifacts/oracle.json" with { type: "json" };
import type { compiledPool } from "./pool/index.ts";

export const compiledOracle: typeof compiledPool = oracle;
