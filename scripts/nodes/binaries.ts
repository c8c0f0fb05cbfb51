/** Finds a production node on PATH, or else builds it from its registry into the checkout. */
import { spawnSync } from "node:child_process";
import { delimiter, join } from "node:path";
import { ROOT } from "../tools.mjs";

const HOME = join(ROOT, "node_modules", ".cache", "nodes");

const BUILDS = {
  geth: {
    command: "go install github.com/ethereum/go-ethereum/cmd/geth@v1.17.12",
    more: [],
    env: { GOBIN: join(HOME, "bin") },
    needs: "Go, and a few minutes",
  },
  "solana-test-validator": {
    command:
      "cargo +1.95.0 install agave-validator --version 4.2.0 --locked --bin solana-test-validator --features agave-unstable-api",
    more: ["--root", HOME],
    // Hardly optimised, which is fast enough for a test and much quicker to build.
    env: {
      CARGO_PROFILE_RELEASE_OPT_LEVEL: "1",
      CARGO_PROFILE_RELEASE_LTO: "off",
      CARGO_PROFILE_RELEASE_CODEGEN_UNITS: "64",
      CXXFLAGS: "-O0",
    },
    needs:
      "half an hour, Rust 1.95, and on Debian clang, libclang-dev, protobuf-compiler, libprotobuf-dev, libudev-dev, libssl-dev and pkg-config",
  },
};

/** Afterwards it is on this process's PATH. */
export function requireNode(name: keyof typeof BUILDS): void {
  process.env.PATH = [process.env.PATH, join(HOME, "bin")].join(delimiter);
  if (spawnSync(name, ["--version"]).status === 0) return;
  const { command, more, env, needs } = BUILDS[name];
  console.error(`${name} is not on PATH. Building it needs ${needs}.`);
  const [tool = "", ...args] = command.split(" ");
  const options = { env: { ...process.env, ...env }, stdio: ["ignore", 2, 2] } as const;
  if (spawnSync(tool, [...args, ...more], { ...options, stdio: [...options.stdio] }).status === 0)
    return;
  console.error(`Could not build ${name}. Install what it needs, or put a build of it on PATH.`);
  process.exit(1);
}
