/** `--fork` and `--state`: which network each chain starts from, and the file that keeps what was read. */
import { readFileSync, statSync } from "node:fs";
import { basename } from "node:path";
import { InputError, isJsonObject, type Platform } from "@paradigms/shared-ledger";
import { Endpoint, ForkSource } from "@paradigms/shared-ledger/rpc";
import * as v from "valibot";
import { type OutputKind, requireReplaceable, writeOutput } from "../files/index.ts";
import { decodeText } from "../input/text.ts";
import { describeFileFault } from "../input/wording.ts";
import { findPlatform, PLATFORMS } from "../platforms.ts";

export interface ForkPlan {
  readonly url: string | undefined;
  readonly token: string | undefined;
  readonly block: number | undefined;
  readonly file: string | undefined;
  /** By chain, and then by request. */
  readonly states: Record<string, Record<string, unknown>>;
  /** By chain: the names of the study files for which it was read. */
  readonly studies: Readonly<Record<string, readonly string[]>>;
}

type StateFile = Pick<ForkPlan, "states" | "studies">;

/** What a run measures. */
interface Scope {
  readonly files?: readonly string[];
  readonly someWorkloads?: boolean;
}

const KIND = "forked state";
/** One Solana program can take megabytes. */
const MOST_BYTES = 256 * 2 ** 20;

const CONTENT = v.object({
  schemaVersion: v.literal(1),
  kind: v.literal(KIND),
  studies: v.optional(v.record(v.string(), v.array(v.string())), {}),
  chains: v.record(
    v.picklist(PLATFORMS.map(({ name }) => name)),
    v.custom<Record<string, unknown>>(isJsonObject),
  ),
});

/** It may be too large to read whole, so it is known by how it begins. */
const STATE_FILE: OutputKind = {
  name: "a state file",
  recognises: (head) =>
    /^\s*\{\s*"schemaVersion": 1,\s*"kind": "forked state",/.test(head.toString("utf8", 0, 100)),
};

/**
 * A run renews a chain's state only if it measures all that the file serves there. Otherwise it adds
 * to that state, at the file's block, since the other workloads need both to stay as they are.
 */
export function planFork(
  given: Omit<ForkPlan, keyof StateFile>,
  { files = [], someWorkloads = false }: Scope = {},
): ForkPlan | undefined {
  const { url, block, file } = given;
  if (url === undefined && block !== undefined)
    throw new InputError("--block goes with --fork URL.");
  if (url === undefined) return file === undefined ? undefined : { ...given, ...readStates(file) };
  new Endpoint(url);
  const older: StateFile = file === undefined ? { states: {}, studies: {} } : statesIn(file);
  const own = files.map((each) => basename(each));
  const served = (chain: string): readonly string[] => older.studies[chain] ?? [];
  const kept = Object.entries(older.states).filter(
    ([chain]) => someWorkloads || served(chain).some((name) => !own.includes(name)),
  );
  const studies = PLATFORMS.map(({ name }) => [
    name,
    [...new Set([...served(name), ...own])].sort(),
  ]);
  return { ...given, states: Object.fromEntries(kept), studies: Object.fromEntries(studies) };
}

/** `chains` are all that the study runs on. */
export function sourceFor(
  plan: ForkPlan | undefined,
  { name, tokenHeader }: Platform,
  chains: readonly string[],
  onRead: (request: string, answer: unknown) => void,
): ForkSource | undefined {
  if (plan === undefined) return undefined;
  const { url, token, block, file = "", states } = plan;
  const state = states[name];
  if (url === undefined) {
    if (chains.some((each) => states[each] !== undefined))
      return state && new ForkSource({ file, state });
    throw new InputError(
      `${file} holds nothing of ${findPlatform(name).networkName}. Renew it with --fork URL --state ${file}.`,
    );
  }
  if (chains.length > 1) throw new InputError("a node is of one chain. Say which with --chain.");
  const headers =
    token === undefined
      ? {}
      : tokenHeader
        ? { [tokenHeader]: token }
        : { authorization: `Bearer ${token}` };
  return new ForkSource({ url, headers, block, state }, onRead);
}

export function keep(
  plan: ForkPlan | undefined,
  { chain, request, answer }: { chain: string; request: string; answer: unknown },
): void {
  if (plan === undefined) return;
  plan.states[chain] ??= {};
  plan.states[chain][request] = answer;
}

/** A line for each request, in order, so that a renewal shows what changed. False where there is nothing to write. */
export function saveState(
  { url, file, states, studies }: ForkPlan,
  measured: readonly string[],
): boolean {
  if (url === undefined || file === undefined) return false;
  const older = statesIn(file);
  const served = {
    ...older.studies,
    ...Object.fromEntries(measured.map((chain) => [chain, studies[chain]])),
  };
  const chains = Object.entries({ ...older.states, ...states }).map(([chain, state]) => {
    const lines = Object.keys(state)
      .sort()
      .map((request) => `      ${JSON.stringify(request)}: ${JSON.stringify(state[request])}`);
    return `    "${chain}": {\n${lines.join(",\n")}\n    }`;
  });
  writeOutput(
    file,
    `{\n  "schemaVersion": 1,\n  "kind": "${KIND}",\n  "studies": ${JSON.stringify(served)},\n  "chains": {\n${chains.join(",\n")}\n  }\n}\n`,
    STATE_FILE,
  );
  return true;
}

/** Of a file that is to be written, and need not exist. */
function statesIn(file: string): StateFile {
  requireReplaceable(file, STATE_FILE);
  const exists = statSync(file, { throwIfNoEntry: false })?.size;
  return exists ? readStates(file) : { states: {}, studies: {} };
}

function readStates(file: string): StateFile {
  let content: Buffer;
  try {
    content = readFileSync(file);
  } catch (fault) {
    throw new InputError(
      `${describeFileFault(file, fault)} Write one with --fork URL --state FILE.`,
    );
  }
  const text = decodeText(content, file, MOST_BYTES);
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    // The parser's own message quotes the file, which could be a key.
  }
  const { schemaVersion, kind } = isJsonObject(value) ? value : { kind: null };
  if (kind === KIND && Number(schemaVersion) > 1) {
    throw new InputError(
      `${file}: this state file has version ${schemaVersion}, and only 1 is known. Upgrade paradigms.`,
    );
  }
  const { success, output } = v.safeParse(CONTENT, value);
  if (success) return { states: output.chains, studies: output.studies };
  throw new InputError(
    `${file}: this is not a state file, or it is damaged. Restore it, or delete it and write a new one with --fork URL --state FILE.`,
  );
}
