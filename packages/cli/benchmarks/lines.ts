/** What source lines add to the time of `study --breakdown`, on the game's contract. */
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { reportTarget } from "./target.ts";

const RUNS = 5;
const MAIN = fileURLToPath(new URL("../../../dist/main.js", import.meta.url));
const ARTIFACT = new URL(
  "../../account-stateful/artifacts/hardhat/contracts/TicTacToe.sol/TicTacToe.json",
  import.meta.url,
);

/** Only the artifact's path leads to its source map. */
const STUDY = `
import { readFileSync } from "node:fs";
import { ContractFactory, ZeroAddress } from "ethers";
const path = new URL(${JSON.stringify(ARTIFACT)});
const { abi, bytecode } = JSON.parse(readFileSync(path, "utf8"));
export default {
  async ethereum({ wallet, label }) {
    const game = await new ContractFactory(abi, bytecode, await wallet("owner")).deploy();
    label(game, "the game", process.env.LINES === "true" ? path : { abi });
    const transaction = await game.create.populateTransaction(600, ZeroAddress, 1, { value: 1 });
    return { create: async (i) => ({ signer: await wallet("host " + i), transaction }) };
  },
};`;

const folder = mkdtempSync(join(tmpdir(), "paradigms-lines-"));
const file = join(folder, "game.study.mjs");
writeFileSync(file, STUDY);

function seconds(hasLines: boolean): number {
  const args = [MAIN, "study", file, "--size", "2", "--breakdown", "--json"];
  const env = { ...process.env, LINES: String(hasLines) };
  const started = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { env, encoding: "utf8" });
  if (status !== 0 || stdout.includes('"line":') !== hasLines) {
    throw new Error(`The study failed, or its lines are not as asked: ${stderr}`);
  }
  return (performance.now() - started) / 1000;
}

const runs = Array.from({ length: RUNS }, () => [seconds(false), seconds(true)] as const);
rmSync(folder, { recursive: true });
const without = Math.min(...runs.map(([time]) => time));
const withLines = Math.min(...runs.map(([, time]) => time));
reportTarget(
  "a breakdown with source lines takes at most 1.5 times as long as without them",
  `${withLines.toFixed(2)} s against ${without.toFixed(2)} s, the best of ${RUNS}`,
  withLines <= 1.5 * without,
);
