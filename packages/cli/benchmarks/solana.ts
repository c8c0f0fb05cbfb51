/** The time that a breakdown of a long Solana transaction takes. */
import { readFileSync } from "node:fs";
import { runStudy } from "@paradigms/bench/library/study.ts";
import { ComputeBudgetProgram, PublicKey, Transaction } from "@solana/web3.js";
import { reportTarget } from "./target.ts";

/** Counts down from 100,000, in two instructions a round. */
const LOOP = "b7000000a0860100 07000000ffffffff 5500feff00000000 9500000000000000";
/** Where the ELF file gives its entry point, and the offset of its code. */
const [ENTRY_AT, CODE_AT] = [24, 128];

const program = readFileSync(new URL("../../account-stateless/prebuilt/pool.so", import.meta.url));
program.write(
  LOOP.replaceAll(" ", ""),
  program.readUInt32LE(CODE_AT) + program.readUInt32LE(ENTRY_AT),
  "hex",
);
const programId = new PublicKey(Buffer.alloc(32, 1));
const transaction = new Transaction().add(
  ComputeBudgetProgram.setComputeUnitLimit({ units: 400_000 }),
  { programId, keys: [], data: Buffer.of() },
);

const started = performance.now();
const { workloads } = await runStudy(
  {
    async solana({ wallet, addProgram }) {
      await addProgram(programId, program);
      return { loop: async () => ({ signers: [await wallet("user")], transaction }) };
    },
  },
  { size: 1, breakdown: true },
);
const seconds = (performance.now() - started) / 1000;
const [loop] = workloads[0]?.chains.stateless?.transactions ?? [];
const units = loop?.units.computeUnits ?? 0;
const isTraced = loop?.breakdown?.units.some(({ name }) => name === "sBPF instructions") ?? false;
reportTarget(
  "a transaction of 200,000 compute units gets its breakdown in under 5 s",
  `${units} units, ${seconds.toFixed(1)} s for the whole study`,
  isTraced && units >= 200_000 && seconds < 5,
);
