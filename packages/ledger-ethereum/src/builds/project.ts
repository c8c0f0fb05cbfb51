/** Finds the builds that Hardhat 2, Hardhat 3 and Foundry leave in a project. */
import { type Dirent, existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { id, type JsonFragment } from "ethers";
import { type AstNode, declarationsOf, layoutOf } from "./ast-layout.ts";
import { once, type ProjectBuild, projectBuild } from "./build.ts";
import { skim } from "./skim.ts";
import { SourceFile } from "./source-file.ts";
import { isStorageLayout, type StorageLayout } from "./storage-layout.ts";

interface Bytecode {
  readonly object?: string;
  readonly sourceMap?: string;
}

interface Compiled {
  readonly abi?: readonly JsonFragment[];
  readonly storageLayout?: unknown;
}

/** solc's standard input and output. Foundry by default keeps only `source_id_to_path`. */
interface BuildInfo {
  readonly input?: { readonly sources?: Record<string, { readonly content?: string }> };
  readonly output?: {
    readonly sources?: Record<string, { readonly id: number; readonly ast?: AstNode }>;
    readonly contracts?: Record<
      string,
      Record<string, Compiled & { evm?: { deployedBytecode?: Bytecode } }>
    >;
  };
  readonly source_id_to_path?: Record<string, string>;
}

interface FoundryArtifact extends Compiled {
  readonly id?: number;
  readonly deployedBytecode?: Bytecode;
  readonly metadata?: {
    readonly settings?: { readonly compilationTarget?: Record<string, string> };
    readonly sources?: Record<string, { readonly keccak256?: string }>;
  };
}

const SKIPPED = /^(\.|node_modules$|lib$|dependencies$|cache)/;
const DEEPEST = 3;

/** The folders of artifacts under `root`: those with a `build-info` in them. */
export function artifactFolders(root: string, depth = DEEPEST): string[] {
  if (existsSync(join(root, "build-info"))) return [root];
  if (depth === 0) return [];
  return entriesOf(root)
    .filter((entry) => entry.isDirectory() && !SKIPPED.test(entry.name))
    .flatMap(({ name }) => artifactFolders(join(root, name), depth - 1));
}

/** The newest first. A file that cannot be read is told to `onFault`, and left out. */
export function buildsIn(folder: string, onFault: (path: string) => void): ProjectBuild[] {
  const attempt = <Item>(path: string, read: () => Item[]): Item[] => {
    try {
      return read();
    } catch {
      onFault(path);
      return [];
    }
  };
  const idMaps: { paths: Record<string, string>; at: number }[] = [];
  const builds = jsonFiles(join(folder, "build-info"))
    .filter((path) => !path.endsWith(".output.json"))
    .map((path) => ({ path, at: statSync(path).mtimeMs }))
    .sort((a, b) => b.at - a.at)
    .flatMap(({ path, at }) =>
      attempt(path, () => {
        const info = readJson<BuildInfo>(path);
        const apart = path.replace(/json$/, "output.json");
        if (info.output) return ofBuildInfo(info);
        if (existsSync(apart)) return ofBuildInfo({ ...info, ...readJson<BuildInfo>(apart) });
        if (info.source_id_to_path === undefined) throw new Error("It has no output.");
        idMaps.push({ paths: info.source_id_to_path, at });
        return [];
      }),
    );
  if (idMaps.length === 0) return builds;
  const artifacts = entriesOf(folder, true)
    .filter(({ name, parentPath }) => name.endsWith(".json") && /\.(sol|vy)$/.test(parentPath))
    .map(({ name, parentPath }) => join(parentPath, name));
  return [
    ...builds,
    ...artifacts.flatMap((path) => attempt(path, () => ofFoundry(path, dirname(folder), idMaps))),
  ];
}

function ofBuildInfo({ input, output = {} }: BuildInfo): ProjectBuild[] {
  const { sources = {}, contracts = {} } = output;
  const files = new Map(
    Object.entries(sources).map(([path, { id }]) => {
      const text = input?.sources?.[path]?.content;
      return [id, once(() => (text === undefined ? undefined : new SourceFile(plain(path), text)))];
    }),
  );
  const declarations = once(() =>
    declarationsOf(Object.values(sources).flatMap(({ ast }) => ast ?? [])),
  );
  return Object.entries(contracts).flatMap(([path, inFile]) =>
    Object.entries(inFile).flatMap(([name, compiled]) => {
      const node = sources[path]?.ast?.nodes?.find((each) => each.name === name);
      return buildOf(
        name,
        plain(path),
        compiled,
        compiled.evm?.deployedBytecode,
        (id) => files.get(id)?.(),
        () => node && layoutOf(node, declarations()),
      );
    }),
  );
}

/** Files are numbered anew by each compilation, so the numbers must be of the artifact's own. */
function ofFoundry(
  path: string,
  root: string,
  idMaps: readonly { paths: Record<string, string>; at: number }[],
): ProjectBuild[] {
  const artifact = readJson<FoundryArtifact>(path);
  const { settings, sources = {} } = artifact.metadata ?? {};
  const [file = basename(dirname(path)), name = basename(path, ".json")] =
    Object.entries(settings?.compilationTarget ?? {})[0] ?? [];
  const written = statSync(path).mtimeMs;
  const [ids] = idMaps
    .filter(({ paths }) => paths[artifact.id ?? -1] === file)
    .sort((a, b) => Math.abs(a.at - written) - Math.abs(b.at - written));
  const files = new Map<number, SourceFile | undefined>();
  const read = (source = ""): SourceFile | undefined => {
    const hash = sources[source]?.keccak256;
    if (hash === undefined || !existsSync(join(root, source))) return undefined;
    const text = readFileSync(join(root, source), "utf8").replaceAll("\r\n", "\n");
    // A file that has changed since would give wrong lines.
    return id(text) === hash ? new SourceFile(source, text) : undefined;
  };
  return buildOf(name, file, artifact, artifact.deployedBytecode, (number) => {
    if (!files.has(number)) files.set(number, read(ids?.paths[number]));
    return files.get(number);
  });
}

function buildOf(
  name: string,
  file: string,
  { abi, storageLayout }: Compiled,
  { object = "", sourceMap }: Bytecode = {},
  fileOf: (id: number) => SourceFile | undefined,
  fromTree?: () => StorageLayout | undefined,
): ProjectBuild[] {
  const code = object.replace(/^0x/, "");
  const layout = (): StorageLayout | undefined =>
    fromTree?.() ?? (isStorageLayout(storageLayout) ? storageLayout : undefined);
  return code === "" ? [] : [projectBuild({ name, file, code, abi, sourceMap }, layout, fileOf)];
}

/** Hardhat 3 gives solc `project/contracts/A.sol` and `npm/name@1.0.0/B.sol`. */
function plain(path: string): string {
  return path.replace(/^project\//, "").replace(/^npm\/((?:@[^/]+\/)?[^@/]+)@[^/]+/, "$1");
}

function readJson<Shape>(path: string): Shape {
  return JSON.parse(skim(readFileSync(path)).replace(/^\uFEFF/, ""));
}

function jsonFiles(folder: string): string[] {
  return entriesOf(folder).flatMap(({ name }) =>
    name.endsWith(".json") ? join(folder, name) : [],
  );
}

function entriesOf(folder: string, recursive = false): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true, recursive });
  } catch {
    return [];
  }
}
