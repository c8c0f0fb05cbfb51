import { isJsonObject, withoutUrlSecrets } from "@paradigms/shared-ledger";

const LONGEST_CAUSE = 600;

/** What a study's code threw, on one line. ethers has a short form of its long messages. */
export function causeOf(fault: unknown): string {
  const { shortMessage, message, name } = isJsonObject(fault) ? fault : {};
  const text = withoutUrlSecrets(String(shortMessage || message || name || fault))
    // web3.js adds advice to programmers of its own.
    .replace(/\s*Catch the `SendTransactionError`.*/s, "")
    .replace(/\s+/g, " ")
    .trim();
  return text.length > LONGEST_CAUSE ? `${text.slice(0, LONGEST_CAUSE)}…` : text;
}

/** The line of `file` nearest to where it was thrown. */
export function lineOf(fault: unknown, file: string): number | undefined {
  const frames = String(isJsonObject(fault) ? fault.stack : "").split("\n");
  const frame = frames.find((each) => /^\s+at /.test(each) && each.includes(`${file}:`));
  const line = /:(\d+):\d+\)?$/.exec(frame ?? "")?.[1];
  return line === undefined ? undefined : Number(line);
}
