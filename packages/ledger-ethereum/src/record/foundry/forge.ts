/**
 * Runs forge a second time, for traces and storage layouts. The user's own run must pass or fail as
 * it always does, and this one isolates each call, which changes what tests of gas see.
 */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import type { Readable } from "node:stream";
import type { RecorderOptions } from "@paradigms/shared-ledger";
import type { Builds } from "../../builds/builds.ts";
import type { Sighting } from "../analyst.ts";
import { forgeIn } from "../runner.ts";
import { testResultsIn } from "./results.ts";
import { TestWalk } from "./test-walk.ts";

/** Options that decide what is printed, or that this run sets for itself. */
const FLAGS =
  /^(-v+|-q|--(json|junit|md|quiet|gas-report|summary|detailed|show-progress|suppress-successful-traces|isolate|flamegraph|flamechart|force|rerun|fail-fast|ast|build-info))$/;
const WITH_VALUE = /^(-o|--(out|cache-path|build-info-path|fuzz-runs|color))(=.*)?$/;

export class Forge {
  readonly #options: RecorderOptions;
  readonly #forge: readonly string[];

  constructor(options: RecorderOptions) {
    this.#options = options;
    this.#forge = forgeIn(options.command);
  }

  /** Only where the command is one of forge's. A failure costs some names, and nothing else. */
  async build(builds: Builds): Promise<void> {
    if (this.#forge.length === 0) return;
    await this.#run(["build"], async (output) => void output.resume());
    builds.load(join(this.#options.scratch, "out"));
  }

  /** Gives notes for the report. */
  async traceTests(
    builds: Builds,
    onSighting: (sighting: Sighting) => Promise<void>,
  ): Promise<string[]> {
    const { command, scratch, signal } = this.#options;
    if (signal.aborted) return ["Foundry's calls are read from a second run, which was not begun."];
    const given = command.slice(this.#forge.length);
    const own = given.filter((word, at) => {
      const isValue = WITH_VALUE.test(given[at - 1] ?? "") && !given[at - 1]?.includes("=");
      return !FLAGS.test(word) && !WITH_VALUE.test(word) && !isValue;
    });
    const walk = new TestWalk(builds);
    let [tests, failed] = [0, 0];
    const complaint = await this.#run([...own, "--json", "-vvvvv", "--isolate"], async (output) => {
      for await (const test of testResultsIn(output)) {
        builds.load(join(scratch, "out"));
        tests++;
        failed += Number(test.status === "Failure");
        if (!signal.aborted)
          for (const sighting of walk.sightingsOf(test)) await onSighting(sighting);
      }
    });
    return [
      tests === 0 && complaint !== "" && `forge gave no traces: ${complaint}`,
      failed > 0 && `${failed} of ${tests} tests failed in the traced run, which has --isolate.`,
      walk.nested > 0 &&
        `${walk.nested} calls that a test made through a test contract are left out, because forge does not isolate them.`,
    ].filter((note) => note !== false);
  }

  /** Writes nothing into the project. Gives the end of what it printed on standard error. */
  async #run(args: readonly string[], read: (output: Readable) => Promise<void>): Promise<string> {
    const { root, scratch, signal } = this.#options;
    const [program = "", ...first] = this.#forge;
    const env = {
      FOUNDRY_FUZZ_SEED: "1",
      ...process.env,
      FOUNDRY_OUT: join(scratch, "out"),
      FOUNDRY_BUILD_INFO_PATH: join(scratch, "out", "build-info"),
      FOUNDRY_CACHE_PATH: join(scratch, "cache"),
      FOUNDRY_TEST_FAILURES_FILE: join(scratch, "failures"),
      FOUNDRY_FUZZ_FAILURE_PERSIST_DIR: join(scratch, "fuzz"),
      FOUNDRY_INVARIANT_FAILURE_PERSIST_DIR: join(scratch, "invariant"),
      FOUNDRY_SNAPSHOTS: join(scratch, "snapshots"),
      FOUNDRY_BUILD_INFO: "true",
      FOUNDRY_AST: "true",
      FOUNDRY_FUZZ_RUNS: "1",
      FOUNDRY_INVARIANT_RUNS: "1",
      FOUNDRY_INVARIANT_DEPTH: "1",
    };
    const child = spawn(program, [...first, ...args], {
      cwd: root,
      env,
      signal,
      stdio: ["ignore", "pipe", "pipe"],
    });
    let complaint = "";
    child.stderr.setEncoding("utf8").on("data", (text) => {
      complaint = (complaint + text).slice(-400);
    });
    const ended = once(child, "close").catch(() => {});
    await read(child.stdout);
    await ended;
    return complaint.replace(/\s+/g, " ").trim();
  }
}
