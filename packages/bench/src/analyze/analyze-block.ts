import { InputError, isJsonObject } from "@paradigms/shared-ledger";
import { contentOf } from "./content.ts";
import { normalLabels } from "./labels.ts";
import { type AnalyzeOptions, joinerOf, measureParts, type Part, readContent } from "./measure.ts";
import type { BlockReport } from "./report.ts";

/** A file's bytes (gzipped or not), its text, or its parsed JSON. */
export type BlockInput = Uint8Array | string | object;

/**
 * Measures one block of any of the chains: an entry of what `paradigms analyze --json` prints.
 * For Ethereum, give `[prestate, diff]` in either order, or the prestate alone for an upper bound.
 * The block's header and receipts may stand beside them.
 * Rejects with an `InputError` that names the cause where the input is not a block.
 *
 * @example
 * const { longestChain } = await analyzeBlock(await readFile("block.json"));
 */
export async function analyzeBlock(
  input: BlockInput | readonly BlockInput[],
  given: AnalyzeOptions = {},
): Promise<BlockReport> {
  const { hottest = 0, labels = {} } = given;
  if (!Number.isInteger(hottest) || hottest < 0) {
    throw new InputError(`"hottest" must be a whole number from 0, not ${hottest}.`);
  }
  const options = { ...given, labels: normalLabels(Object.entries(labels)) };
  const inputs = areParts(input) ? input : [input];
  const parts: Part[] = [];
  for (const each of inputs) {
    const reading = await readContent(contentOf(each), options);
    if ("block" in reading && inputs.length === 1) return reading.block;
    if ("block" in reading || !(await adds(reading.part, parts))) {
      throw new InputError("these are not the prestate and the diff of one and the same block.");
    }
    parts.push(reading.part);
  }
  return (await measureParts(parts, options)).block;
}

async function adds({ paradigm, mark }: Part, parts: readonly Part[]): Promise<boolean> {
  const { fit } = await joinerOf(paradigm);
  return (
    fit(
      mark,
      parts.map((part) => part.mark),
    ) === "adds"
  );
}

/** The parsed trace of a few transactions is a short array as well, but not of whole documents. */
function areParts(input: unknown): input is readonly unknown[] {
  const isDocument = (each: unknown): boolean =>
    !isJsonObject(each) || "jsonrpc" in each || Array.isArray(each.result);
  return Array.isArray(input) && input.length >= 2 && input.length <= 4 && input.some(isDocument);
}
