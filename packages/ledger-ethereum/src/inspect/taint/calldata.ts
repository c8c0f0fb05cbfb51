/** Which argument each byte of a call's input is of. */
import type { ParamType } from "ethers";
import { ShadowBytes } from "./shadow-bytes.ts";
import { input, mixed, type Taint, WORD } from "./taint.ts";

const SELECTOR = 4;

/** The bytes of the input that hold an argument's value. */
export interface Span {
  readonly start: number;
  readonly length: number;
}

export class Calldata {
  readonly taints = new ShadowBytes();
  /** By the name of the input. All elements of an array have one name. */
  readonly spans = new Map<string, Span[]>();
  /** The names of the arguments of the types `bytes` and `string`. */
  readonly blobs = new Set<string>();
  readonly #hex: string;
  readonly #size: number;
  /** Offsets can point at the same bytes again and again. */
  #budget: number;

  /** Without `parameters`, each word is an argument. What lies beyond them is `msg.data`. */
  constructor(hex: string, parameters?: readonly ParamType[]) {
    this.#hex = hex;
    this.#size = (hex.length - 2) / 2;
    this.#budget = this.#size;
    if (parameters === undefined) {
      for (let at = SELECTOR; at < this.#size; at += WORD)
        this.#scalar(`argument ${(at + 28) / WORD}`, at, "uint256");
      return;
    }
    this.#bytes("msg.data", SELECTOR, this.#size - SELECTOR);
    this.#sequence(
      parameters.map((type, index) => [type, type.name || `argument ${index + 1}`]),
      SELECTOR,
    );
  }

  #sequence(members: readonly (readonly [ParamType, string])[], start: number): void {
    let head = start;
    for (const [type, name] of members) {
      if (head >= this.#size || this.#budget-- < 0) return;
      const words = staticWords(type);
      if (words === null) this.taints.clear(head, WORD);
      this.#value(type, name, words === null ? start + this.#numberAt(head) : head);
      head += WORD * (words ?? 1);
    }
  }

  #value(type: ParamType, name: string, at: number): void {
    // A length can pick a path, but no experiment can change it.
    const length = mixed(input(`${name}.length`));
    if (type.isTuple()) {
      this.#sequence(
        type.components.map((each, index) => [each, `${name}.${each.name || index}`]),
        at,
      );
    } else if (type.isArray()) {
      const isOpen = type.arrayLength < 0;
      const count = Math.min(
        isOpen ? this.#numberAt(at) : type.arrayLength,
        Math.ceil(this.#size / WORD),
      );
      if (isOpen) this.taints.write(at, length);
      this.#sequence(Array(count).fill([type.arrayChildren, `${name}[]`]), isOpen ? at + WORD : at);
    } else if (staticWords(type) === null) {
      this.taints.clear(at, WORD + Math.ceil(this.#numberAt(at) / WORD) * WORD);
      this.taints.write(at, length);
      this.#bytes(name, at + WORD, this.#numberAt(at));
    } else this.#scalar(name, at, type.type);
  }

  #scalar(name: string, at: number, type: string): void {
    const [bits, isLeftAligned] = [bitsOf(type), type.startsWith("bytes")];
    const length = Math.ceil(bits / 8);
    this.taints.write(at, input(name, bits, isLeftAligned));
    this.#note(name, { start: isLeftAligned ? at : at + WORD - length, length });
  }

  #bytes(name: string, start: number, size: number): void {
    this.blobs.add(name);
    const parts = new Map<string, Taint>();
    const part = (from: number, length: number): Taint => {
      const own = length === size ? name : `${name}[${from}:${from + length}]`;
      if (!parts.has(own)) this.#note(own, { start: start + from, length });
      const taint = parts.get(own) ?? input(own, Math.min(256, 8 * length));
      parts.set(own, taint);
      return taint;
    };
    this.taints.put({ start, length: size, taint: { ...input(name), part }, from: 0 });
  }

  #note(name: string, span: Span): void {
    const spans = this.spans.get(name) ?? [];
    spans.push(span);
    this.spans.set(name, spans);
  }

  #numberAt(at: number): number {
    return Math.min(this.#size, Number(`0x0${this.#hex.slice(2 + 2 * at, 2 + 2 * (at + WORD))}`));
  }
}

/** Null for a type whose length varies. */
function staticWords(type: ParamType): number | null {
  if (type.isArray()) {
    const each = staticWords(type.arrayChildren);
    return type.arrayLength < 0 || each === null ? null : each * type.arrayLength;
  }
  if (!type.isTuple()) return type.type === "bytes" || type.type === "string" ? null : 1;
  const parts = type.components.map(staticWords);
  return parts.includes(null) ? null : parts.reduce<number>((sum, each) => sum + (each ?? 0), 0);
}

function bitsOf(type: string): number {
  const size = Number(/\d+/.exec(type)?.[0] ?? (type === "bool" ? 1 : 160));
  return type.startsWith("bytes") ? 8 * size : size;
}
