/** The gas of the game and of the built-in studies under each fork, from the command run on geth. */
import { execFile } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { id, parseEther, Wallet } from "ethers";
import type { StudiesReport } from "../packages/bench/src/study/index.ts";
import type { CompareReport } from "../packages/game-runner/src/compare/index.ts";
import type { DeployReport } from "../packages/game-runner/src/nodes/index.ts";
import { measured } from "../packages/shared-ledger/src/index.ts";
import { requireNode } from "./nodes/binaries.ts";
import { FORKS, startGeth } from "./nodes/launch.ts";
import { ROOT } from "./tools.mjs";

/** A row for each: the median gas of a study's workload. */
const WORKLOADS = [
  { contract: "The token", action: "transfer to a holder", study: "tokens", workload: "separate" },
  {
    contract: "The token",
    action: "transfer to a new holder",
    study: "tokens",
    workload: "new-holder",
  },
  { contract: "The pool", action: "swap", study: "swap", workload: "one-pool" },
];
const STUDY_SIZE = 5;

/** Known to all, and the same each time, so that calldata and with it gas are too. */
const KEY = id("the key that measures forks");

type Row = readonly [contract: string, action: string, gas: number | undefined];

export async function measureForks(): Promise<string> {
  requireNode("geth");
  const columns: { fork: string; software: string; rows: Row[] }[] = [];
  for (const fork of FORKS) columns.push({ fork, ...(await measureOn(fork)) });
  const [{ software = "", rows = [] } = {}] = columns;
  const gasIn = (index: number): object =>
    Object.fromEntries(columns.map(({ fork, rows }) => [fork, rows[index]?.[2]]));
  const table = rows.map(([contract, action], index) => ({ contract, action, gas: gasIn(index) }));
  return `${JSON.stringify({ schemaVersion: 1, software, forks: FORKS, rows: table }, null, 2)}\n`;
}

async function measureOn(fork: string): Promise<{ software: string; rows: Row[] }> {
  const node = await startGeth(fork);
  const cwd = mkdtempSync(join(tmpdir(), "paradigms-forks-"));
  // Not synchronous: geth stops once nobody reads its log.
  const run = async <Report>(...args: string[]): Promise<Report> => {
    const onNode = ["--chain", "ethereum", "--rpc", node.url, "--key", "key", "--json"];
    const env = { ...process.env, XDG_STATE_HOME: cwd };
    const command = [join(ROOT, "dist/main.js"), ...args, ...onNode];
    return JSON.parse((await promisify(execFile)(process.execPath, command, { cwd, env })).stdout);
  };
  try {
    writeFileSync(join(cwd, "key"), KEY, { mode: 0o600 });
    await node.fund(new Wallet(KEY).address, parseEther("1000000000"));
    const [deployment] = (await run<DeployReport>("deploy", "--out", "game.json")).transactions;
    const win = await run<CompareReport>("compare", "--moves", "0,3,1,4,2");
    const draw = await run<CompareReport>("compare", "--moves", "4,0,2,6,3,5,7,1,8");
    const [winning = [], drawing = []] = [win, draw].map((report) =>
      report.scenarios[0]?.chains.stateful?.steps.map(({ units }) => measured(units, "gas")),
    );
    const total = (gas: readonly number[]): number => gas.reduce((sum, each) => sum + each, 0);
    const game = {
      deployment: deployment?.units.gas,
      create: winning[0],
      join: winning[1],
      "first move": winning[2],
      "winning move": winning.at(-1),
      "drawing move": drawing.at(-1),
      "whole game: quickest win": total(winning),
      "whole game: draw": total(drawing),
    };
    const rows = Object.entries(game).map(([action, gas]): Row => ["The game", action, gas]);
    for (const { contract, action, study, workload } of WORKLOADS) {
      const report = await run<StudiesReport>(
        "study",
        study,
        "--workload",
        workload,
        "--size",
        String(STUDY_SIZE),
      );
      const cost = report.studies[0]?.workloads[0]?.chains.stateful?.cost;
      rows.push([contract, action, cost?.units.gas?.median]);
    }
    return { software: win.node?.software ?? "", rows };
  } finally {
    await node.stop();
    rmSync(cwd, { recursive: true });
  }
}
