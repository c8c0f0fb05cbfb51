import { join } from "node:path";
import type { Command } from "commander";
import { wholeNumber, withExamples } from "../options.ts";
import { print, warn } from "../output/report.ts";
import { PACKAGE_ROOT } from "../package-root.ts";

const DEFAULT_PORT = 4333;

export function addDocs(program: Command): void {
  const command = program
    .command("docs")
    .description("serve the site on this machine, with the live playground")
    .option("--port <number>", "or 0 for any free port", wholeNumber(0, 65_535), DEFAULT_PORT)
    .action(run);
  withExamples(command, "docs", "docs --port 8080");
}

async function run({ port }: { readonly port: number }): Promise<void> {
  const { PARADIGMS } = await import("@paradigms/game-runner");
  const { serveSite } = await import("../server/server.ts");
  const folder = join(PACKAGE_ROOT, "docs", ".vitepress", "dist");
  const { url } = await serveSite({ folder, port, paradigms: PARADIGMS });
  print(url);
  warn("The site and its playground are live at this address. Press Ctrl-C to stop.");
}
