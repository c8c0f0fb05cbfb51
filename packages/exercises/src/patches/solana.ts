import { readFileSync } from "node:fs";
import { stateless } from "@paradigms/account-stateless";
import { compileGameWith } from "@paradigms/account-stateless/build/compile.ts";
import { messageOf } from "@paradigms/shared-ledger";
import { uncheckedPayoutAccount } from "../attacks/solana.ts";
import { shown } from "../files.ts";
import { UnusableFile } from "../student-file.ts";
import { judgeOfPatch } from "./judge.ts";

export const closePayoutAccount = judgeOfPatch({
  paradigm: stateless,
  attack: uncheckedPayoutAccount,
  attackName: "unchecked-payout-account",
  async compile(file) {
    try {
      const source = readFileSync(file, "utf8");
      return compileGameWith("src/processor/make_move.rs", source).toString("base64");
    } catch (fault) {
      // The compiler has printed its own errors.
      const cause = messageOf(fault).replace(/^Command failed.*/s, "See the errors above.");
      throw new UnusableFile(`${shown(file)} does not compile. ${cause}`);
    }
  },
});
