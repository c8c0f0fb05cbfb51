import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { planFork, runStudyFiles, saveState } from "@paradigms/bench/study";
import { start } from "@paradigms/ledger-solana/test/fixture.ts";
import { serve } from "@paradigms/shared-ledger/test/loopback.ts";
import { newProject } from "@paradigms/shared-ledger/test/recording.ts";
import * as spl from "@solana/spl-token";
import { expect, it, onTestFinished, vi } from "vitest";

it("gives a node's receipts on its fork and from the state file, and names a node's fault", async () => {
  const file = join(newProject({}), "state.json");
  const study = async (url) => {
    const fork = planFork({ url, file });
    const name = fileURLToPath(new URL("fork.study.js", import.meta.url));
    const { studies } = await runStudyFiles([{ name }], { size: 2, timeout: 60, fork });
    if (studies[0].ok) saveState(fork, ["stateless"]);
    return studies[0];
  };
  const { ann, bob, connection, url, submit, harness } = await start();
  const mint = await spl.createMint(connection, ann, ann.publicKey, null, 0);
  const open = ({ publicKey }) =>
    spl.createAssociatedTokenAccount(connection, ann, mint, publicKey);
  const [source, target] = [await open(ann), await open(bob)];
  await spl.mintTo(connection, ann, mint, source, ann, 5);
  vi.stubEnv("ADDRESSES", `${ann.publicKey} ${source} ${target}`);
  onTestFinished(() => vi.unstubAllEnvs());

  const forked = await study(url);
  expect(forked.problems).toEqual([]);
  expect((await spl.getAccount(connection, target)).amount).toBe(0n);
  const { units, fee } = await submit([
    spl.createTransferInstruction(source, target, ann.publicKey, 1),
  ]);
  expect(forked.workloads[0].chains.stateless.transactions).toMatchObject(
    Array(2).fill({ units, fee: String(fee) }),
  );
  await harness.close();
  expect(await study(undefined)).toEqual(forked);

  const before = readFileSync(file, "utf8");
  const error = { code: -32005, message: "Node is behind by 42 slots" };
  const node = await serve(() => [200, { jsonrpc: "2.0", id: 1, error }]);
  onTestFinished(node.stop);
  expect((await study(node.url)).problems.join()).toContain(error.message);
  expect(readFileSync(file, "utf8")).toBe(before);
});
