/** A chain's recorder and analyser, joined as `record` joins them, for tests of one ledger. */
import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { onTestFinished } from "vitest";
import { defaultProfile } from "../src/index.ts";

/** A folder with these files. What is neither text nor bytes is written as JSON. */
export function newProject(files = {}) {
  const root = mkdtempSync(join(tmpdir(), "paradigms-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    const isRaw = typeof content === "string" || ArrayBuffer.isView(content);
    writeFileSync(join(root, path), isRaw ? content : JSON.stringify(content));
  }
  return root;
}

/** `suite` gets the recorder's environment, and a way to run Node with its hooks. */
export async function recordCalls(platform, root, suite, { breakdown = false, ...more } = {}) {
  const [executions, context, unseen, said] = [[], [], [], []];
  const asJson = (list) => (value) => list.push(JSON.parse(JSON.stringify(value)));
  const capture = {
    execution: asJson(executions),
    context: asJson(context),
    unseen: asJson(unseen),
    note: asJson(said),
    dependsOn() {},
  };
  const profile = { ...defaultProfile(platform.network), ...more.profile };
  const options = { root, scratch: newProject(), port: 0, programs: [], accounts: [], capture };
  const recorder = await platform.recorder({ ...options, ...more, profile });
  const NODE_OPTIONS = recorder.preloads.map((file) => `--require ${JSON.stringify(file)}`).join();
  const node = (...args) =>
    promisify(execFile)(process.execPath, args, {
      cwd: root,
      env: { ...process.env, NODE_OPTIONS },
    });
  try {
    await suite({ ...recorder.environment, node });
    await recorder.finish();
  } finally {
    await recorder.close();
  }

  const analyser = await platform.analyser({ context, profile, breakdown });
  const calls = [];
  for (const each of executions) calls.push(...(await analyser.analyse(each)));
  const conclusions = await analyser.conclude();
  return { ...conclusions, calls: [...calls, ...conclusions.calls], executions, unseen, said };
}

/** The state that a call writes, as `when name`. */
export const writesOf = ({ state }) =>
  state.flatMap(({ writes, when, name }) => (writes ? `${when} ${name}` : []));
