/** Puts the builds of the code that ran into the recording, so that it can be analysed anywhere. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import { type Capture, type Role, withoutUrlSecrets } from "@paradigms/shared-ledger";
import type { Builds } from "../../builds/builds.ts";
import type { SourceFile } from "../../builds/source-file.ts";
import { type Context, isTestContract, type RecordedBuild } from "../recorded.ts";

const OF_TESTS = /(^|\/)(tests?|testing|mocks?|harness(es)?|fixtures?|scripts?)\/|\.[ts]\.sol$/i;
const INSTALLED = /^(lib|node_modules|dependencies)\//;

/** A URL in a string or a comment may hold an API key. The text keeps its length, which source maps count on. */
function withUrlsBlanked(text: string): string {
  return text.replace(/\b[a-z]{2,8}:\/\/[!#-&(-~]+/gi, (url) =>
    withoutUrlSecrets(url).padEnd(url.length),
  );
}

export function captureBuilds(
  capture: Capture,
  root: string,
  builds: Builds,
  codes: Iterable<string>,
): void {
  const met = new Set([...codes].flatMap((code) => builds.ofCode(code) ?? []));
  const files: SourceFile[] = [];
  const recorded = [...met].map((build): RecordedBuild => {
    // A test's source can hold keys.
    if (isTestContract(build)) return { ...build.compilation, sourceMap: undefined, files: {} };
    const places = [...(build.sourceMap()?.files ?? [])].map(([id, file]) => {
      const place = files.findIndex(({ path, text }) => path === file.path && text === file.text);
      return [id, place < 0 ? files.push(file) - 1 : place];
    });
    return { ...build.compilation, layout: build.layout(), files: Object.fromEntries(places) };
  });
  const paths = new Set([...files.map(({ path }) => path), ...recorded.map(({ file }) => file)]);
  const roleOf = (path: string): Role => {
    if (OF_TESTS.test(path)) return "helper";
    return INSTALLED.test(path) || !existsSync(join(root, path)) ? "dependency" : "own";
  };
  for (const path of paths) capture.dependsOn(path);
  const context: Context = {
    builds: recorded,
    files: files.map(({ path, text }) => ({ path, text: withUrlsBlanked(text) })),
    roles: Object.fromEntries([...paths].map((path) => [path, roleOf(path)])),
  };
  capture.context(context);
}
