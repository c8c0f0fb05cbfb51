/** Times `study` on the examples. */
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { runStudy } from "@paradigms/bench/library/study.ts";
import { HardhatNode } from "@paradigms/ledger-ethereum/vm/hardhat-node.ts";
import { Contract, ContractFactory, id, Wallet } from "ethers";
import { reportTarget } from "./target.ts";

const MAIN = fileURLToPath(new URL("../../../dist/main.js", import.meta.url));
const EXAMPLES = new URL("../../../examples/studies/", import.meta.url);
const TRANSFERS = 1000;
const compiled = JSON.parse(readFileSync(new URL("Token.json", EXAMPLES), "utf8"));
const recipient = (i: number): string => id(`recipient ${i}`).slice(0, 42);

async function tokenOf(owner: Wallet): Promise<Contract> {
  const { target } = await new ContractFactory(compiled.abi, compiled.bytecode, owner).deploy();
  const token = new Contract(target, compiled.abi, owner);
  await token.getFunction("mint")(owner, TRANSFERS);
  return token;
}

let start = 0;
const { workloads } = await runStudy(
  {
    async ethereum({ wallet }) {
      const signer = await wallet("owner");
      const transfer = (await tokenOf(signer)).getFunction("transfer");
      start = performance.now();
      return {
        transfers: (i) =>
          transfer
            .populateTransaction(recipient(i), 1)
            .then((transaction) => ({ signer, transaction })),
      };
    },
  },
  { size: TRANSFERS },
);
const ours = (performance.now() - start) / 1000;

const node = await HardhatNode.start();
const owner = new Wallet(id("owner"), node.provider);
await node.request("hardhat_setBalance", owner.address, "0xffffffffffffffffffff");
const transfer = (await tokenOf(owner)).getFunction("transfer");
start = performance.now();
for (let i = 0; i < TRANSFERS; i++) await transfer(recipient(i), 1);
const plain = (performance.now() - start) / 1000;
await node.close();
reportTarget(
  "1,000 ERC-20 transfers with their state access take no longer than through an ethers Wallet",
  `${ours.toFixed(1)} s against ${plain.toFixed(1)} s`,
  workloads[0]?.chains.stateful?.acceptedAtOnce === TRANSFERS && ours <= plain,
);

// The study runs in a process of its own, which inherits this through the environment.
const PRINT_PEAK =
  "--import=data:text/javascript,process.on('exit',()=>console.error(process.resourceUsage().maxRSS))";

function run(network: string, size: number): { seconds: number; megabytes: number } {
  const file = fileURLToPath(new URL(`${network}.study.ts`, EXAMPLES));
  const args = [MAIN, "study", file, "--size", `${size}`, "--workload", "pay the shop"];
  const started = performance.now();
  const env = { ...process.env, NODE_OPTIONS: PRINT_PEAK };
  const { status, stderr } = spawnSync(process.execPath, args, { env, encoding: "utf8" });
  if (status !== 0) throw new Error(`The study failed: ${stderr}`);
  const kilobytes = (stderr.match(/^\d+$/gm) ?? []).reduce((sum, each) => sum + Number(each), 0);
  return { seconds: (performance.now() - started) / 1000, megabytes: Math.round(kilobytes / 1024) };
}

for (const network of ["ethereum", "solana", "cardano"]) {
  const [small, large] = [run(network, 200), run(network, 2000)];
  const growth = large.seconds / small.seconds;
  reportTarget(
    `from 200 to 2,000 transactions, time grows at most 12 times and memory stays under 1 GB (${network})`,
    `${small.seconds.toFixed(1)} s to ${large.seconds.toFixed(1)} s, ${growth.toFixed(1)} times, ${large.megabytes} MB`,
    growth <= 12 && large.megabytes < 1000,
  );
}
