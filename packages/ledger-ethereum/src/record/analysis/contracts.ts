/** Contracts and functions by their source and code, never by an address, which may differ between runs. */
import type { CalledFunction, Role } from "@paradigms/shared-ledger";
import { type FunctionFragment, keccak256 } from "ethers";
import { once, type ProjectBuild, projectBuild } from "../../builds/build.ts";
import { Builds } from "../../builds/builds.ts";
import { SourceFile } from "../../builds/source-file.ts";
import type { MadeCall } from "../../inspect/calls.ts";
import { codeAt, type Run, type Trace } from "../../inspect/trace.ts";
import { type Context, isTestContract } from "../recorded.ts";

export interface Callee extends CalledFunction {
  readonly role: Role;
  readonly fragment: FunctionFragment | undefined;
  readonly build: ProjectBuild | undefined;
}

/** A library's code begins by comparing its own address with the one that it runs at. */
const LIBRARY = /^0x73.{40}3014/;
/** ERC-1167 */
const CLONE = /^0x363d3d373d3d3d363d73.{40}5af43d82803e903d91602b57fd5bf3/;
const HELPER_NAME = /^(Mock|Fake|Test)[A-Z\d]|(Mock|Harness)$/;

export class Contracts {
  readonly builds = new Builds();
  readonly all: ProjectBuild[] = [];
  readonly #roles = new Map<string, Role>();
  readonly #names = new Map<string, string>();
  readonly #madeByFactory = new Map<ProjectBuild, boolean>();

  constructor(contexts: readonly Context[]) {
    for (const { builds, files, roles } of contexts) {
      const sources = files.map(({ path, text }) => once(() => new SourceFile(path, text)));
      for (const [path, role] of Object.entries(roles)) this.#roles.set(path, role);
      for (const { layout, files: places, ...compilation } of builds) {
        if (this.all.some(({ code }) => code === compilation.code)) continue;
        this.all.push(
          projectBuild(
            compilation,
            () => layout,
            (id) => sources[places[id] ?? -1]?.(),
          ),
        );
      }
    }
    this.builds.add(this.all);
  }

  buildAt(run: Run, address: string): ProjectBuild | undefined {
    return this.builds.ofCode(codeAt(run, address));
  }

  nameOfCode(code: string): string {
    let name = this.#names.get(code);
    if (name === undefined) {
      const build = this.builds.ofCode(code);
      name = build
        ? this.nameOfBuild(build)
        : code === "0x"
          ? "an account"
          : `code ${keccak256(code).slice(0, 10)}`;
      this.#names.set(code, name);
    }
    return name;
  }

  /** Its own name, unless another that ran has that too. */
  nameOfBuild(build: ProjectBuild): string {
    const namesakes = this.all.filter(({ name }) => name === build.name);
    const twins = namesakes.filter(({ file }) => file === build.file).map(({ code }) => code);
    twins.sort((a, b) => a.length - b.length || (a < b ? -1 : 1));
    const name = namesakes.length > twins.length ? `${build.file}:${build.name}` : build.name;
    return twins.length > 1 ? `${name} (build ${twins.indexOf(build.code) + 1})` : name;
  }

  roleOfFile(path: string): Role {
    return this.#roles.get(path) ?? "own";
  }

  roleOf(build: ProjectBuild | undefined): Role {
    if (build === undefined) return this.all.length > 0 ? "dependency" : "own";
    return isTestContract(build) || HELPER_NAME.test(build.name)
      ? "helper"
      : this.roleOfFile(build.file);
  }

  /** The function that a call runs, through any proxies. */
  calleeOf(run: Run, call: MadeCall): Callee {
    const { code, input } = this.#forwarded(run, call).at(-1) ?? call;
    const build = this.buildAt(run, code);
    const selector = input.slice(0, 10);
    const fragment = build?.functions().get(selector);
    const hasNamesake = [...(build?.functions().values() ?? [])].some(
      (each) => each !== fragment && each.name === fragment?.name,
    );
    const other = input === "0x" ? "receive" : build?.abi() ? "fallback" : selector;
    const name = fragment === undefined ? other : hasNamesake ? fragment.format() : fragment.name;
    return {
      contract: this.nameOfCode(codeAt(run, code)),
      name,
      role: this.roleOf(build),
      fragment,
      build,
    };
  }

  /**
   * The contract that an account's storage belongs to. Behind a proxy that is the code that it points
   * to, but a diamond's facets all use the diamond's own.
   */
  holderOf(trace: Trace, address: string): string {
    const call = trace.log.calls.find(({ to, kind }) => to === address && kind !== "delegate");
    const [, first, ...more] = call ? this.#forwarded(trace, call) : [];
    const own = this.nameOfCode(codeAt(trace, address));
    if (first === undefined) return own;
    const selector = first.input.slice(2, 10).padEnd(64, "0");
    const isFacet = [...trace.tracer.preimages.values()].some((hex) => hex.startsWith(selector));
    return isFacet ? own : this.nameOfCode(codeAt(trace, (more.at(-1) ?? first).code));
  }

  /** Whether a call runs within a callback to a test contract. What a user's own code does there is no part of the function. */
  isInTest(run: Run, index: number): boolean {
    for (let call = run.log.calls[index]; call?.parent; call = call.parent)
      if (call.kind !== "create" && isTestContract(this.buildAt(run, call.code))) return true;
    return false;
  }

  /** Whether a factory of the project makes contracts with this code, as it may for each wallet or pool. */
  isInstance(code: string): boolean {
    const build = this.builds.ofCode(code);
    if (build === undefined) return CLONE.test(code);
    const isMade =
      this.#madeByFactory.get(build) ??
      this.all.some(
        (each) =>
          each !== build && this.roleOf(each) !== "helper" && each.code.includes(build.code),
      );
    this.#madeByFactory.set(build, isMade);
    return isMade;
  }

  /** The call, and each to which a proxy passed it on. A contract that has the function itself is no proxy. */
  #forwarded(run: Run, call: MadeCall): MadeCall[] {
    const selector = call.input.slice(0, 10);
    if (this.buildAt(run, call.code)?.functions().has(selector)) return [call];
    const next = run.log.calls.find(
      ({ parent, kind, input, code }) =>
        parent === call &&
        kind === "delegate" &&
        input.slice(0, 10) === selector &&
        !LIBRARY.test(codeAt(run, code)),
    );
    return next ? [call, ...this.#forwarded(run, next)] : [call];
  }
}
