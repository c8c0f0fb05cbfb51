/** What `label()` is given: an artifact as it is, or the path of one. */
import { existsSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { InputError, isJsonObject } from "@paradigms/shared-ledger";
import { artifactFolders } from "./project.ts";

/** `folders` hold the builds that belong to it, with its layout, source map and sources. */
export function openArtifact(
  given: unknown,
  studyFolder = ".",
): { artifact: unknown; folders: string[] } {
  if (typeof given !== "string" && !(given instanceof URL)) {
    const isBuilt = isJsonObject(given) && ("_format" in given || "methodIdentifiers" in given);
    const roots = isBuilt ? [...new Set([projectOf(studyFolder), projectOf(".")])] : [];
    return { artifact: given, folders: roots.flatMap((root) => artifactFolders(root)) };
  }
  const places =
    given instanceof URL ? [fileURLToPath(given)] : [resolve(studyFolder, given), resolve(given)];
  const path = places.find((each) => existsSync(each));
  if (path === undefined)
    throw new InputError(`label(): there is no file ${given}. Build the contracts first.`);
  try {
    const artifact: unknown = JSON.parse(readFileSync(path, "utf8").replace(/^\uFEFF/, ""));
    return {
      artifact,
      folders: above(dirname(path))
        .filter((each) => existsSync(join(each, "build-info")))
        .slice(0, 1),
    };
  } catch {
    throw new InputError(`label(): ${given} is not an artifact in JSON.`);
  }
}

const PROJECT_FILES = [
  "foundry.toml",
  ...["ts", "js", "cjs", "mjs"].map((each) => `hardhat.config.${each}`),
];

function projectOf(folder: string): string {
  const isProject = (each: string): boolean =>
    PROJECT_FILES.some((file) => existsSync(join(each, file)));
  return above(resolve(folder)).find(isProject) ?? resolve(folder);
}

/** The folder, and those that it is in. */
function above(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...above(dirname(folder))];
}
