/**
 * Runs a CommonJS source, and keeps its compiled code in Node's compile cache where that is on.
 * Node itself keeps only what is compiled before a module runs, which is little of a large bundle.
 */
import { createHash } from "node:crypto";
import { readFileSync, renameSync, writeFileSync } from "node:fs";
import module, { createRequire } from "node:module";
import { join } from "node:path";
import { Script } from "node:vm";

/** `extras` become fields of the source's `module`. Returns its exports. */
export function runCommonJs(source: string, filename: string, extras: object): unknown {
  const code = `(function (module, require) {${source}\n})`;
  const folder = module.getCompileCacheDir?.();
  const cache =
    folder && join(folder, `paradigms-${createHash("sha1").update(code, "latin1").digest("hex")}`);
  const cachedData = cache ? unlessItFails(() => readFileSync(cache)) : undefined;
  const script = new Script(code, { filename, cachedData });
  if (cache && (cachedData === undefined || script.cachedDataRejected)) {
    // Renamed into place, since V8 does not notice that a file is only half written.
    const draft = `${cache}.${crypto.randomUUID()}`;
    process.once("exit", () =>
      unlessItFails(() => {
        writeFileSync(draft, script.createCachedData());
        renameSync(draft, cache);
      }),
    );
  }
  const own = { ...extras, exports: {} };
  script.runInThisContext()(own, createRequire(filename));
  return own.exports;
}

/** A cache that cannot be read or written only costs time. */
function unlessItFails<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
