import { spawn } from "node:child_process";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

/** Started directly, so that stopping it needs no launcher to pass the signal on. */
function binary(): string {
  const launcher = createRequire(import.meta.url).resolve("@foundry-rs/anvil/package.json");
  const platform = `${process.platform}-${process.arch === "x64" ? "amd64" : process.arch}`;
  const manifest = createRequire(launcher).resolve(`@foundry-rs/anvil-${platform}/package.json`);
  return join(dirname(manifest), "bin", process.platform === "win32" ? "anvil.exe" : "anvil");
}

/** Foundry's node, on a free loopback port. */
export function startAnvil(chainId: number): Promise<{ url: string; stop(): void }> {
  const options = ["--host", "127.0.0.1", "--port", "0", "--chain-id", String(chainId)];
  const anvil = spawn(binary(), options, { stdio: ["ignore", "pipe", "inherit"] });
  return new Promise((resolve, reject) => {
    let output = "";
    anvil.on("error", reject);
    anvil.on("exit", (status) => reject(new Error(`anvil exited with ${status}:\n${output}`)));
    anvil.stdout.on("data", (chunk) => {
      output += chunk;
      const [, address] = /Listening on (127\.0\.0\.1:\d+)\s/.exec(output) ?? [];
      if (address) resolve({ url: `http://${address}`, stop: () => anvil.kill() });
    });
  });
}
