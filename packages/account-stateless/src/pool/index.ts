import programs from "../../artifacts/pool.json" with { type: "json" };

export { POOL_IDL, POOL_PROGRAM_ID, PoolClient } from "./pool-client.ts";

/** The bytes of `pool.so`. */
export const poolProgram: Uint8Array = Buffer.from(programs.pool, "base64");

/** The same build with its symbols, by which a breakdown names its functions. */
export const poolSymbols: Uint8Array = Buffer.from(programs.unstripped, "base64");
