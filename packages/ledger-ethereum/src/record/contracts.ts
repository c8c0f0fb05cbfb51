/** Contracts and functions by their code, never by an address, which may differ between runs. */
import { FunctionFragment, keccak256 } from "ethers";
import type { ProjectBuild } from "../builds/build.ts";
import type { Builds } from "../builds/builds.ts";
import type { Recording } from "../inspect/replay/recording.ts";

/** A library's code begins by comparing its own address with the one that it runs at. */
const LIBRARY = /^0x73.{40}3014/;

export class Contracts {
  readonly #builds: Builds;
  readonly #recording: Recording;

  constructor(builds: Builds, recording: Recording) {
    this.#builds = builds;
    this.#recording = recording;
  }

  codeAt(address: string): string {
    return this.#recording.state.knownCode(address);
  }

  buildAt(address: string): ProjectBuild | undefined {
    return this.#builds.ofCode(this.codeAt(address));
  }

  /** `running` is the account whose code ran on its storage: another one, behind a proxy. */
  nameOf(address: string, running = address): string {
    const code = [running, address]
      .map((each) => this.codeAt(each))
      .find((each) => each !== "0x" && !LIBRARY.test(each));
    return this.nameOfCode(code ?? this.codeAt(address));
  }

  nameOfCode(code: string): string {
    return code === "0x" ? "an account" : (this.#builds.ofCode(code)?.name ?? nameByHash(code));
  }

  /** `delegates` are the account that was called, and those that it forwarded the call to. */
  calledFunction(delegates: readonly string[]): {
    contract: string;
    name: string;
    fragment: FunctionFragment | undefined;
  } {
    const { to, input } = this.#recording.transaction;
    const selector = input.slice(0, 10);
    const last = delegates.at(-1) ?? to ?? "";
    const contract = this.nameOf(delegates[0] ?? last, last);
    const abi = this.buildAt(last)?.abi();
    const fragment = (selector.length === 10 && abi?.getFunction(selector)) || undefined;
    if (fragment === undefined) {
      return { contract, name: input === "0x" ? "receive" : abi ? "fallback" : selector, fragment };
    }
    const namesakes = abi?.fragments.filter(
      (each) => FunctionFragment.isFragment(each) && each.name === fragment.name,
    );
    return {
      contract,
      name: namesakes?.length === 1 ? fragment.name : fragment.format(),
      fragment,
    };
  }
}

/** Hashing a contract takes longer than replaying a call of it. */
const namesByHash = new Map<string, string>();

function nameByHash(code: string): string {
  const name = namesByHash.get(code) ?? `code ${keccak256(code).slice(0, 10)}`;
  namesByHash.set(code, name);
  return name;
}
