/** An instruction as `json` and `jsonParsed` give it, after Agave's `transaction-status` crate. */
import { type MessageCompiledInstruction, PublicKey } from "@solana/web3.js";
import {
  ASSOCIATED_TOKEN_ID,
  MEMO_PROGRAMS,
  SYSTEM_PROGRAM_ID,
  TOKEN_PROGRAMS,
} from "../vm/programs.ts";
import type { NamedAccount } from "../vm/transaction.ts";
import { tokenAmount, tokenProgramName } from "./account-encoding.ts";
import { base58 } from "./params.ts";

type Instruction = MessageCompiledInstruction & { readonly stackHeight?: number };

/**
 * A line for each tag: the type, its accounts, and its data as `name:reader`. A star marks an
 * authority that may be a multisig. A dash is an instruction that is not parsed.
 */
const SYSTEM = `createAccount source newAccount lamports:u64 space:u64 owner:key
  assign account owner:key
  transfer source destination lamports:u64
  createAccountWithSeed source newAccount base:key seed:text lamports:u64 space:u64 owner:key
  advanceNonce nonceAccount recentBlockhashesSysvar nonceAuthority
  withdrawFromNonce nonceAccount destination recentBlockhashesSysvar rentSysvar nonceAuthority lamports:u64
  initializeNonce nonceAccount recentBlockhashesSysvar rentSysvar nonceAuthority:key
  authorizeNonce nonceAccount nonceAuthority newAuthorized:key
  allocate account space:u64
  allocateWithSeed account base:key seed:text space:u64 owner:key
  assignWithSeed account base:key seed:text owner:key
  transferWithSeed source sourceBase destination lamports:u64 sourceSeed:text sourceOwner:key
  upgradeNonce nonceAccount`;
const TOKEN = `initializeMint mint rentSysvar decimals:u8 mintAuthority:key freezeAuthority:option
  initializeAccount account mint owner rentSysvar
  -
  transfer source destination *authority amount:amount
  approve source delegate *owner amount:amount
  revoke source *owner
  -
  mintTo mint account *mintAuthority amount:amount
  burn account mint *authority amount:amount
  closeAccount account destination *owner
  freezeAccount account mint *freezeAuthority
  thawAccount account mint *freezeAuthority
  transferChecked source mint destination *authority tokenAmount:checked
  approveChecked source mint delegate *owner tokenAmount:checked
  mintToChecked mint account *mintAuthority tokenAmount:checked
  burnChecked account mint *authority tokenAmount:checked
  initializeAccount2 account mint rentSysvar owner:key
  syncNative account
  initializeAccount3 account mint owner:key
  -
  initializeMint2 mint decimals:u8 mintAuthority:key freezeAuthority:option
  getAccountDataSize mint extensionTypes:extensions
  initializeImmutableOwner account`;
const ASSOCIATED = `create source account wallet mint systemProgram tokenProgram
  createIdempotent source account wallet mint systemProgram tokenProgram
  recoverNested nestedSource nestedMint destination nestedOwner ownerMint wallet tokenProgram`;
/** The one extension that the Associated Token Account program asks for. */
const IMMUTABLE_OWNER = Buffer.of(7, 0);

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
  if (MEMO_PROGRAMS.includes(programId)) return { program: "spl-memo", parsed: data.toString() };
  const by = (program: string, table: string, tagBytes: number, bytes = data) => {
    try {
      const line = table.split("\n")[bytes.readUIntLE(0, tagBytes)]?.trim() ?? "-";
      if (line === "-") return undefined;
      return { program, parsed: parseBy(line, [...accounts], bytes.subarray(tagBytes)) };
    } catch {
      return undefined;
    }
  };
  if (programId === SYSTEM_PROGRAM_ID) return by("system", SYSTEM, 4);
  if (TOKEN_PROGRAMS.includes(programId)) return by(tokenProgramName(programId), TOKEN, 1);
  if (programId !== ASSOCIATED_TOKEN_ID) return undefined;
  return by("spl-associated-token-account", ASSOCIATED, 1, data.length > 0 ? data : Buffer.of(0));
}

/** Throws where the accounts or the data do not fit the line. */
function parseBy(line: string, accounts: unknown[], data: Buffer): object {
  let at = 0;
  const take = (bytes: number): Buffer => {
    at += bytes;
    if (at > data.length) throw new RangeError("The data is too short.");
    return data.subarray(at - bytes, at);
  };
  const [u8, u64] = [() => take(1).readUInt8(), () => take(8).readBigUInt64LE()];
  const key = (): PublicKey => new PublicKey(take(32));
  const readers: Record<string, () => unknown> = {
    ...{ u8, u64, key },
    option: () => (u8() ? key() : undefined),
    text: () => take(Number(u64())).toString(),
    amount: () => String(u64()),
    checked: () => tokenAmount(u64(), u8()),
    extensions() {
      if (data.length > 0 && !data.equals(IMMUTABLE_OWNER)) throw new RangeError("Not parsed.");
      return data.length > 0 ? ["immutableOwner"] : undefined;
    },
  };
  const [type, ...words] = line.split(" ");
  const fields = words.flatMap((word): [string, unknown][] => {
    const [name = "", reader] = word.replace("*", "").split(":");
    if (reader) return [[name, readers[reader]?.()]];
    const account = accounts.shift();
    if (account === undefined) throw new RangeError("An account is missing.");
    if (!word.startsWith("*") || accounts.length === 0) return [[name, account]];
    const multisig = `multisig${name.charAt(0).toUpperCase()}${name.slice(1)}`;
    return Object.entries({ [multisig]: account, signers: accounts });
  });
  return { type, info: Object.fromEntries(fields) };
}
