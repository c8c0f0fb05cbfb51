/** Which of a blueprint's validators a script is, once parameters have been applied to it. */
import { applyDoubleCborEncoding, applySingleCborEncoding } from "@lucid-evolution/lucid";
import { apply_params_to_script } from "@lucid-evolution/uplc/dist/speed/node/uplc_tx.js";
import { scalus } from "../vm/scalus.ts";
import type { Validator } from "./blueprints.ts";

/** In flat encoding, the bits that begin a constant of type data, filled up to a whole byte. */
const DATA_CONSTANT = [0x4c, 0x01];
/** The share of its size by which a script may change when its constants are encoded anew. */
const NEAR = 0.02;

/** Sure where it finds one: the parameters are taken off, applied again, and give the same script. */
export function validatorOf(
  script: string,
  validators: readonly Validator[],
): Validator | undefined {
  const bytes = bytesOf(script);
  const gives = ({ code }: Validator, constants: readonly Buffer[]): boolean => {
    const growth = bytes.length - code.length / 2 - Buffer.concat(constants).length;
    if (Math.abs(growth) > NEAR * bytes.length + 8 * (constants.length + 1)) return false;
    try {
      const again = applied(constants, bytesOf(code));
      return again.equals(bytes) || normalised(again) === normalised(bytes);
    } catch {
      // These bytes only looked like constants.
      return false;
    }
  };
  for (let start = bytes.length - 1; start > 0; start--) {
    const constants = constantsFrom(bytes, start);
    const found =
      constants &&
      validators.find((each) => each.parameters === constants.length && gives(each, constants));
    if (found) return found;
  }
  return undefined;
}

/** Applied parameters end a program. Each is a string of chunks, and a chunk begins with its length. */
function constantsFrom(bytes: Buffer, start: number): Buffer[] | undefined {
  const constants: Buffer[] = [];
  for (let at = start; ; at += DATA_CONSTANT.length) {
    const chunks: Buffer[] = [];
    for (let size = bytes[at++]; size; size = bytes[at++]) {
      chunks.push(bytes.subarray(at, at + size));
      at += size;
    }
    const isLast = at === bytes.length - 1;
    const hasNext = DATA_CONSTANT.every((byte, offset) => bytes[at + offset] === byte);
    if (chunks.length === 0 || !(isLast || hasNext)) return undefined;
    constants.push(Buffer.concat(chunks));
    if (isLast) return constants;
  }
}

function applied(constants: readonly Buffer[], script: Buffer): Buffer {
  const list = Buffer.concat([Buffer.of(0x9f), ...constants, Buffer.of(0xff)]);
  return Buffer.from(apply_params_to_script(list, script));
}

/** Libraries write the same data in different ways, also inside the script. Scalus's decoder forgets which. */
function normalised(script: Buffer): string {
  const wrapped = applyDoubleCborEncoding(script.toString("hex"));
  return scalus.Scalus.applyDataArgToScript(wrapped, '{"int":0}');
}

function bytesOf(script: string): Buffer {
  return Buffer.from(applySingleCborEncoding(script), "hex");
}
