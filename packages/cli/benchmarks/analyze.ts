/** The targets of `analyze`, on the recorded blocks in the folder that PARADIGMS_BLOCKS names. */
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { analyzeBlock, analyzeFiles } from "@paradigms/bench/analyze";
import { reportTarget } from "./target.ts";

const PRESTATE = "ethereum/block-17073193-prestate.json.gz";
const DIFF = "ethereum/block-17073193-diff.json.gz";
const SOLANA = "solana/slot-361774429-base64.json.gz";
const WARM_UP = 5;
const ROUNDS = 21;

interface Usage {
  readonly seconds: number;
  readonly cpuSeconds: number;
  readonly megabytes: number;
}

const folder = process.env.PARADIGMS_BLOCKS;
const [blocksToRun, copies] = process.argv.slice(2);
const bytesOf = (file: string): Buffer => readFileSync(join(folder ?? "", file));

if (!folder) console.log("skipped: set PARADIGMS_BLOCKS to the folder of recorded blocks");
else if (blocksToRun !== undefined) console.log(JSON.stringify(await runMany(Number(blocksToRun))));
else {
  await timeOne("Ethereum", 2, [bytesOf(PRESTATE), bytesOf(DIFF)]);
  await timeOne("Solana", 1.3, [bytesOf(SOLANA)]);
  compareMany();
}

async function timeOne(
  network: string,
  most: number,
  files: [Buffer] | [Buffer, Buffer],
): Promise<void> {
  const floors: number[] = [];
  const totals: number[] = [];
  for (let round = 0; round < WARM_UP + ROUNDS; round++) {
    floors.push(await timed(() => files.map((file) => JSON.parse(gunzipSync(file).toString()))));
    totals.push(await timed(() => analyzeBlock(files.length === 1 ? files[0] : files)));
  }
  const [floor, total] = [median(floors.slice(WARM_UP)), median(totals.slice(WARM_UP))];
  reportTarget(
    `the largest ${network} block takes at most ${most} times its unpacking and JSON.parse`,
    `${total.toFixed(0)} ms against ${floor.toFixed(0)} ms, ${(total / floor).toFixed(2)} times`,
    total <= most * floor,
  );
}

/** Each count runs in a process of its own, because the peak of memory never falls. */
function compareMany(): void {
  const scratch = mkdtempSync(join(tmpdir(), "blocks-"));
  // One block given twice counts once, so each copy gets a hash of its own.
  for (const [kind, file] of Object.entries({ prestate: PRESTATE, solana: SOLANA, diff: DIFF })) {
    const text = gunzipSync(bytesOf(file)).toString();
    const at = text.search(/(?<="(txHash|blockhash)": ?")/);
    const rest = gzipSync(text.slice(at));
    for (let index = 0; index < 100; index++) {
      const head = gzipSync(`${text.slice(0, at)}${index}-`);
      writeFileSync(join(scratch, `${kind}-${index}`), Buffer.concat([head, rest]));
    }
  }
  const usageOf = (blocks: number): Usage =>
    JSON.parse(
      execFileSync(process.execPath, [import.meta.filename, `${blocks}`, scratch]).toString(),
    );
  const [few, many] = [usageOf(20), usageOf(200)];
  rmSync(scratch, { recursive: true });
  const cores = many.cpuSeconds / many.seconds;
  reportTarget(
    "200 blocks keep at least 1.5 cores busy",
    `${cores.toFixed(2)} cores for ${many.seconds.toFixed(1)} s`,
    cores >= 1.5,
  );
  reportTarget(
    "200 blocks take at most a quarter more memory than 20",
    `${many.megabytes.toFixed(0)} MB against ${few.megabytes.toFixed(0)} MB`,
    many.megabytes <= 1.25 * few.megabytes,
  );
}

/** Half are Ethereum's, in the worst order: every prestate comes before the first diff. */
async function runMany(count: number): Promise<Usage> {
  const { blocks } = await analyzeFiles(
    ["prestate", "solana", "diff"].flatMap((kind) =>
      Array.from({ length: count / 2 }, (_, index) => join(copies ?? "", `${kind}-${index}`)),
    ),
  );
  if (blocks.length !== count || blocks.some(({ upperBound }) => upperBound)) {
    throw new Error("Not every block was measured in full.");
  }
  const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
  const cpuSeconds = (userCPUTime + systemCPUTime) / 1e6;
  return { seconds: process.uptime(), cpuSeconds, megabytes: maxRSS / 1024 };
}

async function timed(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? 0;
}
