import { createReadStream } from "node:fs";
import { InputError } from "@paradigms/shared-ledger";
import { describeFileFault } from "./wording.ts";

const MAX_FILE_BYTES = 4 * 2 ** 20;

/** Reads a scenario or profile, or standard input for `-`, and stops just past the size limit. */
export async function readSmallFile(path: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of path === "-" ? process.stdin : createReadStream(path)) {
      chunks.push(chunk);
      size += chunk.length;
      if (size > MAX_FILE_BYTES) break;
    }
  } catch (fault) {
    throw new InputError(describeFileFault(path, fault));
  }
  return Buffer.concat(chunks);
}

/** Text with `\n` line ends, from UTF-8 or UTF-16. A legacy code page cannot be told from another. */
export function decodeText(
  content: string | Uint8Array,
  source: string,
  most = MAX_FILE_BYTES,
): string {
  if (Buffer.byteLength(content) > most) {
    const limit = `${most / 2 ** 20} MiB`;
    throw new InputError(`${source}: the file is larger than the limit of ${limit}. Split it up.`);
  }
  const decoded = typeof content === "string" ? content : decodeBytes(content, source);
  const text = decoded
    .replace(/^\uFEFF+/, "")
    .replace(/\r{0,2}\n|\r/g, "\n")
    // Text that is copied from a web page has no-break spaces where it looks to have spaces.
    .replaceAll("\u00A0", " ");
  if (text.includes("\0")) {
    const where = `${source}:${lineAt(text, text.indexOf("\0"))}`;
    throw new InputError(`${where}: this is not text in UTF-8 or UTF-16. Save it as UTF-8 text.`);
  }
  return text;
}

function decodeBytes(bytes: Uint8Array, source: string): string {
  const encoding = utf16In(bytes) ?? "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const lossy = new TextDecoder(encoding).decode(bytes);
    const where = `${source}:${lineAt(lossy, lossy.indexOf("\uFFFD"))}`;
    throw new InputError(
      `${where}: this is not valid ${encoding.toUpperCase()}; it may be in a legacy code page ` +
        "such as Windows-1252, or not text at all. Save it with the encoding UTF-8.",
    );
  }
}

/** Windows PowerShell saves UTF-16. Without a byte-order mark, it shows in its zero bytes. */
export function utf16In(bytes: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  const head = Buffer.from(bytes.subarray(0, 4)).toString("hex");
  if (head.startsWith("0000")) return undefined;
  if (/^(fffe|[0-7].00)/.test(head)) return "utf-16le";
  return /^(feff|00[0-7])/.test(head) ? "utf-16be" : undefined;
}

function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split("\n").length;
}
