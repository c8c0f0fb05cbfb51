import { plain } from "@paradigms/report";
import { withoutUrlSecrets } from "@paradigms/shared-ledger";
import { Command } from "commander";
import manifest from "../../../package.json" with { type: "json" };
import { addAnalyze } from "./commands/analyze.ts";
import { addCompare } from "./commands/compare.ts";
import { addCosts } from "./commands/costs.ts";
import { addDeploy } from "./commands/deploy.ts";
import { addDocs } from "./commands/docs.ts";
import { addExport } from "./commands/export.ts";
import { addParallel } from "./commands/parallel.ts";
import { addPitfalls } from "./commands/pitfalls.ts";
import { addPlay } from "./commands/play.ts";
import { addRecord } from "./commands/record.ts";
import { addStudy } from "./commands/study.ts";
import { addVerify } from "./commands/verify.ts";
import { withExamples } from "./options.ts";

/** A command's file only declares it. Its work loads when it runs, so that help is quick. */
export function createProgram(): Command {
  const program = new Command("paradigms")
    .description(manifest.description)
    .version(manifest.version)
    .configureOutput({
      outputError: (text, write) =>
        write(
          withoutUrlSecrets(text)
            .replace(/^error: /, "")
            .replace(/[^\n]+/g, plain),
        ),
    })
    .exitOverride();
  addCompare(program);
  addRecord(program);
  addStudy(program);
  addVerify(program);
  addPitfalls(program);
  addParallel(program);
  addAnalyze(program);
  addCosts(program);
  addDeploy(program);
  addPlay(program);
  addDocs(program);
  addExport(program);
  return withExamples(program, "compare --moves 0,3,1,4,2", "parallel --help");
}
