import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { expect, it, onTestFinished, vi } from "vitest";
import { MAIN, paradigms, scratchFolder } from "./run.ts";

/** Deploys and calls code that adds 1 to the caller's slot, or with `MORE` calldata to slot 0. */
const SUITE = `
const { ETH_RPC_URL, MORE = "", THEN = "" } = process.env;
const ask = async (method, ...params) => {
  const body = JSON.stringify({ jsonrpc: "2.0", id: 1, method, params });
  return (await (await fetch(ETH_RPC_URL, { method: "POST", body })).json()).result;
};
const [from] = await ask("eth_accounts");
const hash = await ask("eth_sendTransaction", { from, data: "0x725f36600410600a5750335b80546001019055005f526013600df3" });
const to = (await ask("eth_getTransactionReceipt", hash)).contractAddress;
await ask("eth_sendTransaction", { from, to, data: "0x12345678" + MORE });
console.log("the suite's own words, from process " + process.pid);
if (THEN === "prompt") (await import("node:fs")).openSync("/dev/tty");
if (THEN === "fail") process.exit(3);
if (THEN === "hang") setInterval(() => {}, 1000);
`;
const ON_ETHEREUM = ["record", "--chain", "ethereum", "--port", "0"];

function project() {
  const folder = scratchFolder();
  const command = ["--", process.execPath, join(folder, "suite.mjs")];
  writeFileSync(command[2], SUITE);
  const run = (args, env = {}) => paradigms([...ON_ETHEREUM, ...args, ...command], { env });
  return { command, run, path: (name) => join(folder, name) };
}

it("writes its reports and a baseline, and fails where a function gains a conflict", () => {
  const { run, path } = project();
  const saved = run([
    "--json",
    "--save",
    path("b.json"),
    "--html",
    path("r.html"),
    "--speedscope",
    path("s.json"),
  ]);
  expect([saved.status, saved.stderr]).toEqual([
    0,
    expect.stringContaining("the suite's own words"),
  ]);
  expect(JSON.parse(saved.stdout)).toMatchObject({
    schemaVersion: 1,
    status: 0,
    functions: [
      { chain: "stateful", name: "0x12345678", calls: 1, conflicts: [{ when: "same-sender" }] },
    ],
  });
  expect(readFileSync(path("r.html"), "utf8")).toContain("same-sender");
  const [{ weights }] = JSON.parse(readFileSync(path("s.json"), "utf8")).profiles;
  expect(weights.reduce((sum, each) => sum + each)).toBe(
    JSON.parse(saved.stdout).functions[0].cost.units.gas.median,
  );

  expect(run(["--check", path("b.json"), "--strict"]).status).toBe(0);
  const worse = run(["--check", path("b.json"), "--markdown"], { MORE: "01" });
  expect([worse.status, worse.stdout]).toEqual([1, expect.stringContaining("always")]);
  expect(worse.stdout).toContain("No artifacts of Hardhat or Foundry were found");
});

it("reports on a command that fails, and writes no baseline", () => {
  const { run, path } = project();
  const { status, stdout, stderr } = run(["--csv", "--save", path("b.json")], { THEN: "fail" });
  expect([status, existsSync(path("b.json"))]).toEqual([1, false]);
  expect(stdout).toContain("0x12345678");
  expect(stderr).toContain("The command failed with status 3");
});

it("stops the command on Ctrl-C, and reports what there is", async () => {
  const child = spawn(process.execPath, [MAIN, ...ON_ETHEREUM, "--json", ...project().command], {
    env: { ...process.env, THEN: "hang" },
  });
  child.stderr.on("data", (chunk) => String(chunk).includes("own words") && child.kill("SIGINT"));
  const report = JSON.parse((await child.stdout.toArray()).join(""));
  expect(report).toMatchObject({ status: 130, functions: [{ calls: 1 }] });
});

it("says that a command is missing, or sent nothing", () => {
  const missing = paradigms([...ON_ETHEREUM, "--", "no-such-command"]);
  expect([missing.status, missing.stderr]).toEqual([2, expect.stringContaining("no such command")]);
  const empty = paradigms([...ON_ETHEREUM, "--", ""]);
  expect([empty.status, empty.stderr]).toEqual([2, expect.stringContaining("is empty")]);
  const silent = paradigms([...ON_ETHEREUM, "--", process.execPath, "--version"]);
  expect([silent.status, silent.stderr]).toEqual([
    2,
    expect.stringMatching(/sent no transaction.*ETH_RPC_URL/s),
  ]);
});

it("does not start the command where the port is taken", async () => {
  const other = createServer().listen(0, "127.0.0.1");
  onTestFinished(() => other.close());
  await once(other, "listening");
  const { port } = other.address();
  const { status, stdout, stderr } = project().run(["--port", String(port)]);
  expect([status, stdout, stderr]).toEqual([2, "", expect.stringContaining(String(port))]);
});

it("keeps the entries of a baseline that the run did not measure", () => {
  const { run, path } = project();
  const other = { chain: "stateless", contract: "p", name: "i", figures: null, conflicts: [] };
  const gone = { ...other, chain: "stateful" };
  writeFileSync(path("b.json"), JSON.stringify({ schemaVersion: 1, functions: [other, gone] }));
  const { stderr } = run(["--save", path("b.json")]);
  const { hardfork, functions } = JSON.parse(readFileSync(path("b.json"), "utf8"));
  expect([hardfork, functions]).toEqual(["osaka", expect.arrayContaining([other, gone])]);
  expect(stderr).toContain("kept 2 functions");
});

it("counts a run that is interrupted while it analyses as no result", async () => {
  const { run, path } = project();
  run(["--keep", path("r.jsonl")]);
  const lines = readFileSync(path("r.jsonl"), "utf8").trim().split("\n");
  const many = Array(2000).fill(lines.findLast((line) => line.startsWith('{"execution"')));
  const end = JSON.stringify({ end: { status: 0, lines: lines.length - 1 + many.length } });
  writeFileSync(path("r.jsonl"), [...lines.slice(0, -1), ...many, end].join("\n"));
  // It sends the signal as soon as the first call is replayed.
  const hook = `data:text/javascript,import { registerHooks } from "node:module";
    registerHooks({ resolve(path, context, next) {
      if (path.endsWith("analysis/analyser.ts")) process.kill(process.pid, "SIGTERM");
      return next(path, context); } });`;
  const args = [
    "--import",
    hook,
    MAIN,
    "record",
    "--from",
    path("r.jsonl"),
    "--save",
    path("b.json"),
  ];
  const { status, stderr } = spawnSync(process.execPath, args, { encoding: "utf8" });
  expect([status, existsSync(path("b.json"))]).toEqual([1, false]);
  expect(stderr).toContain("interrupted");
});

it("reports on a kept recording as on the run, and says what is wrong with any other file", () => {
  const { run, path } = project();
  const direct = run(["--json", "--keep", path("r.jsonl")]).stdout;
  const whole = readFileSync(path("r.jsonl"), "utf8");
  const from = (content) => {
    writeFileSync(path("other"), content);
    return paradigms(["record", "--json", "--from", path("other")]);
  };
  expect(from(`\uFEFF${whole.replaceAll("\n", "\r\n")}`).stdout).toBe(direct);
  for (const [content, cause] of [
    [whole.slice(0, -20), "cut off"],
    [direct, "not a recording"],
    [whole.replace('"schemaVersion":1', '"schemaVersion":2'), "later version"],
    [whole.replace(/\{"execution.*\n/, ""), "damaged"],
  ]) {
    expect(from(content)).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
  }
  expect(run(["--keep", path("suite.mjs")]).stderr).toContain("left as it is");
});

it("does not replace the user's own ETH_RPC_URL unless they name the chain", () => {
  const env = { ETH_RPC_URL: "http://127.0.0.1:1/secret" };
  const { status, stderr } = paradigms(["record", "--port", "0", ...project().command], { env });
  expect([status, stderr]).toEqual([
    2,
    expect.stringMatching(/ETH_RPC_URL is set.*--chain ethereum/),
  ]);
  expect(stderr).not.toContain("secret");
});

it("leaves the command its terminal, and does not let it outlive a record that is killed", async () => {
  const { command } = project();
  const line = [process.execPath, MAIN, ...ON_ETHEREUM, ...command]
    .map((word) => `'${word}'`)
    .join(" ");
  const env = { ...process.env, THEN: "prompt" };
  expect(spawnSync("script", ["-qec", line, "/dev/null"], { env }).status).toBe(0);

  const child = spawn(process.execPath, [MAIN, ...ON_ETHEREUM, ...command], {
    env: { ...env, THEN: "hang" },
  });
  const [pid] = /\d+/.exec(String((await once(child.stdout, "data"))[0]));
  child.kill("SIGKILL");
  const state = () => spawnSync("ps", ["-o", "stat=", "-p", pid], { encoding: "utf8" }).stdout;
  await vi.waitFor(() => expect(state()).toMatch(/^(Z.*)?\s*$/), { timeout: 30_000 });
});
