/** The lines of the project that write state, and that no test ran. */
import type { SourceLine, Unreached } from "@paradigms/shared-ledger";
import type { LineTracker } from "../../builds/line-tracker.ts";
import type { Location } from "../../builds/source-map.ts";
import type { Trace } from "../../inspect/trace.ts";
import type { Contracts } from "./contracts.ts";

export class Coverage {
  readonly #contracts: Contracts;
  readonly #ran = new Set<Location>();
  readonly #reached = new Set<string>();
  readonly #forced: Unreached[] = [];

  constructor(contracts: Contracts) {
    this.#contracts = contracts;
  }

  /** For the trace of a call that a test really made. */
  readonly linesOf = (code: string, input: Uint8Array): LineTracker | undefined => {
    const tracker = this.#contracts.builds.linesOf(code, input);
    if (tracker) tracker.ran = this.#ran;
    return tracker;
  };

  add({ tracer }: Trace): void {
    for (const { source } of tracer.touches) if (source) this.#reached.add(placeOf(source));
  }

  /** Writes that were found on forced paths. They include payments, and writes on a line of which another part ran. */
  addForced(writes: readonly Unreached[]): void {
    this.#forced.push(...writes);
  }

  unreached(): Unreached[] {
    const contracts = this.#contracts;
    const reached = this.#reached;
    const ran = new Set([...this.#ran].map(({ source }) => placeOf(source)));
    const candidates = [...this.#forced];
    for (const build of contracts.all) {
      const variables = build.layout()?.storage.map(({ label }) => label) ?? [];
      for (const source of build.sourceMap()?.writes(variables) ?? []) {
        const isMocks = contracts.roleOf(build) === "helper" && source.file === build.file;
        if (!isMocks && !ran.has(placeOf(source)))
          candidates.push({ contract: contracts.nameOfBuild(build), source });
      }
    }
    const own = candidates
      .filter(
        ({ source }) =>
          contracts.roleOfFile(source.file) === "own" && !reached.has(placeOf(source)),
      )
      .sort(
        (a, b) =>
          a.source.file.localeCompare(b.source.file, "en") ||
          a.source.line - b.source.line ||
          a.contract.localeCompare(b.contract, "en"),
      );
    return own.filter(
      ({ source }, at) => own.findIndex((each) => placeOf(each.source) === placeOf(source)) === at,
    );
  }
}

function placeOf({ file, line }: SourceLine): string {
  return `${file}:${line}`;
}
