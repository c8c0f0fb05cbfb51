import { withoutUrlSecrets } from "@paradigms/shared-ledger";
import { listChoices, quote } from "../input/wording.ts";
import { findPlatform } from "../platforms.ts";
import type { StudyReport, WorkloadResult } from "./report.ts";
import { type Place, type Selection, sameName } from "./run-chains.ts";

/** Gathers the results and the problems of one study into its report. */
export class Collector {
  name: string;
  /** Every workload that a chain has, selected or not. */
  readonly known = new Set<string>();
  /** The chains that it has a function for. Null until it has loaded. */
  chains: readonly string[] | null = null;
  readonly #source: string;
  readonly #problems: string[] = [];
  readonly #results = new Map<string, Record<string, WorkloadResult>>();

  /** `source` is what messages call the study: its file. */
  constructor(source: string) {
    this.#source = source;
    this.name = source;
  }

  result({ chain, workload }: Required<Place>, result: WorkloadResult): void {
    this.#results.set(workload, { ...this.#results.get(workload), [chain]: result });
  }

  problem({ chain, workload }: Place, cause: string, line?: number): void {
    const network = chain === undefined ? undefined : findPlatform(chain).networkName;
    const part = workload === undefined ? "set-up" : `workload ${quote(workload)}`;
    const where = network === undefined ? "" : ` ${network}, ${part}:`;
    const source = `${this.#source}${line === undefined ? "" : `:${line}`}`;
    this.#problems.push(withoutUrlSecrets(`${source}:${where} ${cause}`));
  }

  report(selection: Selection): StudyReport {
    if (this.chains !== null && !this.chains.some((chain) => selection.chains.includes(chain))) {
      const networks = (chains: readonly string[]): string =>
        listChoices(chains.map((chain) => findPlatform(chain).networkName));
      this.problem(
        {},
        `it has no function for ${networks(selection.chains)}. Use ${networks(this.chains)}.`,
      );
    }
    const workloads = [...this.#results].map(([name, chains]) => {
      return { name, size: Object.values(chains)[0]?.submitted ?? selection.size, chains };
    });
    return {
      name: this.name,
      ok: this.#problems.length === 0,
      problems: this.#problems,
      workloads,
    };
  }
}

/** A message for each workload that was asked for and that none of the studies has. */
export function unknownWorkloads(
  asked: readonly string[],
  collectors: readonly Collector[],
): string[] {
  const known = [...new Set(collectors.flatMap((each) => [...each.known]))];
  const isKnown = (name: string): boolean => known.some((each) => sameName(each, name));
  const unknown = asked
    .filter((name) => !isKnown(name))
    .flatMap((name) => name.split(",").filter((part) => !isKnown(part)));
  return known.length === 0
    ? []
    : unknown.map(
        (name) => `unknown workload ${quote(name)}. Use ${listChoices(known.map(quote))}.`,
      );
}
