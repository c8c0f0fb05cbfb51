import type { SourceLine } from "@paradigms/shared-ledger";
import { id } from "ethers";

interface Span {
  readonly name: string;
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

const NOT_CODE = /\/\/.*|\/\*[\s\S]*?\*\/|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/g;
const HEAD = /\b(?:(?:function|modifier)\s+([\w$]+)|(constructor|receive|fallback)\s*\()/g;
const IDENTIFIER = /[A-Za-z_$][\w$]*/g;
const WRITE = /(?<![=!<>])=(?![=>])|\+\+|--|\b(delete|push|pop|sstore)\b/;
const CONSTANT =
  /\bconstant\s+(?:\w+\s+)?(\w+)\s*=\s*(?:(0x[\da-fA-F]{16,64})|(?:bytes32\(uint256\()?keccak256\("([^"\\]*)"\)(\)\s*-\s*1\))?)\s*;/g;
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

  /** Every identifier in the functions and modifiers of this name. */
  namesIn(name: string): string[] {
    return this.#functions.flatMap(
      (each) => (each.name === name && each.text.match(IDENTIFIER)) || [],
    );
  }

  isModifier(name: string | undefined): boolean {
    return this.#functions.some((each) => each.name === name && each.text.startsWith("modifier"));
  }

  /** The constants that are a number or the hash of a text, by their values. */
  constants(): [value: bigint, name: string][] {
    return [...this.text.matchAll(CONSTANT)].map(([, name = "", hex, text = "", less]) => [
      BigInt(hex ?? id(text)) - BigInt(less ? 1 : 0),
      name,
    ]);
  }

  mentions(line: number, name: string): boolean {
    return (
      this.#textOf(line)
        .match(IDENTIFIER)
        ?.some((each) => each === name) ?? false
    );
  }

  /** The compiler can map a write to a line that has none, such as a modifier's `_;`. */
  mayWrite(line: number): boolean {
    return WRITE.test(this.#textOf(line));
  }

  /** The name that the line's statement starts with. */
  assignedIn(line: number): string {
    return (
      /^\s*(?:delete\s+|\+\+|--)?([\w$]+)\s*(?:[[.=;]|[-+*/|&^]=|\+\+|--)/.exec(
        this.#textOf(line),
      )?.[1] ?? ""
    );
  }

  #textOf(line: number): string {
    return this.#bytes.slice(this.#lineStarts[line - 1], this.#lineStarts[line]);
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
    spans.push({ name: own ?? special ?? "", start, end: end + 1, text: code.slice(start, end) });
  }
  return spans;
}
