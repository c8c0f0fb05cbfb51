/** Builds the oracle in Aiken. Its blueprint is committed with a hash of its sources, so only this needs the compiler. */
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { globSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const FOLDER = fileURLToPath(new URL("../aiken", import.meta.url));

/** Of the sources and the blueprint together. */
export function aikenHash(): string {
  const files = globSync(["aiken.toml", "plutus.json", "{lib,validators}/**/*.ak"], {
    cwd: FOLDER,
  });
  const texts = files.map((file) => readFileSync(join(FOLDER, file), "utf8").replaceAll("\r", ""));
  return createHash("sha256").update(JSON.stringify(texts.sort())).digest("hex");
}

if (import.meta.main) {
  execFileSync("aiken", ["build"], { cwd: FOLDER, stdio: "inherit" });
  writeFileSync(
    join(FOLDER, "manifest.json"),
    `${JSON.stringify({ sha256: aikenHash() }, null, 2)}\n`,
  );
}
