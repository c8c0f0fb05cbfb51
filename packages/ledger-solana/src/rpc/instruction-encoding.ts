/** An instruction as `json` and `jsonParsed` give it. */
import { type MessageCompiledInstruction, PublicKey } from "@solana/web3.js";
import type { NamedAccount } from "../vm/bank.ts";
import { MEMO_ID, SYSTEM_PROGRAM_ID, TOKEN_PROGRAMS } from "../vm/programs.ts";
import { tokenAmount, tokenProgramName } from "./account-encoding.ts";
import { base58 } from "./params.ts";

type Instruction = MessageCompiledInstruction & { readonly stackHeight?: number };

/** By tag: the name, and those of its accounts, of which the last signs. */
const TOKEN_MOVES: Readonly<Record<number, readonly string[]>> = {
  3: ["transfer", "source", "destination", "authority"],
  7: ["mintTo", "mint", "account", "mintAuthority"],
  8: ["burn", "account", "mint", "authority"],
  12: ["transferChecked", "source", "mint", "destination", "authority"],
  14: ["mintToChecked", "mint", "account", "mintAuthority"],
  15: ["burnChecked", "account", "mint", "authority"],
};

export function compiled(instruction: Instruction): object {
  const { programIdIndex, accountKeyIndexes: accounts, data, stackHeight = 1 } = instruction;
  return { programIdIndex, accounts, data: base58(data), stackHeight };
}

/** What has no parser here keeps its data in base58, as an unknown program's does on Agave. */
export function parsed(instruction: Instruction, all: readonly NamedAccount[]): object {
  const { programIdIndex, accountKeyIndexes, stackHeight = 1 } = instruction;
  const programId = all[programIdIndex]?.address ?? "";
  const accounts = accountKeyIndexes.map((index) => all[index]?.address);
  const data = Buffer.from(instruction.data);
  const known = parse(programId, accounts, data);
  return { programId, ...(known ?? { accounts, data: base58(data) }), stackHeight };
}

function parse(programId: string, accounts: readonly unknown[], data: Buffer): object | undefined {
  if (programId === MEMO_ID) return { program: "spl-memo", parsed: data.toString() };
  if (programId === SYSTEM_PROGRAM_ID && data.length >= 12) {
    const [source, other] = accounts;
    const lamports = data.readBigUInt64LE(4);
    const system = (type: string, info: object): object => ({
      program: "system",
      parsed: { type, info: { source, lamports, ...info } },
    });
    if (data[0] === 2) return system("transfer", { destination: other });
    if (data[0] !== 0 || data.length < 52) return undefined;
    const [space, owner] = [data.readBigUInt64LE(12), new PublicKey(data.subarray(20, 52))];
    return system("createAccount", { newAccount: other, space, owner });
  }
  const [type, ...roles] = TOKEN_MOVES[data[0] ?? -1] ?? [];
  const fits = type !== undefined && roles.length === accounts.length && data.length >= 9;
  if (!fits || !TOKEN_PROGRAMS.includes(programId)) return undefined;
  const amount = data.readBigUInt64LE(1);
  const info = {
    ...Object.fromEntries(roles.map((role, at) => [role, accounts[at]])),
    ...(type.endsWith("Checked")
      ? { tokenAmount: tokenAmount(amount, data[9] ?? 0) }
      : { amount: String(amount) }),
  };
  return { program: tokenProgramName(programId), parsed: { type, info } };
}
