/** `record` on Ethereum: Hardhat's tests through a hook, Foundry's from their traces, and anything else by an endpoint. */
import type { Recorder, RecorderOptions } from "@paradigms/shared-ledger";
import { toQuantity } from "ethers";
import { Builds } from "../builds/builds.ts";
import { artifactFolders } from "../builds/project.ts";
import { capture } from "../inspect/replay/capture.ts";
import type { NodeReader } from "../inspect/replay/recording.ts";
import { serveJsonRpc } from "../rpc/endpoint.ts";
import { Analyst, type Sighting, sight } from "./analyst.ts";
import { Forge } from "./foundry/forge.ts";
import { openBridge } from "./hardhat-bridge.ts";
import { runnerOf } from "./runner.ts";

const USUAL_PORT = 8545;
/** Analysis waits for the command's end, so that no test times out for it, unless this many wait. */
const MOST_WAITING = 20_000;
const IF_SILENT = {
  forge:
    "Only calls that a test function makes itself are seen: not those of setUp or of invariant tests, and no view calls.",
  hardhat:
    "Hardhat's Solidity tests, tests on another network, and Hardhat before 2.21 are not seen.",
  other:
    "On Ethereum, the command must send to ETH_RPC_URL or run Hardhat's EVM. For Foundry's tests, name forge test itself.",
};

export async function startRecorder(options: RecorderOptions): Promise<Recorder> {
  const { root, command, scratch, onCall } = options;
  const runner = runnerOf(command);
  const builds = new Builds();
  const analyst = new Analyst(builds, options);
  const forge = new Forge(options);
  const waiting: Sighting[] = [];
  const lost = new Map<string, number>();
  const lose = (fault: unknown): void => {
    const cause = fault instanceof Error ? fault.message : String(fault);
    lost.set(cause, (lost.get(cause) ?? 0) + 1);
  };
  const analyse = async (sighting: Sighting): Promise<void> => {
    const call = await analyst.callOf(sighting).catch(lose);
    if (call) onCall(call);
  };
  let draining = Promise.resolve();
  const drain = (): Promise<void> => {
    draining = draining.then(async () => {
      if (waiting.length > 0) for (const folder of artifactFolders(root)) builds.load(folder);
      for (let next = waiting.shift(); next; next = waiting.shift()) await analyse(next);
    });
    return draining;
  };
  const observe = async (node: NodeReader, chainId: number, hash: string): Promise<void> => {
    const recording = await capture(node, chainId, hash);
    if (recording) waiting.push(await sight(recording));
    if (waiting.length > MOST_WAITING) await drain();
  };
  const onBlocks = async (node: NodeReader, first: number, last: number): Promise<void> => {
    const chainId = Number(await node.request("eth_chainId"));
    for (let number = first; number <= last; number++) {
      const { transactions } = await node.request<{ transactions: string[] }>(
        "eth_getBlockByNumber",
        toQuantity(number),
        false,
      );
      // Of many blocks that are mined at once, only the first ones can hold anything.
      if (transactions.length === 0) return;
      for (const hash of transactions) await observe(node, chainId, hash).catch(lose);
    }
  };

  const endpoint = runner
    ? undefined
    : await serveLedger(options.port, (...mined) => observe(...mined).catch(lose));
  const isHooked = runner !== "forge" && command.length > 0;
  const bridge = isHooked
    ? await openBridge(scratch, (...mined) => onBlocks(...mined).catch(lose))
    : undefined;
  return {
    environment: { ...bridge?.environment, ...(endpoint && { ETH_RPC_URL: endpoint.url }) },
    url: endpoint?.url,
    ifSilent: IF_SILENT[runner ?? "other"],
    async finish() {
      const notes = runner === "forge" ? await forge.traceTests(builds, analyse) : [];
      if (waiting.length > 0) await forge.build(builds);
      const hasCalls = waiting.length > 0;
      await drain();
      return [
        ...notes,
        ...[...lost].map(
          ([cause, count]) =>
            `${count} of Ethereum's transactions could not be read, and are left out: ${cause}`,
        ),
        ...builds.unreadable.map(
          (path) => `${path} could not be read, so some contracts may have no name.`,
        ),
        ...(hasCalls && !builds.hasProject
          ? [
              "No artifacts of Hardhat or Foundry were found in this folder, so contracts go by the hash of their code.",
            ]
          : []),
      ];
    },
    async close() {
      bridge?.close();
      await endpoint?.close();
    },
  };
}

async function serveLedger(
  port = USUAL_PORT,
  onMined: (node: NodeReader, chainId: number, hash: string) => Promise<void>,
): Promise<{ url: string; close(): Promise<void> }> {
  const { EvmLedger } = await import("../vm/ledger.ts");
  const { EthereumRpc } = await import("../rpc/json-rpc.ts");
  const ledger = await EvmLedger.start({ forTests: true });
  const { node } = ledger;
  const rpc = new EthereumRpc(
    ledger,
    ({ mined }) => mined && onMined(node, node.chainId, mined.transactionHash),
  );
  const { url, close } = await serveJsonRpc(rpc.answer, port);
  return { url, close: () => close().then(() => ledger.close()) };
}
