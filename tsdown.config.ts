import { globSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { defineConfig, type TsdownPlugin, type UserConfig } from "tsdown";

/** These do nothing but play the game, so no user's copy of a library ever meets theirs. */
const PLAYERS = ["compare-worker", "verify-worker", "replay-worker"];

/** Workers and built-in studies are found by their file's name when they run. */
const found = globSync(["packages/*/src/**/*-worker.ts", "packages/studies/src/*-study.ts"]).map(
  (file) => [basename(file, ".ts"), file] as const,
);

const common: UserConfig = {
  target: "node20",
  fixedExtension: false,
  tsconfig: "tsconfig.json",
  logLevel: "warn",
};

/** Writes the licence of each library that was copied in. */
const licences: TsdownPlugin = {
  name: "licences",
  generateBundle() {
    const folders = [...this.getModuleIds()].flatMap(
      (id) => /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(id)?.[0] ?? [],
    );
    const notices = [...new Set(folders)].map((folder) => {
      const { name, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
      const texts = globSync("[Ll][Ii][Cc][Ee][Nn]*", { cwd: folder }).map((file) =>
        readFileSync(join(folder, file), "utf8"),
      );
      return [`${name} (${license})`, ...texts].join("\n\n");
    });
    this.emitFile({ type: "asset", fileName: "LICENSES.txt", source: notices.sort().join("\n\n") });
  },
};

export default defineConfig([
  // Our packages become one flat folder. The root's `dependencies` stay outside it.
  {
    ...common,
    entry: {
      main: "packages/cli/src/main.ts",
      index: "packages/game-runner/src/library/index.ts",
      study: "packages/bench/src/library/study.ts",
      stateful: "packages/account-stateful/src/game/client/index.ts",
      stateless: "packages/account-stateless/src/game/client/index.ts",
      utxo: "packages/utxo/src/game/client/index.ts",
      ...Object.fromEntries(found.filter(([name]) => !PLAYERS.includes(name))),
    },
    // A library that is missing from the root's dependencies fails the build instead of being copied in.
    deps: { onlyBundle: [] },
    dts: true,
  },
  // Lucid is hundreds of modules, and finding them takes longer than a game. These get it as one file.
  {
    ...common,
    entry: Object.fromEntries(found.filter(([name]) => PLAYERS.includes(name))),
    deps: {
      alwaysBundle: ["@lucid-evolution/lucid"],
      // WebAssembly, which is loaded from beside its package's own files.
      neverBundle: [/^@lucid-evolution\/(cml|uplc)/, /^@emurgo\//],
      onlyBundle: false,
    },
    dts: false,
    plugins: [licences],
  },
]);
