/** The pool's ABI, bytecode and storage layout. Its client is an ordinary ethers `Contract`. */
import pool from "../../artifacts/pool.json" with { type: "json" };
import router from "../../artifacts/router.json" with { type: "json" };

export const compiledPool: {
  readonly abi: readonly object[];
  readonly bytecode: string;
  readonly storageLayout: unknown;
} = pool;

export const compiledRouter: typeof compiledPool = router;
