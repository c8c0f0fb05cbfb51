/** Makes the files of examples/blocks anew: `node packages/game-runner/samples/write.ts`. */
import { writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { PARADIGMS } from "../src/paradigms.ts";
import { sampleBlock } from "./sample-block.ts";

const FOLDER = new URL("../../../examples/blocks/", import.meta.url);

for (const paradigm of PARADIGMS) {
  for (const [name, content] of Object.entries((await sampleBlock(paradigm)).files)) {
    writeFileSync(new URL(name, FOLDER), name.endsWith(".gz") ? gzipSync(content) : content);
    console.log(`Wrote examples/blocks/${name}`);
  }
}
