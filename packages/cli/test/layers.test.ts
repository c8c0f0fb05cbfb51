import { spawnSync } from "node:child_process";
import { existsSync, globSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, relative } from "node:path";
import { expect, it } from "vitest";
import { MAIN, ROOT } from "./run.ts";

/** From the bottom up. A package imports only from the layers below its own. */
const INSTRUMENTS = [
  ["shared-ledger"],
  ["report"],
  ["ledger-ethereum", "ledger-solana", "ledger-cardano"],
  ["bench"],
];
const EXAMPLES = [
  ["shared-game", "shared-pool"],
  ["account-stateful", "account-stateless", "utxo"],
  ["game-runner"],
  ["studies"],
];
const LAYERS = [...INSTRUMENTS, ...EXAMPLES, ["cli", "exercises"]];

const PACKAGES = join(ROOT, "packages");
const manifest = (folder) => JSON.parse(readFileSync(join(ROOT, folder, "package.json"), "utf8"));
const layerOf = (name) => LAYERS.findIndex((layer) => layer.includes(name));
const packageOf = (file) => file.split("/")[0];
const packages = globSync("*", { cwd: PACKAGES });
const sources = globSync("*/src/**/*.ts", { cwd: PACKAGES });
const read = (file) => readFileSync(join(PACKAGES, file), "utf8");

/** What a file imports of ours, types and what is loaded on demand included. */
const IMPORTS = new Map(
  sources.map((file) => {
    const pattern =
      /(?:^(?:import|export) (?:type )?(?:[^;]*? from )?|import\(\s*)"((?:@paradigms\/|\.)[^"]+)"/gm;
    const imports = [...read(file).matchAll(pattern)].map(([, path]) => ({
      target: relative(PACKAGES, createRequire(join(PACKAGES, file)).resolve(path)),
      isRelative: path.startsWith("."),
    }));
    return [file, imports.filter(({ target }) => target !== "../package.json")];
  }),
);

const edges = [...IMPORTS].flatMap(([file, imports]) => imports.map((each) => ({ file, ...each })));
const crossing = edges.filter(({ file, target }) => packageOf(file) !== packageOf(target));

it("imports point down, and only by a package's name", () => {
  expect(packages.filter((name) => layerOf(name) < 0)).toEqual([]);
  expect(crossing.length).toBeGreaterThan(100);
  const upwards = ({ file, target }) => layerOf(packageOf(target)) >= layerOf(packageOf(file));
  expect(crossing.filter((edge) => upwards(edge) || edge.isRelative)).toEqual([]);
});

it("each package lists its exports, and each is there", () => {
  const listed = packages.flatMap((name) =>
    Object.values<string>(manifest(`packages/${name}`).exports ?? {}).map((to) => join(name, to)),
  );
  expect(listed.length).toBeGreaterThan(50);
  expect(listed.filter((file) => !existsSync(join(PACKAGES, file)))).toEqual([]);
});

it("the site draws with report and the views, and never imports cli", () => {
  const imported = globSync("docs/.vitepress/{*.ts,{build,theme}/**/*.ts}", { cwd: ROOT }).flatMap(
    (file) =>
      [
        ...readFileSync(join(ROOT, file), "utf8").matchAll(
          /(?:@paradigms|\.\.\/packages)\/([\w-]+)/g,
        ),
      ].map(([, name]) => name),
  );
  expect(imported).toContain("report");
  expect(imported).not.toContain("cli");
});

it("report uses nothing that only Node has", () => {
  const own = sources.filter((file) => packageOf(file) === "report");
  expect(own.length).toBeGreaterThan(10);
  expect(own.filter((file) => /"node:|\b(process|Buffer)\./.test(read(file)))).toEqual([]);
});

it("no files import each other in a circle, even for a type", () => {
  const done = new Set();
  const visit = (file, path) => {
    expect(path).not.toContain(file);
    if (done.has(file)) return;
    for (const { target } of IMPORTS.get(file) ?? []) visit(target, [...path, file]);
    done.add(file);
  };
  for (const file of sources) visit(file, []);
  expect(done.size).toBeGreaterThanOrEqual(sources.length);
});

it("a fork's name is in the table of forks, and in no other code", () => {
  const code = (file) => read(file).replace(/\/\*[\s\S]*?\*\/|\/\/.*/g, "");
  const naming = sources.filter((file) =>
    /"(osaka|amsterdam)"|\.(osaka|amsterdam)\b/.test(code(file)),
  );
  expect(naming.sort()).toEqual([
    // A stored baseline without a fork is of Osaka for good.
    "bench/src/guard/baseline-file.ts",
    // The compiler's target.
    "exercises/src/solidity.ts",
    "ledger-ethereum/src/forks.ts",
  ]);
});

it("no code hides a type behind Object()", () => {
  expect(sources.filter((file) => /(?<![\w.])Object\(/.test(read(file)))).toEqual([]);
});

it("each package's tests import its own code, and each chain's are found by its name", () => {
  const tests = globSync("*/test/**/*.test.ts", { cwd: PACKAGES });
  expect(tests.length).toBeGreaterThan(80);
  // A paradigm's package also tests its ledger on other people's contracts.
  const isOwn = (file) =>
    /^(account-|utxo)/.test(file) ||
    new RegExp(`"(\\.|@paradigms/${packageOf(file)}[/"])`).test(read(file));
  expect(tests.filter((file) => !isOwn(file))).toEqual([]);
  const misnamed = tests.filter((file) => {
    const ledgers = new Set(read(file).match(/(?<=@paradigms\/ledger-)\w+/g));
    const isShared = /^(bench|studies|cli)\/test\/(?!analyze\/)/.test(file) && ledgers.size === 1;
    return isShared && !file.includes([...ledgers][0]);
  });
  expect(misnamed).toEqual([]);
});

it("only a ledger's vm/ and inspect/ import a VM", () => {
  const naming = sources.filter((file) =>
    /(from |import\()"(hardhat|litesvm|scalus|@ethereumjs\/e?vm)[/"]/.test(read(file)),
  );
  expect(new Set(naming.map(packageOf)).size).toBe(3);
  expect(naming.filter((file) => !/^ledger-\w+\/src\/(vm|inspect)\//.test(file))).toEqual([]);
});

/** Runs the command with a module loaded first, in each of its processes. */
function runWith(module, command) {
  const env = { ...process.env, NODE_OPTIONS: `--import=${module}` };
  const args = [MAIN, ...command.split(" "), "--json"];
  return spawnSync(process.execPath, args, { cwd: ROOT, encoding: "utf8", env });
}

/** To Node, the packages that hold our contracts are gone. */
const WITHOUT_EXAMPLES = `data:text/javascript,${encodeURIComponent(`
  import { registerHooks } from "node:module";
  registerHooks({ resolve(path, context, next) {
    if (/^@paradigms.(${EXAMPLES.flat().join("|")})(\\/|$)/.test(path)) throw new Error("It needs " + path);
    return next(path, context);
  } });`)}`;

it.each([
  ["study examples/studies/solana.study.ts --size 1", ""],
  ["analyze --samples", ""],
  ["compare --moves 4", "It needs @paradigms/"],
])("without any contract of ours, %s prints %j", (command, complaint) => {
  const { status, stderr } = runWith(WITHOUT_EXAMPLES, command);
  expect([status === 0, stderr]).toEqual([complaint === "", expect.stringContaining(complaint)]);
});

it("a ledger without a game breaks no command", () => {
  const toy = new URL("toy-ledger.ts", import.meta.url);
  const played = runWith(toy, "compare --moves 4");
  expect([played.status, Object.keys(JSON.parse(played.stdout).about).length]).toEqual([0, 3]);
  expect(runWith(toy, "analyze --samples").status).toBe(0);
  expect(runWith(toy, "study examples/studies/solana.study.ts --size 1").status).toBe(0);
  expect(runWith(toy, "costs --chain toy")).toMatchObject({
    status: 2,
    stderr: "the game is not written for toynet.\n",
  });
});

it("the published package depends on just what its parts do, at the same versions", () => {
  const needed = packages
    .flatMap((name) => Object.entries(manifest(`packages/${name}`).dependencies ?? {}))
    .filter(([dependency]) => !dependency.startsWith("@paradigms/"));
  const pins = (entries) => new Set(entries.map((entry) => entry.join("@")));
  expect(pins(Object.entries(manifest(".").dependencies))).toEqual(pins(needed));
});
