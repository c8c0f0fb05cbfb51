/** The taint of the result of each instruction that only computes. */
import { OP } from "../replay/bytecode.ts";
import { type Frame, operand } from "../replay/interpreter.ts";
import {
  added,
  type MaybeTaint,
  masked,
  mixed,
  ones,
  ored,
  shifted,
  type Taint,
  varies,
} from "./taint.ts";

/** `a` and `b` are the taints of the top two items, of which one at least is no constant. */
export function resultOf(frame: Frame, a: MaybeTaint, b: MaybeTaint): MaybeTaint {
  const [first, second] = [operand(frame, 0), operand(frame, 1)];
  const [one, constant] = a ? [a, second] : [b, first];
  const isBoth = a !== undefined && b !== undefined;
  switch (frame.opcode) {
    case OP.ADD:
      return added(a, b, [first, second]);
    // Optimizers test for equality with these two.
    case OP.SUB:
      return compared(added(a, b, [0n, -second]), [a, first], [b, second]);
    case OP.XOR:
      return compared(isBoth ? ored(a, b, added) : one, [a, first], [b, second]);
    case OP.EQ:
      return compared(mixed(a, b), [a, first], [b, second]);
    case OP.ISZERO:
      return a && conditionOf(a, first);
    case OP.NOT:
      return added(a, undefined);
    case OP.OR:
      return isBoth ? ored(a, b, mixed) : masked(one, ~constant & ones(256));
    case OP.AND:
      return isBoth ? mixed(a, b) : masked(one, constant);
    case OP.MUL:
      return isBoth ? mixed(a, b) : scaled(one, constant);
    case OP.DIV:
      return b === undefined && isPowerOfTwo(second) ? shifted(a, -twosIn(second)) : mixed(a, b);
    case OP.SIGNEXTEND:
      return masked(b, ones(8 * Number(first) + 8));
    case OP.SHL:
      return a ? mixed(a, b) : shifted(b, Number(first));
    case OP.SHR:
      return a ? mixed(a, b) : shifted(b, -Number(first));
    default:
      return mixed(a, b);
  }
}

/** A value as a condition. It passes on the equality that it holds, or else is a test for zero. */
export function conditionOf(taint: Taint, value: bigint): Taint {
  const result = mixed(taint) ?? taint;
  if (taint.equality) return { ...result, equality: taint.equality };
  return compared(result, [taint, value], [undefined, 0n]) ?? result;
}

type Operand = readonly [MaybeTaint, bigint];

function compared(result: MaybeTaint, first: Operand, second: Operand): MaybeTaint {
  const [[subject, value], [other, fixed]] =
    varies(second[0]) || !first[0] ? [second, first] : [first, second];
  if (result === undefined || subject === undefined || varies(other)) return result;
  const [name, more] = [...subject.inputs, ...subject.state];
  const isPlain = name && !more && !subject.isLossy && !subject.hash;
  const id = isPlain ? `${name} ${value} ${fixed}` : "";
  return { ...result, equality: { id, subject, holds: value === fixed } };
}

/** An odd factor loses nothing. */
function scaled(taint: MaybeTaint, factor: bigint): MaybeTaint {
  const moved = shifted(taint, twosIn(factor));
  return isPowerOfTwo(factor) ? moved : added(moved, undefined);
}

function isPowerOfTwo(value: bigint): boolean {
  return value > 0n && (value & (value - 1n)) === 0n;
}

/** How often 2 divides it. A product with 0 keeps none of a word's bits. */
function twosIn(factor: bigint): number {
  return factor === 0n ? 256 : (factor & -factor).toString(2).length - 1;
}
