/** `--fork` and `--state`: which network each chain starts from, and the file that keeps what was read. */
import { readFileSync, statSync } from "node:fs";
import { InputError, isJsonObject, type Platform } from "@paradigms/shared-ledger";
import { Endpoint, ForkSource } from "@paradigms/shared-ledger/rpc";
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
}

const KIND = "forked state";
/** One Solana program can take megabytes. */
const MOST_BYTES = 256 * 2 ** 20;

/** It may be too large to read whole, so it is known by how it begins. */
const STATE_FILE: OutputKind = {
  name: "a state file",
  recognises: (head) =>
    /^\s*\{\s*"schemaVersion": 1,\s*"kind": "forked state",/.test(head.toString("utf8", 0, 100)),
};

export function planFork(given: Omit<ForkPlan, "states">): ForkPlan | undefined {
  const { url, block, file } = given;
  if (url === undefined && block !== undefined)
    throw new InputError("--block goes with --fork URL.");
  if (url === undefined)
    return file === undefined ? undefined : { ...given, states: readStates(file) };
  new Endpoint(url);
  // What the file holds of other chains is kept, so it must be readable.
  if (file !== undefined) statesIn(file);
  return { ...given, states: {} };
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
export function saveState({ url, file, states }: ForkPlan): boolean {
  if (url === undefined || file === undefined) return false;
  const chains = Object.entries({ ...statesIn(file), ...states }).map(([chain, state]) => {
    const lines = Object.keys(state)
      .sort()
      .map((request) => `      ${JSON.stringify(request)}: ${JSON.stringify(state[request])}`);
    return `    "${chain}": {\n${lines.join(",\n")}\n    }`;
  });
  writeOutput(
    file,
    `{\n  "schemaVersion": 1,\n  "kind": "${KIND}",\n  "chains": {\n${chains.join(",\n")}\n  }\n}\n`,
    STATE_FILE,
  );
  return true;
}

/** Of a file that is to be written, and need not exist. */
function statesIn(file: string): ForkPlan["states"] {
  requireReplaceable(file, STATE_FILE);
  return statSync(file, { throwIfNoEntry: false })?.size ? readStates(file) : {};
}

function readStates(file: string): ForkPlan["states"] {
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
  const { schemaVersion, kind, chains } = isJsonObject(value) ? value : { kind: null };
  if (kind === KIND && Number(schemaVersion) > 1) {
    throw new InputError(
      `${file}: this state file has version ${schemaVersion}, and only 1 is known. Upgrade paradigms.`,
    );
  }
  const isChain = ([chain, state]: [string, unknown]): boolean =>
    PLATFORMS.some(({ name }) => name === chain) && isJsonObject(state);
  if (
    kind !== KIND ||
    schemaVersion !== 1 ||
    !isJsonObject(chains) ||
    !Object.entries(chains).every(isChain)
  ) {
    throw new InputError(
      `${file}: this is not a state file, or it is damaged. Write a new one with --fork URL --state FILE.`,
    );
  }
  return chains as ForkPlan["states"];
}
