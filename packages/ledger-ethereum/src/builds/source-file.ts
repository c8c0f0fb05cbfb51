import type { SourceLine } from "@paradigms/shared-ledger";

interface Span {
  readonly name: string;
  readonly start: number;
  readonly end: number;
}

const NOT_CODE = /\/\/.*|\/\*[\s\S]*?\*\/|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/g;
const HEAD = /\b(?:(?:function|modifier)\s+([\w$]+)|(constructor|receive|fallback)\s*\()/g;
const CONTRACT = /^(abstract\s+)?(contract|library)\s/;

/** A Solidity file, by the byte offsets that source maps use. */
export class SourceFile {
  readonly path: string;
  readonly text: string;
  /** One character for each byte. */
  readonly #bytes: string;
  readonly #lineStarts: readonly number[];
  readonly #functions: readonly Span[];

  constructor(path: string, text: string) {
    this.path = path;
    this.text = text;
    this.#bytes = Buffer.from(text).toString("latin1");
    this.#lineStarts = [0, ...Array.from(this.#bytes.matchAll(/\n/g), ({ index }) => index + 1)];
    this.#functions = functionsIn(this.#bytes.replace(NOT_CODE, (each) => " ".repeat(each.length)));
  }

  lineAt(offset: number): SourceLine {
    const line = this.#lineStarts.findLastIndex((start) => start <= offset) + 1;
    const name = this.#functions.find(({ start, end }) => start <= offset && offset < end)?.name;
    return { file: this.path, line, ...(name !== undefined && { function: name }) };
  }

  /** The compiler maps code of its own to the contract as a whole. */
  startsContract(offset: number): boolean {
    return CONTRACT.test(this.#bytes.slice(offset, offset + 32));
  }
}

function functionsIn(code: string): Span[] {
  const spans: Span[] = [];
  for (const { index: start, 1: own, 2: special } of code.matchAll(HEAD)) {
    // One that is within another is a function of inline assembly.
    if (start < (spans.at(-1)?.end ?? 0)) continue;
    let [end, depth] = [start, 0];
    for (; end < code.length; end++) {
      if (code[end] === "{") depth++;
      if (code[end] === "}" ? --depth === 0 : code[end] === ";" && depth === 0) break;
    }
    spans.push({ name: own ?? special ?? "", start, end: end + 1 });
  }
  return spans;
}
