import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { record } from "@paradigms/bench/record";
import { Connection, Keypair } from "@solana/web3.js";
import { onTestFinished } from "vitest";

export const prebuilt = (name) =>
  new URL(`../../../account-stateless/prebuilt/${name}.so`, import.meta.url);

/** A folder with these files. What is neither text nor bytes is written as JSON. */
export function newProject(files) {
  const root = mkdtempSync(join(tmpdir(), "paradigms-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    const isRaw = typeof content === "string" || ArrayBuffer.isView(content);
    writeFileSync(join(root, path), isRaw ? content : JSON.stringify(content));
  }
  return root;
}

export function recorded(root, more = {}) {
  const unset = { command: [], programs: [], accounts: [], breakdown: false, say() {} };
  const { signal } = new AbortController();
  return record({ root, chains: ["solana"], port: 0, quiet: true, signal, ...unset, ...more });
}

/** The report on what `suite` sends to the endpoint, from wallets with random keys. */
export async function recordedSuite(root, suite, more = {}) {
  const stop = new AbortController();
  let report;
  const url = await new Promise((resolve, reject) => {
    const say = (text) => resolve(/http\S+/.exec(text)?.[0]);
    report = recorded(root, { say, signal: stop.signal, ...more });
    report.catch(reject);
  });
  const connection = new Connection(url, "confirmed");
  const wallet = async () => {
    const made = Keypair.generate();
    await connection.requestAirdrop(made.publicKey, 1e12);
    return made;
  };
  await suite({ connection, wallet }).finally(() => stop.abort());
  return report;
}
