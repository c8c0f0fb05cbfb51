import { chmodSync, existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "@paradigms/shared-ledger";
import { serve } from "@paradigms/shared-ledger/test/loopback.ts";
import { describe, expect, it, onTestFinished } from "vitest";
import { findParadigm } from "../../src/index.ts";
import { shareable } from "../../src/nodes/deployment-file.ts";
import { deploy, readDeployment } from "../../src/nodes/index.ts";
import { network, scratch, TOKEN } from "./networks.ts";

const CHAINS = ["ethereum", "solana", "cardano"];

async function failure(chain, url) {
  const access = { node: { url }, say: () => {} };
  const error = await deploy(
    findParadigm(chain),
    access,
    join(scratch(), "me.key"),
    () => {},
  ).catch((error) => error);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).not.toContain(TOKEN);
  return error.message;
}

function endless(response) {
  response.writeHead(200);
  const more = () => response.write(" ".repeat(2 ** 16), (fault) => fault || more());
  more();
}

describe.each(CHAINS)("a bad %s node", (chain) => {
  it.each([
    ["HTML", (response) => response.end("<html>Sign in</html>"), "an HTML page"],
    ["half a reply", (response) => response.end('{"result":'), "incomplete JSON"],
    ["an endless reply", endless, "over the limit"],
    [
      "its URL",
      (response, url) => response.writeHead(401).end(`no access to ${url}`),
      "Check the API token",
    ],
    ["other JSON", (response) => response.end('{"result":{}}'), /is no \w+ node/],
  ])(
    "that answers %s is named with a remedy, and without its token",
    async (_, answer, message) => {
      const server = await serve(({ url }, _answer, response) => void answer(response, url));
      onTestFinished(server.stop);
      expect(await failure(chain, `${server.url}/v3/${TOKEN}`)).toMatch(message);
    },
  );

  it("that is down", async () => {
    const server = await serve(() => [200, {}]);
    server.stop();
    expect(await failure(chain, `${server.url}/${TOKEN}`)).toContain("nothing listens there");
  });
});

it.each([
  ["anvil", "ethereum"],
  ["solana", "solana"],
  ["kupmios", "cardano"],
])("tells %s from the other chains' nodes", async (kind, own) => {
  const { server } = await network(kind);
  for (const chain of CHAINS.filter((each) => each !== own)) {
    expect(await failure(chain, server.url)).toMatch(new RegExp(`is no ${chain} node`, "i"));
  }
  if (kind === "kupmios") expect(await failure(own, server.url)).toContain("--kupo");
});

it.each([
  ["anvil", 1],
  ["solana", "5eykt4UsFv8P8NJdTREpY1vzqKqZKvdpKuc147dw2N9d"],
  ["koios", undefined],
])("makes and uses no key on a mainnet without the flag: %s", async (kind, identity) => {
  const table = await network(kind, identity);
  table.access.mainnet = false;
  await expect(table.deploy("me")).rejects.toThrow(/mainnet has real money.*--mainnet/);
  expect(existsSync(table.fileOf("me"))).toBe(false);
});

it.each(["anvil", "solana", "koios"])(
  "names the address of a key with no funds, or too few, on %s",
  async (kind) => {
    const table = await network(kind);
    const address = await table.newcomer("me", 0);
    await expect(table.deploy("me")).rejects.toThrow(
      new RegExp(`has 0 \\w+, which is too little. Fund ${address}`),
    );
    await table.server.fund(address, 1_500_000n);
    chmodSync(table.fileOf("me"), 0o644);
    await expect(table.deploy("me")).rejects.toThrow(`too little. Fund ${address}`);
    expect(table.said.join()).toContain("chmod 600");
  },
);

it("refuses a node of another network, and another contract", async () => {
  const [first, second] = [await network("anvil"), await network("anvil", 1_337)];
  const me = await first.newcomer("me");
  await first.deploy("me");
  second.deployment = first.deployment;
  await expect(second.play("me", { do: "create", stake: "1" })).rejects.toThrow(
    /is on .*31337:0x.* serves .*1337:0x/,
  );
  await expect(first.play("me", { do: "create", stake: "1,5" })).rejects.toThrow(
    "--stake is ambiguous",
  );
  await expect(first.play("me", { do: "create", stake: "1", opponent: "bob" })).rejects.toThrow(
    "--opponent",
  );
  await expect(first.play("me", { do: "cancel" })).rejects.toThrow("is in 0 live games");
  await expect(first.look("7")).rejects.toThrow("no game's id");
  first.deployment.contract.address = me;
  await expect(first.look()).rejects.toThrow("there is no contract at");
  first.server.meddle = ({ body }, answer) =>
    /eth_getCode/.test(body) ? [200, { result: "0x6080" }] : answer();
  await expect(first.look()).rejects.toThrow("another contract than the game");
});

it("takes no key for a file's name, and quotes none that is given for a deployment", async () => {
  const table = await network("solana");
  const secret = "ab".repeat(32);
  const { message } = await deploy(table.paradigm, table.access, secret, () => {}).catch(
    (error) => error,
  );
  expect(message).toMatch(/^--key takes the name of a file/);
  writeFileSync(table.fileOf("me"), secret);
  const errors = [
    await table.deploy("me").catch(String),
    await readDeployment(table.fileOf("me")).catch(String),
  ];
  expect(errors).toEqual([
    expect.stringContaining("no Solana key"),
    expect.stringContaining("no deployment file"),
  ]);
  expect([message, ...errors].join()).not.toContain("abab");
});

it("refuses a deployment file of a later version", async () => {
  const path = join(scratch(), "game.json");
  writeFileSync(path, JSON.stringify({ version: 2, network: {} }));
  await expect(readDeployment(path)).rejects.toThrow("unknown format version");
});

it.each([
  ["http://127.0.0.1:8545", true],
  ["https://preprod.koios.rest/api/v1", true],
  ["https://ethereum-sepolia-rpc.publicnode.com", true],
  ["https://sepolia.infura.io/v3/0123abcd", false],
  ["https://devnet.helius-rpc.com/?api-key=x", false],
  ["https://me:pw@node.example", false],
  ["https://ogmios1qxz3k9m2w7.preprod.example", false],
])("stores %s in a deployment file: %s", (url, stored) => {
  expect(shareable(url)).toBe(stored ? url : undefined);
});
