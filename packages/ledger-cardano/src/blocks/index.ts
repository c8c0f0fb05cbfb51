import { type BlockReader, isJsonObject } from "@paradigms/shared-ledger";
import { readBlock } from "./block.ts";
import { isKoiosBlock, readKoiosBlock } from "./koios-block.ts";
import { isOgmiosAside, isOgmiosBlock, readOgmiosBlock } from "./ogmios-block.ts";

/** An array, tag 24, the tag that marks CBOR as such, or bytes that hold an array. */
const CBOR_BLOCK = /^([89]|d818|d9d9f7|59....8|5a.{8}8)/;

export const blockReader: BlockReader = {
  format: "a Cardano block in CBOR or from Ogmios",
  caveats: [
    "A block never shows the transactions that lost a conflict: whoever came second for an " +
      "output was refused and had to build again. A short critical path does not mean little contention.",
  ],
  recognises: (content) =>
    cborIn(content) !== undefined || isOgmiosBlock(content) || isKoiosBlock(content),
  read(content) {
    const bytes = cborIn(content);
    if (bytes !== undefined) return readBlock(bytes);
    return isKoiosBlock(content) ? readKoiosBlock(content) : readOgmiosBlock(content);
  },
  isAside: isOgmiosAside,
  apis: async () => [(await import("./koios.ts")).koios, (await import("./ogmios.ts")).ogmios],
};

/** Tools that answer in JSON give the CBOR as hex, in a field. */
function cborIn(content: unknown): Uint8Array | undefined {
  const hex = isJsonObject(content) ? (content.cborHex ?? content.cbor) : undefined;
  const bytes = typeof hex === "string" ? Buffer.from(hex, "hex") : content;
  if (!(bytes instanceof Uint8Array)) return undefined;
  return CBOR_BLOCK.test(Buffer.from(bytes.subarray(0, 6)).toString("hex")) ? bytes : undefined;
}
