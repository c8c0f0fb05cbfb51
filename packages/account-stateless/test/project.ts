import { record } from "@paradigms/bench/record";
import { Connection, Keypair } from "@solana/web3.js";

export const prebuilt = (name) => new URL(`../prebuilt/${name}.so`, import.meta.url);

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
