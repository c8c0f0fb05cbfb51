import { join } from "node:path";
import { stateful } from "@paradigms/account-stateful";
import { reentrancy } from "../attacks/ethereum.ts";
import { ROOT } from "../files.ts";
import { compile } from "../solidity.ts";
import { judgeOfPatch } from "./judge.ts";

export const closeReentrancy = judgeOfPatch({
  paradigm: stateful,
  attack: reentrancy,
  attackName: "reentrancy",
  compile: async (file) =>
    (await compile(file, "TicTacToe", join(ROOT, "packages/account-stateful/contracts"))).bytecode,
});
