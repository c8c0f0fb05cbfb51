/** Has Hardhat compile the contracts and their weakened copies, and writes what `src/` imports. */
import { globSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import hre from "hardhat";
import solc from "solc";
import { applyPatch, type Sources } from "./patch.ts";
import { poolWeakenings, weakenings } from "./weakenings.ts";

const GAME = "contracts/TicTacToe.sol";
const POOL = "contracts/pool/Pool.sol";

interface Compiled {
  readonly abi: unknown;
  readonly bytecode: string;
  readonly storageLayout: { readonly storage: readonly { label: string; slot: string }[] };
  readonly settings: Readonly<Record<string, unknown>>;
  /** The deployed code, its source map, and the files beside it by their number in that map. */
  readonly lines: object;
}

/** The Solidity files in the folder of `file`. */
function sourcesBeside(file: string): Sources {
  return Object.fromEntries(
    globSync(`${dirname(file)}/*.sol`)
      .sort()
      .map((path) => [path.replaceAll("\\", "/"), readFileSync(path, "utf8")]),
  );
}

function write(file: string, content: string): void {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, content);
}

/** The contract that is named like its file. */
async function compiled(file: string): Promise<Compiled> {
  const name = file.replace(/^.*\/|\.sol$/g, "");
  const { abi, bytecode, buildInfoId = "" } = await hre.artifacts.readArtifact(`${file}:${name}`);
  const read = (path = "") => JSON.parse(readFileSync(path, "utf8"));
  const { input } = read(await hre.artifacts.getBuildInfoPath(buildInfoId));
  const { output } = read(await hre.artifacts.getBuildInfoOutputPath(buildInfoId));
  const { storageLayout, evm } = output.contracts[`project/${file}`][name];
  const { object: code, sourceMap } = evm.deployedBytecode;
  const files = Object.entries(sourcesBeside(file)).map(([path, text]) => ({
    id: output.sources[`project/${path}`]?.id,
    path,
    text,
  }));
  const lines = { name, file, code, sourceMap, files };
  return { abi, bytecode, storageLayout, settings: input.settings, lines };
}

async function withSlots(file: string): Promise<object> {
  const { abi, bytecode, storageLayout } = await compiled(file);
  const slots = storageLayout.storage.map(({ label, slot }) => [label, Number(slot)]);
  return { abi, bytecode, slots: Object.fromEntries(slots) };
}

async function withLayout(file: string): Promise<object> {
  const { abi, bytecode, storageLayout } = await compiled(file);
  return { abi, bytecode, storageLayout };
}

/** Solc's standard JSON input for the game alone, which a block explorer verifies. */
async function gameSource(): Promise<object> {
  const { evmVersion, viaIR, optimizer, metadata } = (await compiled(GAME)).settings;
  const contents = Object.entries(sourcesBeside(GAME)).map(([path, content]) => [
    path,
    { content },
  ]);
  const outputSelection = { [GAME]: { "*": ["abi", "evm.bytecode.object", "storageLayout"] } };
  return {
    compilerVersion: solc.version(),
    input: {
      language: "Solidity",
      sources: Object.fromEntries(contents),
      settings: { evmVersion, viaIR, optimizer, metadata, outputSelection },
    },
  };
}

/** Writes a copy of the contract for each patch. */
function weaken(contract: string, patches: typeof weakenings) {
  return Object.entries(patches).map(([name, patch]) => {
    const patched = applyPatch(sourcesBeside(contract), patch);
    const folder = `artifacts/weakened/${name}`;
    for (const [file, text] of Object.entries(patched.sources)) write(`${folder}/${file}`, text);
    return { name, file: `${folder}/${contract}`, changes: [patched.change] };
  });
}

async function buildsOf(copies: ReturnType<typeof weaken>): Promise<object> {
  const builds = copies.map(async ({ name, file, changes }) => [
    name,
    { bytecode: (await compiled(file)).bytecode, changes },
  ]);
  return Object.fromEntries(await Promise.all(builds));
}

const [games, pools] = [weaken(GAME, weakenings), weaken(POOL, poolWeakenings)];
const files = [...globSync("contracts/**/*.sol"), ...[...games, ...pools].map(({ file }) => file)];
const roots = files.map((file) => resolve(file));
const results = await hre.solidity.build(roots, {
  quiet: true,
  force: true,
  cleanupArtifacts: true,
});
if (!hre.solidity.isSuccessfulBuildResult(results)) throw new Error(results.formattedReason);
for (const [file, result] of results) {
  const failed = "errors" in result || ("warnings" in result && result.warnings.length > 0);
  if (failed) throw new Error(`${file} does not compile without errors and warnings.`);
}

const artifacts = {
  game: await withSlots(GAME),
  "game-lines": (await compiled(GAME)).lines,
  "game-source": await gameSource(),
  "counted-game": await withSlots("contracts/lab/CountedTicTacToe.sol"),
  "single-game": await withSlots("contracts/lab/SingleGame.sol"),
  accomplices: {
    wallet: await withSlots("contracts/lab/ContractWallet.sol"),
    lure: await withSlots("contracts/lab/Lure.sol"),
    token: await withSlots("contracts/lab/LabToken.sol"),
  },
  weakened: await buildsOf(games),
  "pool-weakened": await buildsOf(pools),
  pool: await withLayout(POOL),
  router: await withLayout("contracts/pool/Router.sol"),
  oracle: await withLayout("contracts/oracle/Oracle.sol"),
};
for (const [name, content] of Object.entries(artifacts)) {
  write(`artifacts/${name}.json`, JSON.stringify(content));
}
