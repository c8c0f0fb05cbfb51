import { type Block, InputError } from "@paradigms/shared-ledger";
import { Type } from "cborg";
import { bytesIn, entriesIn, type Item, listIn, numberIn, parseCbor } from "./cbor.ts";
import { byron, laterEra } from "./eras.ts";
import { blockOf } from "./summary.ts";
import { blake2b256, outputUse, scriptSteps } from "./transaction.ts";

/** Mainnet allows 88 KiB. */
const MAX_BYTES = 2 * 2 ** 20;
/** In the wrapper, 0 and 1 are Byron's two kinds of block. */
const SHELLEY = 2;
const CONWAY = 7;
const DIJKSTRA = 8;
const MOST_WRAPPERS = 4;
const ALTERED =
  "The block's body does not match the hash in its header, so it is not as its producer made it.";

export function readBlock(given: Uint8Array): Block {
  if (given.length > MAX_BYTES)
    throw new InputError("over the limit of 2 MiB for a Cardano block.");
  const { root, bytes } = unwrapped(given);
  const hash = ({ start, end }: Item): Buffer => blake2b256(bytes.subarray(start, end));
  const { header, body, bodies, witnesses, invalid } = partsOf(withoutEra(root));
  const fields = listIn(listIn(header)?.[0]) ?? [];
  return blockOf(
    {
      number: numberIn(fields[0]),
      slot: numberIn(fields[1]),
      hash: hash(header).toString("hex"),
      notes: names(fields, blake2b256(Buffer.concat(body.map(hash)))) ? [] : [ALTERED],
    },
    bodies,
    (each, index) => ({
      use: outputUse(hash(each).toString("hex"), each, invalid.has(index)),
      steps: scriptSteps(witnesses[index]),
    }),
  );
}

/** The node's protocols send a block as bytes under tag 24, alone or after a message's number. */
function unwrapped(bytes: Uint8Array, depth = 0): { root: Item; bytes: Uint8Array } {
  const root = parseCbor(bytes);
  const [first, second] = root.type === Type.array ? root.items : [];
  let inner = numberIn(first) !== undefined && second?.type === Type.tag ? second : root;
  while (inner.type === Type.tag && inner.items[0] !== undefined) inner = inner.items[0];
  const embedded = bytesIn(inner);
  if (embedded === undefined) return { root: root.type === Type.tag ? inner : root, bytes };
  if (depth === MOST_WRAPPERS) throw notABlock();
  return unwrapped(embedded, depth + 1);
}

function withoutEra(root: Item): readonly Item[] {
  const outer = listIn(root) ?? [];
  const era = outer.length === 2 ? numberIn(outer[0]) : undefined;
  if (era === undefined) return outer;
  const block = listIn(outer[1]);
  if (block === undefined) throw notABlock();
  if (era < SHELLEY) throw byron();
  if (era > CONWAY) throw laterEra(era === DIJKSTRA ? `${era} (Dijkstra)` : `${era}`);
  return block;
}

interface Parts {
  readonly header: Item;
  /** All that follows the header. */
  readonly body: readonly Item[];
  readonly bodies: readonly Item[];
  readonly witnesses: readonly Item[];
  /** The places of the transactions whose scripts failed. */
  readonly invalid: ReadonlySet<number>;
}

/** `[header, bodies, witnesses, metadata]`, and since Alonzo the failed transactions. */
function partsOf([header, ...body]: readonly Item[]): Parts {
  if (body.length === 2 && listIn(header)?.length === 5) throw byron();
  if (entriesIn(header) !== undefined) {
    throw new InputError("a Cardano transaction, not a block. Save the whole block.");
  }
  const [bodies, witnesses] = [listIn(body[0]), listIn(body[1])];
  const failed = body.length === 3 ? [] : listIn(body[3]);
  if (!header || !listIn(header) || body.length > 4 || !bodies || !witnesses || !failed) {
    throw notABlock();
  }
  if (witnesses.length !== bodies.length) {
    throw new InputError("the block's witnesses do not match its transactions in number.");
  }
  const invalid = new Set(failed.map((each) => numberIn(each) ?? bodies.length));
  if ([...invalid].some((index) => index >= bodies.length)) {
    throw new InputError("the block lists a failed transaction that it does not hold.");
  }
  return { header, body, bodies, witnesses, invalid };
}

/** The body's hash has another place in the header from Babbage on. */
function names(headerFields: readonly Item[], bodyHash: Buffer): boolean {
  return headerFields.some((field) => bodyHash.equals(bytesIn(field) ?? new Uint8Array()));
}

function notABlock(): InputError {
  return new InputError("CBOR, but not a Cardano block of an era from Shelley to Conway.");
}
