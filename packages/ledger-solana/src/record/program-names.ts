/** Programs by name. A name depends on that program's own address, code and IDL, and on no other file. */
import { createHash } from "node:crypto";
import type { Role } from "@paradigms/shared-ledger";
import { type Idl, readIdl, snakeCase } from "../inspect/idl.ts";
import type { Names } from "../inspect/names.ts";
import { PROGRAM_NAMES } from "../vm/programs.ts";
import { TOKEN_IDLS } from "./token-idls.ts";

export interface ProjectContext {
  readonly builds: readonly Build[];
  readonly idls: readonly IdlFile[];
}

export interface Build {
  readonly name: string;
  /** Where the project says at which address it is loaded. */
  readonly address?: string | undefined;
  readonly size: number;
  readonly digest: string;
  /** From the symbol table, by first instruction. */
  readonly functions: readonly (readonly [number, string])[];
}

export interface IdlFile {
  /** In snake case. */
  readonly name: string;
  readonly json: unknown;
}

export interface Program {
  readonly name: string;
  readonly role: Role;
  readonly idl: Idl | undefined;
  readonly digest: string;
}

export function digestOf(code: Uint8Array): string {
  return createHash("sha256").update(code).digest("hex");
}

export class ProgramNames {
  readonly #builds: readonly Build[];
  readonly #idls: readonly (Idl & { readonly file?: string })[];
  readonly #names: Names;
  readonly #programs = new Map<string, Program & { readonly code: Buffer }>();

  constructor(contexts: readonly ProjectContext[], names: Names) {
    this.#builds = contexts.flatMap(({ builds }) => builds);
    const files = contexts.flatMap(({ idls }) => idls);
    this.#idls = [
      ...TOKEN_IDLS,
      ...files.map(({ name, json }) => ({ ...readIdl(json), file: name })),
    ];
    this.#names = names;
  }

  /** `code` may be followed by zeros, and is empty for a program that the transaction does not name. */
  at(address: string, code: Buffer): Program {
    const known = this.#programs.get(address);
    if (known && (known.code === code || code.length === 0)) return known;
    const holds = ({ size, digest }: Build): boolean =>
      code[size] !== undefined && code[size] !== 0
        ? false
        : digestOf(code.subarray(0, size)) === digest;
    const build =
      this.#builds.find((each) => each.address === address) ??
      this.#builds.find((each) => each.size <= code.length && holds(each));
    const own = this.#idls.find((each) => each.address === address);
    const idl = own ?? this.#idls.find(({ file }) => build && file === snakeCase(build.name));
    const standard = PROGRAM_NAMES.get(address)?.replace(/^the | program$/g, "");
    const digest = digestOf(code);
    const name = standard ?? own?.name ?? build?.name ?? `program ${digest.slice(0, 8)}`;
    const role = standard ? "dependency" : "own";
    const program = { name, role, idl, digest, code } as const;
    this.#programs.set(address, program);
    if (!standard) this.#names.label(address, name);
    if (idl) this.#names.learnIdl(address, idl);
    this.#names.functions.set(address, new Map(build && holds(build) ? build.functions : []));
    return program;
  }
}
