import { readFileSync } from "node:fs";
import { utxo } from "@paradigms/utxo";
import { compileGameWith } from "@paradigms/utxo/build/weaken.ts";
import { doubleSatisfaction } from "../attacks/cardano.ts";
import { shown } from "../files.ts";
import { describeFault, UnusableFile } from "../student-file.ts";
import { judgeOfPatch } from "./judge.ts";

export const closeDoubleSatisfaction = judgeOfPatch({
  paradigm: utxo,
  attack: doubleSatisfaction,
  attackName: "double-satisfaction",
  compile: (file) =>
    compileGameWith("minting.ts", readFileSync(file, "utf8")).catch((fault) => {
      throw new UnusableFile(`${shown(file)} does not compile. ${describeFault(fault, file)}`);
    }),
});
