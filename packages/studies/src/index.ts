import { extname } from "node:path";
import { fileURLToPath } from "node:url";

/** Each is the default export of `NAME-study.ts`, which the bundle keeps beside its chunks. */
export const BUILT_IN_STUDIES: readonly string[] = ["tokens", "swap", "oracle"];

/** Undefined for a name that is not built in. */
export function builtInStudyFile(name: string): string | undefined {
  if (!BUILT_IN_STUDIES.includes(name)) return undefined;
  return fileURLToPath(new URL(`./${name}-study${extname(import.meta.url)}`, import.meta.url));
}
