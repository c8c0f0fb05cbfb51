/** The commands as users run them, on production nodes. No Cardano node is on a package registry. */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { startCardanoStandIn } from "@paradigms/ledger-cardano/test/stand-in/index.ts";
import { describe, expect, it, onTestFinished } from "vitest";
import { startGeth, startValidator } from "../../../scripts/nodes/launch.ts";
import { ROOT } from "../test/run.ts";
import { terminal } from "../test/terminal.ts";

const { PARADIGMS_BIN } = process.env;
const command = PARADIGMS_BIN ? [PARADIGMS_BIN] : [process.execPath, join(ROOT, "dist/main.js")];
const [ETH, SOL, ADA] = [18n, 9n, 6n].map((decimals) => 10n ** decimals);

const TIMEOUT = `timeLimit: 60
steps:
  - { by: host, do: create }
  - { by: guest, do: join }
  - { by: guest, do: timeout, expect: DeadlineNotReached }
  - { wait: 60 }
  - { by: host, do: move, row: 0, col: 0, expect: DeadlinePassed }
  - { by: guest, do: timeout, expect: ok }
  - { by: host, do: create, game: left }
`;

async function at(chain, starting, flags?) {
  const node = await starting;
  onTestFinished(node.stop);
  return { node, ...terminal({ chain, node, command, flags }) };
}

/** The bundled example and a timeout, for which the node really waits. */
async function compared({ node, cwd, json, onNode, newcomer }, coin, chain, unit) {
  const me = await newcomer("me.key", 100n * coin);
  writeFileSync(join(cwd, "timeout.yaml"), TIMEOUT);
  const report = await json([
    "compare",
    join(ROOT, "examples/quick-win.yaml"),
    "timeout.yaml",
    ...onNode("me.key"),
  ]);
  expect(report.stderr).toContain("really waits");
  expect(await node.balance(me)).toBeGreaterThan(100n * coin - coin / 10n);
  const [onTheNode, embedded] = ["chains", "embedded"].map((home) =>
    report.scenarios.flatMap((scenario) =>
      scenario[home][chain].steps.map(({ units }) => units[unit]),
    ),
  );
  console.log(`${report.node.software}\n  node:     ${onTheNode}\n  embedded: ${embedded}`);
  return [onTheNode, embedded];
}

describe.each(["amsterdam", "osaka"] as const)("on geth under %s", (fork) => {
  it("two key files play a whole game", async () => {
    await (await at("ethereum", startGeth(fork))).wholeGame(ETH);
  });

  it("compare gives the embedded EVM's verdicts and, but for calldata, its gas", async () => {
    const geth = await at("ethereum", startGeth(fork));
    const [node, embedded] = await compared(geth, ETH, "stateful", "gas");
    // A zero byte costs 12 less than another, and the addresses differ.
    for (const [step, gas] of node.entries())
      expect(Math.abs(gas - embedded[step])).toBeLessThanOrEqual(4 * 12);
  });

  it.each([join(ROOT, "examples/studies/ethereum.study.ts"), "swap", "oracle"])(
    "study gives the embedded EVM's critical paths and hottest state, and returns the funds: %s",
    async (name) => {
      const { node, json, newcomer } = await at("ethereum", startGeth(fork));
      const me = await newcomer("me.key", 100_000n * ETH);
      const study = ["study", name, "--size", "8", "--chain", "ethereum"];
      const [onGeth, embedded] = [
        await json([...study, "--rpc", node.url, "--key", "me.key"]),
        await json([...study, "--hardfork", fork]),
      ].map(({ studies }) =>
        studies[0].workloads.map(({ chains: { stateful } }) => [
          stateful.longestChain,
          // A tie is ordered by address, and the addresses differ.
          stateful.hottest.map(({ name }) => name).sort(),
          Math.round(stateful.cost.units.gas.most / 100),
        ]),
      );
      expect(onGeth).toEqual(embedded);
      expect(await node.balance(me)).toBeGreaterThan(99_999n * ETH);
    },
  );
});

describe("on Agave's test validator", () => {
  it("two key files play a whole game, on a program uploaded through the loader", async () => {
    const { wholeGame, json, deploy } = await at("solana", startValidator());
    await wholeGame(SOL);
    expect((await json([...deploy("guest.key"), "--force"])).transactions).toEqual([]);
  });

  it("compare gives LiteSVM's verdicts and compute units", async () => {
    const [node, embedded] = await compared(
      await at("solana", startValidator()),
      SOL,
      "stateless",
      "computeUnits",
    );
    expect(node).toEqual(embedded);
  });
});

describe("on the Cardano stand-in", () => {
  it.each([
    ["koios", "/api/v1"],
    ["blockfrost", "/api/v0"],
    ["kupmios", ""],
  ] as const)("two key files play a whole game through %s", async (api, path) => {
    const server = await startCardanoStandIn(api);
    const flags = ["--mainnet", ...(api === "kupmios" ? ["--kupo", `${server.url}/v1`] : [])];
    await (await at("cardano", { ...server, url: server.url + path }, flags)).wholeGame(ADA);
  });
});
