/** Turns the committed programs into `artifacts/`. It needs no Rust. */
import { writeArtifacts } from "./artifacts.ts";
import { readPrebuilt, stalePrograms } from "./prebuilt.ts";
import { programSources } from "./sources.ts";

const stale = stalePrograms(programSources());
if (stale.length > 0) {
  console.error(
    `The Rust source has changed since these Solana programs were built: ${stale.join(", ")}.\nRun npm run build:program.`,
  );
  process.exit(1);
}
writeArtifacts(readPrebuilt);
