/** `record` on Ethereum: Hardhat's tests through a hook, Foundry's from their traces, and anything else by an endpoint. */
import { InputError, type Recorder, type RecorderOptions } from "@paradigms/shared-ledger";
import { Builds } from "../../builds/builds.ts";
import { artifactFolders } from "../../builds/project.ts";
import { serveJsonRpc } from "../../rpc/endpoint.ts";
import { forgeIn, isCoverageRun, runnerOf } from "../runner.ts";
import { captureBuilds } from "./context.ts";
import { Forge } from "./foundry/forge.ts";
import { ForgeTests } from "./foundry/tests.ts";
import { openBridge } from "./hardhat-bridge.ts";
import { NodeCapture } from "./node-capture.ts";
import { Sink } from "./sink.ts";

const USUAL_PORT = 8545;
const IF_SILENT = {
  forge: "View calls and the calls of invariant tests are not measured.",
  hardhat: "Tests on another network, and Hardhat before 2.21, are not seen.",
  other:
    "On Ethereum, the command must send to ETH_RPC_URL or run Hardhat's EVM. For Foundry's tests, name forge test itself.",
};
const COVERAGE =
  "a coverage run compiles other code than the project's, so its gas and lines would be wrong. Record the plain tests.";
const NO_BUILDS =
  "No artifacts of Hardhat or Foundry were found in this folder, so contracts go by the hash of their code.";

export async function startRecorder(options: RecorderOptions): Promise<Recorder> {
  const { root, command, scratch, capture, signal } = options;
  if (isCoverageRun(command)) throw new InputError(COVERAGE);
  const runner = runnerOf(command);
  const [sink, builds] = [new Sink(capture), new Builds()];
  const forge = forgeIn(command).length > 0 ? new Forge(options) : undefined;
  const tests =
    forge && runner === "forge" ? await ForgeTests.open(forge, builds, sink) : undefined;
  const endpoint = runner ? undefined : await serveLedger(sink, options.port);
  let isCoverage = false;
  const bridge =
    tests || command.length === 0
      ? undefined
      : await openBridge(scratch, {
          captureOf: (node) => new NodeCapture(node, sink),
          onSolidityTests(suites) {
            for (const name of suites)
              capture.unseen(
                "a suite in Solidity under Hardhat, which forge test can record",
                name,
              );
          },
          onCoverage() {
            isCoverage = true;
          },
        });
  return {
    environment: endpoint ? { ETH_RPC_URL: endpoint.url } : {},
    preloads: bridge ? [bridge.hook] : [],
    url: endpoint?.url,
    run: tests?.inPlaceOfCommand,
    ifSilent: IF_SILENT[runner ?? "other"],
    async finish() {
      await bridge?.settled();
      if (isCoverage) throw new InputError(COVERAGE);
      await tests?.finish();
      if (sink.codes.size === 0) return;
      if (forge && !tests && !signal.aborted) await forge.build(["build"], builds);
      if (!tests) for (const folder of artifactFolders(root)) builds.load(folder);
      captureBuilds(capture, root, builds, sink.codes);
      for (const path of builds.unreadable)
        capture.note(`${path} could not be read, so some contracts may have no name.`);
      if (!builds.hasProject) capture.note(NO_BUILDS);
    },
    async close() {
      bridge?.close();
      await endpoint?.close();
    },
  };
}

async function serveLedger(
  sink: Sink,
  port = USUAL_PORT,
): Promise<{ url: string; close(): Promise<void> }> {
  const { EvmLedger } = await import("../../vm/ledger.ts");
  const { EthereumRpc } = await import("../../rpc/json-rpc.ts");
  const ledger = await EvmLedger.start({ forTests: true });
  const network = new NodeCapture(ledger.node, sink);
  const rpc = new EthereumRpc(
    ledger,
    ({ mined }) =>
      mined && network.captureBlocks(Number(mined.blockNumber), Number(mined.blockNumber)),
  );
  const answer = async (method: string, params: unknown[]): Promise<unknown> => {
    const result = await rpc.answer(method, params);
    if (/^(eth_estimateGas|(evm|hardhat|anvil)_)/.test(method))
      network.note({ method, params, result });
    return result;
  };
  const { url, close } = await serveJsonRpc(answer, port);
  return { url, close: () => close().then(() => ledger.close()) };
}
