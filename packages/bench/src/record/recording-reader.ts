/** Reads recordings as streams, and believes none that is cut off, damaged or of another build. */
import { createReadStream } from "node:fs";
import { resolve } from "node:path";
import { createInterface } from "node:readline";
import { InputError, isJsonObject } from "@paradigms/shared-ledger";
import { requireReplaceable } from "../files/index.ts";
import { describeFileFault } from "../input/wording.ts";
import { PLATFORMS } from "../platforms.ts";
import { digestOfFile, HEADER, type Line, RECORDING_FILE } from "./recording-writer.ts";

type Of<Field extends string> = Extract<Line, Readonly<Record<Field, unknown>>>;

/** All of some recordings but their executions. */
export interface Survey {
  /** The first that is not 0. */
  status: number;
  executions: number;
  readonly contexts: Of<"context">[];
  readonly unseen: Of<"unseen">[];
  readonly notes: string[];
}

const AGAIN = "Record it again with --keep.";

/** `root` is the project's folder, whose files must still be those that were recorded. */
export async function survey(paths: readonly string[], root: string): Promise<Survey> {
  const all: Survey = { status: 0, executions: 0, contexts: [], unseen: [], notes: [] };
  const files = new Map<string, { sha256: string; path: string }>();
  for (const path of paths) {
    let end: Of<"end">["end"] | undefined;
    let count = 1;
    for await (const text of linesOf(path)) {
      if (end)
        throw new InputError(`${path}: it goes on after its end. Name each shard by itself.`);
      count++;
      if (text.startsWith('{"execution":')) all.executions++;
      if (/^\{"(execution|text)":/.test(text)) continue;
      // A last line that is cut off does not parse.
      const line = parsed(text);
      if (line === undefined) count = Number.NaN;
      else if ("context" in line) all.contexts.push(line);
      else if ("unseen" in line) all.unseen.push(line);
      else if ("note" in line) all.notes.push(line.note);
      else if ("end" in line) end = line.end;
      else if ("file" in line) {
        const { file, sha256 } = line;
        const other = files.get(file) ?? { sha256, path };
        files.set(file, other);
        if (other.sha256 !== sha256) {
          throw new InputError(
            `${path} and ${other.path} are of different builds: ${file} differs. Record all shards from one commit.`,
          );
        }
      }
    }
    if (end === undefined) throw new InputError(`${path}: this recording is cut off. ${AGAIN}`);
    if (end.lines !== count - 1) throw damaged(path);
    all.status ||= end.status;
  }
  for (const [file, { sha256, path }] of files) {
    if ((digestOfFile(resolve(root, file)) ?? sha256) === sha256) continue;
    throw new InputError(
      `${path}: the build has changed since it was recorded: ${file} differs. ${AGAIN}`,
    );
  }
  return all;
}

export async function* executionsIn(path: string): AsyncGenerator<Of<"execution">> {
  let texts: string[] = [];
  const restored = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(restored);
    if (!isJsonObject(value)) return value;
    if (typeof value.$text === "number") return texts[value.$text];
    return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, restored(each)]));
  };
  for await (const text of linesOf(path)) {
    if (!/^\{"(execution|text)":/.test(text)) continue;
    const line = parsed(text);
    if (line === undefined) throw damaged(path);
    if ("execution" in line) yield restored(line) as Of<"execution">;
    else if (!("text" in line) || line.text === null) texts = [];
    else texts.push(line.text);
  }
}

/** Those after the header, without empty ones. */
async function* linesOf(path: string): AsyncGenerator<string> {
  const other = new InputError(`${path}: this is not a recording. Write one with record --keep.`);
  const stream = createReadStream(path);
  let hasHeader = false;
  try {
    await new Promise((done, fail) => stream.on("open", done).on("error", fail));
    // Another kind of file may be one endless line.
    requireReplaceable(path, RECORDING_FILE, other);
    for await (const line of createInterface({ input: stream, crlfDelay: Infinity })) {
      const text = line.trim();
      if (text === "") continue;
      if (hasHeader) yield text;
      else if (text === JSON.stringify(HEADER)) hasHeader = true;
      else if (!text.endsWith("}"))
        throw new InputError(`${path}: this recording is cut off. ${AGAIN}`);
      else
        throw new InputError(`${path}: this recording is of a later version. Upgrade paradigms.`);
    }
  } catch (fault) {
    throw fault instanceof InputError ? fault : new InputError(describeFileFault(path, fault));
  } finally {
    stream.destroy();
  }
  if (!hasHeader) throw other;
}

/** Undefined where it is no line of a recording. */
function parsed(text: string): Line | undefined {
  try {
    const line: unknown = JSON.parse(text);
    if (!isJsonObject(line)) return undefined;
    const { chain, end } = line;
    const isKnown = chain === undefined || PLATFORMS.some(({ name }) => name === chain);
    const isWhole = end === undefined || (isJsonObject(end) && Number.isInteger(end.status));
    return isKnown && isWhole ? (line as Line) : undefined;
  } catch {
    return undefined;
  }
}

function damaged(path: string): InputError {
  return new InputError(`${path}: this recording is damaged. ${AGAIN}`);
}
