/** The memory and time that a breakdown of a long Ethereum transaction takes. */
import { runStudy } from "@paradigms/bench/library/study.ts";
import { reportTarget } from "./target.ts";

/** Fills 8 kB of memory, and hashes a word of it until 5,000 gas is left. */
const LOOP = "0x5f612000525b60205f20505a6113881060055700";
const ADDRESS = `0x${"10".repeat(20)}`;

const started = performance.now();
const { workloads } = await runStudy(
  {
    async ethereum({ wallet, setCode }) {
      await setCode(ADDRESS, LOOP);
      const transaction = { to: ADDRESS, gasLimit: 16_100_000 };
      return { loop: async () => ({ signer: await wallet("user"), transaction }) };
    },
  },
  { size: 1, breakdown: true },
);
const [loop] = workloads[0]?.chains.stateful?.transactions ?? [];
const megabytes = Math.round(process.resourceUsage().maxRSS / 1024);
reportTarget(
  "a transaction of 16 million gas gets its breakdown in under 1 GB",
  `${loop?.units.gas} gas, ${megabytes} MB, ${((performance.now() - started) / 1000).toFixed(0)} s`,
  loop?.breakdown !== undefined && (loop.units.gas ?? 0) > 16e6 && megabytes < 1000,
);
