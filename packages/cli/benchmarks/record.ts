/**
 * Times `record` as the transactions grow. Where PARADIGMS_SUITE names a built Hardhat project, it
 * times that project's tests instead: all of them, or the files that PARADIGMS_TESTS lists.
 */
import { type SpawnSyncOptions, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { reportTarget } from "./target.ts";

const RECORD = [
  process.execPath,
  fileURLToPath(new URL("../../../dist/main.js", import.meta.url)),
  "record",
];
const { bytecode } = JSON.parse(
  readFileSync(new URL("../../../examples/studies/Token.json", import.meta.url), "utf8"),
);
const PRINT_PEAK =
  "--import=data:text/javascript,process.on('exit',()=>console.error('peak',process.resourceUsage().maxRSS))";

/** Mints the example token to as many new holders as its argument says. */
const MINTS = `
const ask = async (method, ...params) => {
  const body = JSON.stringify({ jsonrpc: "2.0", id: 1, method, params });
  return (await (await fetch(process.env.ETH_RPC_URL, { method: "POST", body })).json()).result;
};
const [from] = await ask("eth_accounts");
const hash = await ask("eth_sendTransaction", { from, data: "${bytecode}" });
const to = (await ask("eth_getTransactionReceipt", hash)).contractAddress;
for (let i = 1; i <= Number(process.argv[1]); i++) {
  const data = "0x40c10f19" + i.toString(16).padStart(64, "0").repeat(2);
  await ask("eth_sendTransaction", { from, to, data, gas: "0x20000" });
}`;

function timed(
  [program = "", ...args]: readonly string[],
  options: Pick<SpawnSyncOptions, "cwd" | "env"> = {},
): { seconds: number; megabytes: number; stdout: string } {
  const started = performance.now();
  const { status, stdout, stderr } = spawnSync(program, args, {
    ...options,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  if (status !== 0) throw new Error(`The command failed: ${stderr}`);
  const megabytes = Math.round(Number(/^peak (\d+)$/m.exec(stderr)?.[1]) / 1024);
  return { seconds: (performance.now() - started) / 1000, megabytes, stdout };
}

function mints(count: number): ReturnType<typeof timed> {
  const suite = [process.execPath, "--input-type=module", "--eval", MINTS, String(count)];
  return timed([
    ...RECORD.toSpliced(1, 0, PRINT_PEAK),
    "--chain",
    "ethereum",
    "--port",
    "0",
    "--",
    ...suite,
  ]);
}

function timeGrowth(): void {
  const [small, large] = [mints(1000), mints(10_000)];
  const growth = large.seconds / small.seconds;
  reportTarget(
    "from 1,000 to 10,000 transactions, time grows at most 12 times and memory stays under 1 GB",
    `${small.seconds.toFixed(1)} s to ${large.seconds.toFixed(1)} s, ${growth.toFixed(1)} times, ${large.megabytes} MB`,
    growth <= 12 && large.megabytes < 1000,
  );
}

function timeSuite(cwd: string, files: readonly string[]): void {
  const tests = ["npx", "hardhat", "test", ...files];
  const median = (command: readonly string[], env = process.env): number =>
    [1, 2, 3].map(() => timed(command, { cwd, env }).seconds).sort((a, b) => a - b)[1] ?? 0;
  const alone = median(tests);
  const recorded = median([...RECORD, "--", ...tests]);
  // Configs turn the reporter on by one of these two variables.
  const reporting = { ...process.env, REPORT_GAS: "true", GAS: "true" };
  const beside = timed(tests, { cwd, env: reporting }).stdout.includes("# calls")
    ? `, and ${median(tests, reporting).toFixed(1)} s under hardhat-gas-reporter`
    : "";
  reportTarget(
    "a Hardhat suite takes at most twice as long when it is recorded",
    `${recorded.toFixed(1)} s against ${alone.toFixed(1)} s${beside}`,
    recorded <= 2 * alone,
  );
}

const { PARADIGMS_SUITE, PARADIGMS_TESTS } = process.env;
if (PARADIGMS_SUITE === undefined) timeGrowth();
else timeSuite(PARADIGMS_SUITE, PARADIGMS_TESTS?.split(" ") ?? []);
