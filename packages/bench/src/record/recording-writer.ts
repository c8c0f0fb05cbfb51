/**
 * A recording is JSON Lines: a header, one line for each thing that was captured, and an end. The
 * first field of a line says what it is. A long string stands once, and executions refer to it.
 */
import { createHash } from "node:crypto";
import { closeSync, openSync, readFileSync, writeFileSync } from "node:fs";
import { relative, resolve } from "node:path";
import { type Capture, withoutUrlSecrets } from "@paradigms/shared-ledger";
import type { OutputKind } from "../files/index.ts";

export const HEADER = { recording: "paradigms", schemaVersion: 1 } as const;

export type Line =
  /** It takes the next number. Null starts the numbers anew. */
  | { readonly text: string | null }
  | { readonly execution: object; readonly chain: string }
  | { readonly context: object; readonly chain: string }
  | { readonly unseen: string; readonly chain: string; readonly name?: string | undefined }
  | { readonly note: string }
  | { readonly file: string; readonly sha256: string }
  | { readonly end: { readonly status: number; readonly lines: number } };

export const RECORDING_FILE: OutputKind = {
  name: "a recording",
  recognises: (head) => /^\s*\{"recording":"paradigms"/.test(head.toString("utf8", 0, 64)),
};

const LONG_TEXT = 512;
/** In characters. A reader holds as much. */
const MOST_REMEMBERED = 2 ** 27;

/** The same for a file that git gave other line ends. Undefined where it cannot be read. */
export function digestOfFile(path: string): string | undefined {
  try {
    const content = readFileSync(path, "latin1").replaceAll("\r\n", "\n");
    return createHash("sha256").update(content, "latin1").digest("hex");
  } catch {
    return undefined;
  }
}

export class RecordingWriter {
  readonly #file: number;
  readonly #root: string;
  readonly #texts = new Map<string, number>();
  #remembered = 0;
  #lines = 0;
  #isEnded = false;

  constructor(path: string, root: string) {
    this.#file = openSync(path, "w");
    this.#root = root;
    this.#write(JSON.stringify(HEADER));
  }

  captureFor(chain: string): Capture {
    return {
      execution: (execution) => {
        if (this.#remembered > MOST_REMEMBERED) this.#forget();
        const shortened = (_: string, value: unknown): unknown =>
          typeof value === "string" && value.length > LONG_TEXT
            ? { $text: this.#numberOf(value) }
            : value;
        this.#write(JSON.stringify({ execution, chain } satisfies Line, shortened));
      },
      context: (context) => this.#add({ context, chain }),
      dependsOn: (path) => {
        const whole = resolve(this.#root, path);
        const sha256 = digestOfFile(whole);
        if (sha256) this.#add({ file: relative(this.#root, whole).replaceAll("\\", "/"), sha256 });
      },
      unseen: (reason, name) => this.#add({ unseen: withoutUrlSecrets(reason), chain, name }),
      note: (text) => this.#add({ note: withoutUrlSecrets(text) }),
    };
  }

  /** Whatever is captured later is dropped. Only the first call counts. */
  end(status: number): void {
    if (this.#isEnded) return;
    this.#add({ end: { status, lines: this.#lines } });
    this.#isEnded = true;
    closeSync(this.#file);
  }

  #numberOf(text: string): number {
    const known = this.#texts.get(text);
    if (known !== undefined) return known;
    this.#add({ text });
    this.#remembered += text.length;
    this.#texts.set(text, this.#texts.size);
    return this.#texts.size - 1;
  }

  #forget(): void {
    this.#add({ text: null });
    this.#texts.clear();
    this.#remembered = 0;
  }

  #add(line: Line): void {
    this.#write(JSON.stringify(line));
  }

  #write(line: string): void {
    if (this.#isEnded) return;
    writeFileSync(this.#file, `${line}\n`);
    this.#lines++;
  }
}
