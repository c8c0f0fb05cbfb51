/** What a compiler said of one contract. */
import { InputError, isJsonObject } from "@paradigms/shared-ledger";
import {
  Fragment,
  FunctionFragment,
  Interface,
  type InterfaceAbi,
  type JsonFragment,
} from "ethers";
import type { SourceFile } from "./source-file.ts";
import { SourceMap } from "./source-map.ts";
import { isStorageLayout, type StorageLayout } from "./storage-layout.ts";
import { vyperLayout } from "./vyper-layout.ts";

export interface Build {
  readonly abi: () => Interface | undefined;
  readonly layout: () => StorageLayout | undefined;
}

/** One named contract of a project, as plain data. */
export interface Compilation {
  readonly name: string;
  /** Of its source, relative to the project. */
  readonly file: string;
  /** The deployed code, in hex without a prefix, with blanks for immutables and libraries. */
  readonly code: string;
  readonly abi?: readonly JsonFragment[] | undefined;
  readonly sourceMap?: string | undefined;
}

export interface ProjectBuild extends Build, Pick<Compilation, "name" | "file" | "code"> {
  readonly compilation: Compilation;
  readonly sourceMap: () => SourceMap | undefined;
  /** By selector. */
  readonly functions: () => ReadonlyMap<string, FunctionFragment>;
}

export function projectBuild(
  compilation: Compilation,
  layout: () => StorageLayout | undefined,
  fileOf: (id: number) => SourceFile | undefined,
): ProjectBuild {
  const { name, file, code, sourceMap } = compilation;
  const abi = once(() => compilation.abi && interfaceOf(compilation.abi));
  const functions = (): FunctionFragment[] =>
    abi()?.fragments.filter(FunctionFragment.isFragment) ?? [];
  return {
    name,
    file,
    code,
    compilation,
    abi,
    layout: once(layout),
    sourceMap: once(() => (sourceMap ? new SourceMap(sourceMap, code, fileOf) : undefined)),
    functions: once(() => new Map(functions().map((each) => [each.selector, each]))),
  };
}

/** A library's ABI has types that ethers does not know, and about which it would print a warning. */
function interfaceOf(abi: InterfaceAbi): Interface {
  const all: readonly unknown[] = typeof abi === "string" ? JSON.parse(abi) : abi;
  return new Interface(
    all.flatMap((each) => {
      try {
        return Fragment.from(each);
      } catch {
        return [];
      }
    }),
  );
}

/** A project has hundreds of contracts, and a run meets few of them. */
export function once<Value>(make: () => Value): () => Value {
  let made: { value: Value } | undefined;
  return () => {
    made ??= { value: make() };
    return made.value;
  };
}

/** From an artifact of any tool, solc's or Vyper's output, or a layout alone. */
export function buildOfArtifact(artifact: unknown, ownAbi?: string): Build {
  const { abi = ownAbi, storageLayout, layout: vyper } = isJsonObject(artifact) ? artifact : {};
  const layout = isStorageLayout(artifact) ? artifact : (storageLayout ?? vyperLayout(vyper));
  if (layout !== undefined && !isStorageLayout(layout)) {
    throw new InputError('label(): "storageLayout" is not solc\'s output of that name.');
  }
  const parsed = abi == null ? undefined : interfaceOf(abi as InterfaceAbi);
  return { abi: () => parsed, layout: () => layout };
}

/** An immutable's `PUSH32 0`, a library's own address, or the place of one that is linked in. */
const BLANK = /7f(?:00){32}|^73(?:00){20}|__.{36}__/g;

/** Whether `deployed`, in hex without a prefix, is this build's code with its blanks filled in. */
export function isCodeOf({ code }: ProjectBuild, deployed: string): boolean {
  if (code.length !== deployed.length) return false;
  let from = 0;
  for (const { index, 0: blank } of code.matchAll(BLANK)) {
    if (!deployed.startsWith(code.slice(from, index), from)) return false;
    from = index + blank.length;
  }
  return deployed.endsWith(code.slice(from));
}
