/** The targets of `analyze` for thousands of small blocks, from one file and from a node. */
import { execFile } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { ethereumBlock, reply, solanaBlock } from "@paradigms/bench/test/analyze/made-up.ts";
import { ethereumMethods, serve, solanaMethods } from "@paradigms/bench/test/analyze/stand-in.ts";
import { reportTarget } from "./target.ts";

const MAIN = join(import.meta.dirname, "../../../dist/main.js");
const PRINT_PEAK =
  "data:text/javascript,process.on('exit',()=>console.error(process.resourceUsage().maxRSS))";
const DELAY_MS = 50;

const scratch = mkdtempSync(join(tmpdir(), "blocks-"));
const LINES = {
  Solana: (number: number) => [solanaBlock(number, 20)],
  Ethereum(number: number) {
    const { prestate, diff } = ethereumBlock({ number, size: 10 });
    return [prestate, diff];
  },
};
for (const [network, linesOf] of Object.entries(LINES)) {
  await compareMemory(`${network} blocks in one file`, (count) => {
    const file = join(scratch, "blocks.jsonl");
    const lines = Array.from({ length: count }, (_, index) => linesOf(index + 1).map(reply));
    writeFileSync(file, lines.flat().join("\n"));
    return [file];
  });
}
rmSync(scratch, { recursive: true });

for (const [network, methods] of Object.entries({
  Solana: solanaMethods(2000),
  Ethereum: ethereumMethods(2000),
})) {
  const { url, calls, stop } = await serve(methods, DELAY_MS);
  const range = (count: number): string[] => ["--rpc", url, "--blocks", `1..${count}`];
  const { seconds } = await analyze(range(200), 200);
  const oneByOne = (calls.length * DELAY_MS) / 1000;
  reportTarget(
    `200 ${network} blocks, with ${DELAY_MS} ms of delay a reply, take under a quarter of the delays' sum`,
    `${seconds.toFixed(1)} s against ${oneByOne.toFixed(1)} s`,
    seconds < oneByOne / 4,
  );
  await compareMemory(`${network} blocks from a node`, range);
  stop();
}

async function compareMemory(
  subject: string,
  argumentsFor: (count: number) => string[],
): Promise<void> {
  const few = await analyze(argumentsFor(200), 200);
  const many = await analyze(argumentsFor(2000), 2000);
  reportTarget(
    `2,000 ${subject} take at most 1.5 times the memory of 200`,
    `${many.megabytes.toFixed(0)} MB against ${few.megabytes.toFixed(0)} MB`,
    many.megabytes <= 1.5 * few.megabytes,
  );
}

async function analyze(
  args: string[],
  count: number,
): Promise<{ seconds: number; megabytes: number }> {
  const start = performance.now();
  const command = ["--import", PRINT_PEAK, MAIN, "analyze", ...args, "--json"];
  const { stdout, stderr } = await promisify(execFile)(process.execPath, command, {
    maxBuffer: 2 ** 28,
  });
  if (JSON.parse(stdout).blocks.length !== count) throw new Error("Not every block was measured.");
  return {
    seconds: (performance.now() - start) / 1000,
    megabytes: Number(stderr.trim().split("\n").at(-1)) / 1024,
  };
}
