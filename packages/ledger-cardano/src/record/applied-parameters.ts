/** Whether a script is a blueprint's validator with parameters applied. */
import { applySingleCborEncoding } from "@lucid-evolution/lucid";
import { apply_params_to_script } from "@lucid-evolution/uplc/dist/speed/node/uplc_tx.js";
import type { Validator } from "./blueprints.ts";

/** In flat encoding, the bits that begin a constant of type data, filled up to a whole byte. */
const DATA_CONSTANT = [0x4c, 0x01];

/** Sure where it says yes: the parameters are taken off, applied again, and give the same script. */
export function isInstanceOf(script: string, { code, parameters }: Validator): boolean {
  if (parameters === 0) return false;
  const bytes = bytesOf(script);
  for (let start = bytes.length - 1; start > 0; start--) {
    const constants = constantsFrom(bytes, start);
    if (constants?.length !== parameters) continue;
    try {
      // Both go through one encoder, since libraries write the same data in different ways.
      if (applied(constants, bytesOf(code)).equals(applied([], bytes))) return true;
    } catch {
      // These bytes only looked like constants.
    }
  }
  return false;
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

function bytesOf(script: string): Buffer {
  return Buffer.from(applySingleCborEncoding(script), "hex");
}
