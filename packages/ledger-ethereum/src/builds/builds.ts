import type { Interface } from "ethers";
import { type Build, isCodeOf, type ProjectBuild } from "./build.ts";
import { LineTracker } from "./line-tracker.ts";
import { buildsIn } from "./project.ts";

/** All that is known of the contracts on a ledger: from labels by address, and from a project by code. */
export class Builds {
  /** Files of a project that could not be read. */
  readonly unreadable: string[] = [];
  readonly #labelled = new Map<string, Build>();
  readonly #folders = new Set<string>();
  readonly #byLength = new Map<number, ProjectBuild[]>();
  readonly #byCode = new Map<string, ProjectBuild | undefined>();

  label(address: string, build: Build): void {
    this.#labelled.set(address.toLowerCase(), build);
  }

  /** A folder of artifacts. */
  load(folder: string): void {
    if (this.#folders.has(folder)) return;
    this.#folders.add(folder);
    this.add(buildsIn(folder, (path) => this.unreadable.push(path)));
  }

  add(builds: readonly ProjectBuild[]): void {
    this.#byCode.clear();
    for (const build of builds) {
      const alike = this.#byLength.get(build.code.length) ?? [];
      this.#byLength.set(build.code.length, [...alike, build]);
    }
  }

  get hasProject(): boolean {
    return this.#byLength.size > 0;
  }

  /** `code` is as a node gives it. */
  ofCode(code: string): ProjectBuild | undefined {
    if (!this.#byCode.has(code)) {
      const deployed = code.slice(2);
      const alike = this.#byLength.get(deployed.length) ?? [];
      this.#byCode.set(
        code,
        alike.find((build) => isCodeOf(build, deployed)),
      );
    }
    return this.#byCode.get(code);
  }

  /** Follows the lines of a call to this code, with this input. */
  linesOf(code: string, input: Uint8Array): LineTracker | undefined {
    const build = this.ofCode(code);
    const map = build?.sourceMap();
    const selector = `0x${Buffer.from(input.subarray(0, 4)).toString("hex")}`;
    const other = input.length === 0 && build?.abi()?.receive ? "receive" : "fallback";
    return map && new LineTracker(map, build?.functions().get(selector)?.name ?? other);
  }

  /** The project's build first, since it is of this very code. */
  of(address: string, code: string): Build[] {
    return [this.ofCode(code) ?? [], this.#labelled.get(address) ?? []].flat();
  }

  /** Of every contract that is labelled, or whose code has been met. */
  abis(): Interface[] {
    return [...this.#labelled.values(), ...this.#byCode.values()].flatMap(
      (each) => each?.abi() ?? [],
    );
  }
}
