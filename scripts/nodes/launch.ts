/** Starts production nodes on loopback, each with a chain of its own in a temporary folder. */
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { NEWER_FORK, OLDER_FORK } from "../../packages/ledger-ethereum/src/forks.ts";
import { NodeClient } from "../../packages/shared-ledger/src/rpc/index.ts";

export interface RunningNode {
  readonly url: string;
  fund(address: string, amount: bigint): Promise<void>;
  balance(address: string): Promise<bigint>;
  stop(): Promise<void>;
}

export const FORKS = [OLDER_FORK, NEWER_FORK];

/** The account that `geth --dev` unlocks. */
const DEVELOPER = "0x71562b71999873db5b286df957af199ec94617f7";
const MAINNET_GAS_LIMIT = 60_000_000;

/** Geth's own development chain runs a fork later than either of these. */
export async function startGeth(fork: string): Promise<RunningNode> {
  const folder = mkdtempSync(join(tmpdir(), "paradigms-geth-"));
  const geth = (...args: string[]): string =>
    execFileSync("geth", args, { encoding: "utf8", stdio: "pipe" });
  const genesis = JSON.parse(geth("--dev", "dumpgenesis"));
  Object.assign(genesis.config, {
    bogotaTime: undefined,
    [`${NEWER_FORK}Time`]: fork === NEWER_FORK ? 0 : undefined,
  });
  genesis.gasLimit = hex(MAINNET_GAS_LIMIT);
  genesis.alloc[DEVELOPER.slice(2)] = { balance: hex(10n ** 40n) };
  writeFileSync(join(folder, "genesis.json"), JSON.stringify(genesis));
  geth("--datadir", folder, "init", join(folder, "genesis.json"));

  const port = await freePort();
  const flags = `--dev --nodiscover --maxpeers 0 --ipcdisable --cache 16 --miner.gaslimit ${MAINNET_GAS_LIMIT} --http --http.addr 127.0.0.1 --http.port ${port} --http.api eth,net,web3,debug`;
  const { rpc, ...node } = await launch(
    "geth",
    ["--datadir", folder, ...flags.split(" ")],
    port,
    folder,
    "eth_chainId",
  );
  const balance = async (address: string): Promise<bigint> =>
    BigInt(String(await rpc.call("eth_getBalance", [address, "latest"])));
  const fund = async (to: string, amount: bigint): Promise<void> => {
    const id = await rpc.call("eth_sendTransaction", [{ from: DEVELOPER, to, value: hex(amount) }]);
    await until(() => rpc.call("eth_getTransactionReceipt", [id]));
  };
  return { ...node, balance, fund };
}

export async function startValidator(): Promise<RunningNode> {
  const folder = mkdtempSync(join(tmpdir(), "paradigms-validator-"));
  const [port, faucet, gossip] = [await freePort(), await freePort(), await freePort()];
  const flags = `--reset --quiet --bind-address 127.0.0.1 --rpc-port ${port} --faucet-port ${faucet} --gossip-port ${gossip}`;
  const args = ["--ledger", folder, ...flags.split(" ")];
  const { rpc, ...node } = await launch("solana-test-validator", args, port, folder, "getHealth");
  const confirmed = { commitment: "confirmed" };
  const balance = async (address: string): Promise<bigint> =>
    BigInt(((await rpc.call("getBalance", [address, confirmed])) as { value: number }).value);
  const fund = async (address: string, amount: bigint): Promise<void> => {
    await until(() => rpc.call("requestAirdrop", [address, Number(amount), confirmed]));
    await until(async () => (await balance(address)) >= amount);
  };
  await until(async () => Number(await rpc.call("getSlot", [confirmed])) > 2);
  return { ...node, balance, fund };
}

async function launch(
  command: string,
  args: readonly string[],
  port: number,
  folder: string,
  probe: string,
): Promise<Pick<RunningNode, "url" | "stop"> & { rpc: NodeClient }> {
  const child = spawn(command, args, { stdio: ["ignore", "pipe", "pipe"] });
  let log = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream.on("data", (chunk) => {
      log = (log + chunk).slice(-2_000);
    });
  }
  const exited = once(child, "exit");
  const stop = async (): Promise<void> => {
    child.kill("SIGKILL");
    await exited;
    rmSync(folder, { recursive: true, force: true });
  };
  const url = `http://127.0.0.1:${port}`;
  const rpc = new NodeClient(url);
  await until(async () => child.exitCode !== null || (await rpc.call(probe))).catch(stop);
  if (child.exitCode !== null || child.killed) throw new Error(`${command} did not start:\n${log}`);
  return { url, stop, rpc };
}

async function until(isDone: () => Promise<unknown>): Promise<void> {
  let cause: unknown;
  for (const deadline = Date.now() + 90_000; Date.now() < deadline; await setTimeout(100)) {
    try {
      if (await isDone()) return;
    } catch (fault) {
      cause = fault;
    }
  }
  throw new Error("The node did not answer in 90 seconds.", { cause });
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

function hex(amount: number | bigint): string {
  return `0x${amount.toString(16)}`;
}
