import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { PARADIGMS } from "@paradigms/game-runner/paradigms.ts";
import { measureParallelism } from "@paradigms/studies/game/index.ts";
import { reportTarget } from "./target.ts";

const MAIN = fileURLToPath(new URL("../../cli/src/main.ts", import.meta.url));

function secondsAt(size: number): number {
  const start = performance.now();
  execFileSync(process.execPath, [MAIN, "parallel", "--size", `${size}`], { stdio: "pipe" });
  return (performance.now() - start) / 1000;
}

const { workloads } = await measureParallelism(PARADIGMS, {
  workloads: ["independent"],
  size: 64,
  workers: 2,
  timedMs: 5000,
});
for (const [chain, { timed }] of Object.entries(workloads[0]?.chains ?? {})) {
  reportTarget(
    `independent on two workers is at least 1.5 times as fast as on one (${chain})`,
    `${timed?.measuredSpeedUp} times (${timed?.spread.join(" to ")} by turn), over ${timed?.passes} passes`,
    timed?.sameState === true && timed.measuredSpeedUp >= 1.5,
  );
}

const usual = secondsAt(64);
reportTarget("parallel at size 64 takes under 60 s", `${usual.toFixed(1)} s`, usual < 60);
const tenfold = secondsAt(640);
reportTarget(
  "ten times the size takes at most 12 times as long",
  `${tenfold.toFixed(1)} s, ${(tenfold / usual).toFixed(1)} times`,
  tenfold <= 12 * usual,
);
