/** Times the built command as a user runs it, start-up included. */
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { formatScenario } from "@paradigms/game-runner/scenario/format.ts";
import { moveStep, OPENING } from "@paradigms/game-runner/scenario/moves.ts";
import { reportTarget } from "./target.ts";

const MAIN = fileURLToPath(new URL("../../../dist/main.js", import.meta.url));
const PRINT_PEAK =
  "data:text/javascript,process.on('exit',()=>console.error(process.resourceUsage().maxRSS))";

interface Usage {
  readonly seconds: number;
  readonly megabytes: number;
}

function run(args: readonly string[], input?: string): Usage {
  const started = performance.now();
  const { status, stderr } = spawnSync(process.execPath, ["--import", PRINT_PEAK, MAIN, ...args], {
    input,
    encoding: "utf8",
    stdio: ["pipe", "ignore", "pipe"],
  });
  if (status !== 0) throw new Error(`paradigms ${args.join(" ")} failed: ${stderr}`);
  const kilobytes = Number(stderr.trim().split("\n").at(-1));
  return { seconds: (performance.now() - started) / 1000, megabytes: kilobytes / 1024 };
}

function show({ seconds, megabytes }: Usage): string {
  return `${seconds.toFixed(1)} s, ${Math.round(megabytes)} MB`;
}

/** Whole games, one after another, cut to a number of steps. */
function longScenario(length: number): string {
  const game = [
    ...OPENING,
    ...[4, 0, 2, 6, 3, 5, 7, 1, 8].map((cell, marks) => moveStep(marks, cell)),
  ];
  const steps = Array.from({ length: Math.ceil(length / game.length) }, (_, number) =>
    game.map((step) => ({ ...step, game: `game ${number}` })),
  );
  return formatScenario({ name: "Long", steps: steps.flat().slice(0, length) });
}

const help = run(["--help"]);
reportTarget("--help in under 0.3 s", show(help), help.seconds < 0.3);

const game = run(["compare", "--moves", "0,3,1,4,2"]);
reportTarget(
  "compare on one game in about 3 s and under 600 MB",
  show(game),
  game.seconds < 3.5 && game.megabytes < 600,
);

const traced = run(["compare", "--moves", "0,3,1,4,2", "--breakdown"]);
reportTarget(
  "compare --breakdown in at most 3 times the time of compare",
  `${show(traced)} against ${show(game)}`,
  traced.seconds <= 3 * game.seconds,
);

const costs = run(["costs"]);
reportTarget("costs in under 20 s", show(costs), costs.seconds < 20);

const quick = run(["verify", "--quick"]);
reportTarget("verify --quick in under 30 s", `${quick.seconds.toFixed(1)} s`, quick.seconds < 30);

const short = run(["compare", "-"], longScenario(1_000));
const long = run(["compare", "-"], longScenario(10_000));
reportTarget(
  "10,000 steps in at most 12 times the time and memory of 1,000",
  `${show(long)} against ${show(short)}`,
  long.seconds <= 12 * short.seconds && long.megabytes <= 12 * short.megabytes,
);
