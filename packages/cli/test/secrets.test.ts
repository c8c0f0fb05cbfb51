import { execFile } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { serve } from "@paradigms/shared-ledger/test/loopback.ts";
import { afterAll, expect, it } from "vitest";
import { MAIN, scratchFolder } from "./run.ts";

// It repeats the address that it was called at, as some gateways do.
const node = await serve(({ url }) => [500, { error: `no route for ${url}` }]);
afterAll(node.stop);
const url = `${node.url}/v2/s3cret?key=s3cret`;

async function run(args, cwd) {
  const options = { cwd, env: { ...process.env, NODE_URL: url } };
  const { stdout, stderr } = await promisify(execFile)(
    process.execPath,
    [MAIN, ...args],
    options,
  ).catch((failure) => failure);
  return stdout + stderr;
}

it.each([
  ["a mistyped option", ["analyze", `--rcp=${url}`]],
  ["an option's bad value", ["study", "tokens", "--block", url]],
  ["a URL in place of a file", ["analyze", url, "--json"]],
  ["a URL in place of a chain", ["costs", "--chain", url]],
])("shows only the host and port of %s", async (_, args) => {
  const output = await run(args, scratchFolder());
  expect(output).toContain(node.url);
  expect(output).not.toContain("s3cret");
});

it("keeps the URL in a study's own error out of the terminal, the JSON and the page", async () => {
  const folder = scratchFolder();
  const study = `export default { ethereum: ({ wallet }) => ({
    pays: async () => ({ signer: await wallet("ann"), transaction: { to: await wallet("bob") } }),
    fails() { throw new Error("could not reach " + process.env.NODE_URL); } }) };`;
  writeFileSync(join(folder, "own.mjs"), study);
  const printed = await run(
    ["study", "own.mjs", "--size", "1", "--json", "--html", "own.html"],
    folder,
  );
  for (const output of [printed, readFileSync(join(folder, "own.html"), "utf8")]) {
    expect(output).toContain(`could not reach ${node.url}`);
    expect(output).not.toContain("s3cret");
  }
});
