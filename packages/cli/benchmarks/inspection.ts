/** The memory and time that a breakdown of a long Ethereum transaction takes. */
import { runStudy } from "@paradigms/bench/library/study.ts";
import { reportTarget } from "./target.ts";

const ADDRESS = `0x${"10".repeat(20)}`;

/** Fills 8 kB of memory, and hashes so many bytes of it until 5,000 gas is left. */
function loop(bytes: number): string {
  return `0x5f612000525b61${bytes.toString(16).padStart(4, "0")}5f20505a6113881060055700`;
}

// Hardhat keeps each step while it mines, so the loop with more steps comes last: the peak only rises.
for (const bytes of [1024, 32]) {
  const started = performance.now();
  const { workloads } = await runStudy(
    {
      async ethereum({ wallet, setCode }) {
        await setCode(ADDRESS, loop(bytes));
        const transaction = { to: ADDRESS, gasLimit: 16_100_000 };
        return { loop: async () => ({ signer: await wallet("user"), transaction }) };
      },
    },
    { size: 1, breakdown: true },
  );
  const [sent] = workloads[0]?.chains.stateful?.transactions ?? [];
  const megabytes = Math.round(process.resourceUsage().maxRSS / 1024);
  reportTarget(
    `a transaction of 16 million gas, in hashes of ${bytes} bytes, gets its breakdown in under 1 GB`,
    `${sent?.units.gas} gas, ${megabytes} MB, ${((performance.now() - started) / 1000).toFixed(0)} s`,
    sent?.breakdown !== undefined && (sent.units.gas ?? 0) > 16e6 && megabytes < 1000,
  );
}
