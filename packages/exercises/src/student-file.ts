/** Loads a student's module, and says where in it something went wrong. */
import { pathToFileURL } from "node:url";
import { InputError, isJsonObject } from "@paradigms/shared-ledger";
import { shown } from "./files.ts";

/** A file that cannot be judged at all. */
export class UnusableFile extends InputError {}

const LONGEST_MESSAGE = 400;

export async function importFunction<Signature>(file: string, name: string): Promise<Signature> {
  const module: Record<string, unknown> = await import(pathToFileURL(file).href).catch((fault) => {
    const tip = /does not provide an export|Named export .* not found/.test(String(fault))
      ? ' If that is a type, write "import type".'
      : "";
    throw new UnusableFile(`Your file does not load. ${describeFault(fault, file)}${tip}`);
  });
  if (typeof module[name] === "function") return module[name] as Signature;
  throw new UnusableFile(
    `${shown(file)} must export a function named "${name}": export async function ${name}(…).`,
  );
}

/** One line, such as `attack.ts:12: TypeError: game.mvoe is not a function`. */
export function describeFault(fault: unknown, file: string): string {
  const stack = (fault instanceof Error && fault.stack) || "";
  const line = [pathToFileURL(file).href, file]
    .map((path) => /^:(\d+)/.exec(stack.split(path)[1] ?? "")?.[1])
    .find(Boolean);
  const words = summaryOf(fault).slice(0, LONGEST_MESSAGE).replace(/\.?$/, ".");
  return `${shown(file)}${line ? `:${line}` : ""}: ${words}`;
}

/** The messages of ethers and web3.js go on with whole transactions and logs. */
function summaryOf(fault: unknown): string {
  const { shortMessage, transactionMessage } = isJsonObject(fault) ? fault : {};
  const text = String(shortMessage ?? transactionMessage ?? fault);
  return text
    .replace(/^(Input)?Error: /, "")
    .replace(/(\s*\n| Transaction simulation failed).*/s, "");
}
