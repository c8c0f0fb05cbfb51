/** A node of each kind that `npm test` can start, with a folder for keys and notes. */
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { startCardanoStandIn } from "@paradigms/ledger-cardano/test/stand-in/index.ts";
import { startAnvil } from "@paradigms/ledger-ethereum/test/anvil.ts";
import { startSolanaStandIn } from "@paradigms/ledger-solana/test/stand-in.ts";
import { coins, timers } from "@paradigms/shared-ledger";
import { NodeClient } from "@paradigms/shared-ledger/rpc";
import { serve } from "@paradigms/shared-ledger/test/loopback.ts";
import { onTestFinished, vi } from "vitest";
import { findParadigm } from "../../src/index.ts";
import { compareOnNode, deploy, look, play } from "../../src/nodes/index.ts";
import { parseScenario } from "../../src/scenario/index.ts";

export const TOKEN = "preprodS3cr3tT0k3n";

/** Behind a proxy, so that a test can meddle with it as with the stand-ins. */
async function anvil(chainId = 31_337) {
  const node = await startAnvil(chainId);
  const rpc = new NodeClient(node.url);
  const headers = { "content-type": "application/json" };
  const proxy = await serve(async ({ body }) => [
    200,
    await (await fetch(node.url, { method: "POST", headers, body })).json(),
  ]);
  onTestFinished(node.stop);
  return Object.assign(proxy, {
    rpc,
    hasLanded: async (id) => (await rpc.call("eth_getTransactionReceipt", [id])) !== null,
    fund: (address, wei) => rpc.call("anvil_setBalance", [address, `0x${wei.toString(16)}`]),
    balance: async (address) => BigInt(await rpc.call("eth_getBalance", [address, "latest"])),
    wait: (seconds) => rpc.call("evm_increaseTime", [seconds]),
  });
}

const KINDS = {
  anvil: { chain: "ethereum", start: anvil, node: (url) => ({ url }) },
  solana: { chain: "solana", start: startSolanaStandIn, node: (url) => ({ url }) },
  koios: {
    chain: "cardano",
    start: () => startCardanoStandIn("koios"),
    node: (url) => ({ url: `${url}/api/v1` }),
  },
  blockfrost: {
    chain: "cardano",
    start: () => startCardanoStandIn("blockfrost", TOKEN),
    node: (url) => ({ url: `${url}/api/v0`, token: TOKEN }),
  },
  kupmios: {
    chain: "cardano",
    start: () => startCardanoStandIn("kupmios"),
    node: (url) => ({ url, indexer: `${url}/v1` }),
  },
};

export const isSubmission = ({ url, body }) =>
  /submit/.test(url.pathname) ||
  /"(eth_sendRawTransaction|sendTransaction|submitTransaction)"/.test(body);

/** Each wait for a node ends at once, and counts as at least a second. */
export function skipWaits(onWait = () => {}) {
  let now = timers.now();
  vi.spyOn(timers, "now").mockImplementation(() => now);
  vi.spyOn(timers, "start").mockImplementation((callback, milliseconds) => {
    now += Math.max(milliseconds, 1_000);
    onWait();
    return setTimeout(callback, 0);
  });
}

export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), "paradigms-nodes-"));
  vi.stubEnv("XDG_STATE_HOME", folder);
  onTestFinished(() => {
    vi.unstubAllEnvs();
    rmSync(folder, { recursive: true });
  });
  return folder;
}

/** `identity` is a chain id or a genesis hash. */
export async function network(kind: keyof typeof KINDS, identity?) {
  const { chain, start, node } = KINDS[kind];
  const [paradigm, server, folder] = [findParadigm(chain), await start(identity), scratch()];
  onTestFinished(server.stop);
  const said = [];
  const access = {
    node: node(server.url),
    mainnet: chain === "cardano",
    say: (text) => said.push(text),
  };
  const fileOf = (name) => join(folder, `${name}.key`);
  const table = {
    paradigm,
    server,
    access,
    said,
    fileOf,
    deployment: undefined,
    coins: (amount) => coins(amount, paradigm.coin),
    deploy: (name) =>
      deploy(paradigm, access, fileOf(name), (deployment) => {
        table.deployment = deployment;
      }),
    /** Makes a key as a newcomer does, and funds the address that they are told. */
    async newcomer(name, amount = 200) {
      const { message } = await table.deploy(name).catch((error) => error);
      const [, address] = /new key\. Fund (\w+) on/.exec(message) ?? [];
      if (address === undefined) throw new Error(message);
      await server.fund(address, table.coins(amount));
      return address;
    },
    async play(name, input) {
      const reports = [];
      await play(
        { paradigm, deployment: table.deployment, access },
        fileOf(name),
        input,
        async (report) => reports.push(report),
      );
      return reports[0];
    },
    look: (id?) => look({ paradigm, deployment: table.deployment, access }, id),
    compare: (name, text) =>
      compareOnNode([parseScenario(text, "test.yaml")], paradigm, access, {
        keyFile: fileOf(name),
      }),
    /** From the submission of this number on, the node carries it out and then stays silent. */
    cutOff(number, { carriedOut = true } = {}) {
      let seen = 0;
      skipWaits();
      server.meddle = async (request, answer, response) => {
        if (isSubmission(request) && ++seen === number && carriedOut) await answer();
        if (seen < number) return answer();
        response.writeHead(500).end();
      };
      return () => {
        server.meddle = undefined;
      };
    },
  };
  return table;
}
