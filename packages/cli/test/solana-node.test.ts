import { readFileSync } from "node:fs";
import { join } from "node:path";
import { startSolanaStandIn } from "@paradigms/ledger-solana/test/stand-in.ts";
import { expect, it, onTestFinished } from "vitest";
import { terminal } from "./terminal.ts";

const SECRET = "0123456789abcdef0123456789abcdef";

it("deploys, plays and compares through a URL with a token, which it neither stores nor shows", async () => {
  const server = await startSolanaStandIn();
  onTestFinished(server.stop);
  const node = { ...server, url: `${server.url}/?api-key=${SECRET}` };
  const { cwd, run, newcomer, deploy, play, onNode } = terminal({ chain: "solana", node });
  const me = await newcomer("me.key", 100_000_000_000n);
  const env = { PARADIGMS_RPC: node.url };

  const deployed = await run(deploy("me.key"));
  expect(deployed.stdout).toContain("It names no node");
  const again = await run(deploy("me.key"));
  expect(again).toMatchObject({ status: 2, stderr: expect.stringContaining("already exists") });
  const created = await run(play("me.key", "create --stake 0.5"), env);
  expect(created.stdout).toMatch(
    new RegExp(`host \\(X\\) +${me} \\(you\\)\n[^]*transaction \\w{86,88}\nfee +0.000005 SOL`),
  );
  const refused = await run(play("me.key", "move --row 0 --col 0"), env);
  expect(refused).toMatchObject({ status: 1, stdout: expect.stringContaining("✗ NotStarted") });
  const compared = await run(["compare", ...onNode("me.key")]);
  expect(compared.stdout).toMatch(
    /step +Solana +Solana\n +embedded +the node\n.* (\d+) CU +\1 CU/s,
  );

  const shown =
    JSON.stringify([deployed, again, created, refused, compared]) +
    readFileSync(join(cwd, "game.json"));
  expect(shown).not.toContain(SECRET);
  expect(shown).not.toContain(readFileSync(join(cwd, "me.key"), "utf8").slice(1, 30));
});

it.each([
  ["play move --row 1 --deployment game.json", "play move needs --col."],
  ["play cancel --stake 1 --deployment game.json", "play cancel takes no --stake."],
  ["compare --rpc http://127.0.0.1:0 --key me.key", "Name it with --chain."],
])("refuses %s", async (line, message) => {
  const { status, stderr } = await terminal({}).run(line.split(" "));
  expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringContaining(message) });
});
