/** The instructions with which the upgradeable loader takes in a program. */
import {
  type AccountMeta,
  PublicKey,
  SYSVAR_CLOCK_PUBKEY,
  SYSVAR_RENT_PUBKEY,
  SystemProgram,
  TransactionInstruction,
} from "@solana/web3.js";
import { UPGRADEABLE_LOADER } from "../blocks/reserved-accounts.ts";
import type { Account } from "./svm.ts";

export const LOADER = new PublicKey(UPGRADEABLE_LOADER);
export const NATIVE_LOADER = new PublicKey("NativeLoader1111111111111111111111111111111");
export const BUFFER_HEADER_SIZE = 37;
export const PROGRAM_ACCOUNT_SIZE = 36;
export const PROGRAM_DATA_HEADER_SIZE = 45;

const [INITIALIZE_BUFFER, WRITE, DEPLOY, SET_AUTHORITY] = [0, 1, 2, 4];

export function programDataOf(programId: PublicKey): PublicKey {
  return PublicKey.findProgramAddressSync([programId.toBuffer()], LOADER)[0];
}

/** Where an upgradeable program keeps its code. Undefined for any other account. */
export function codeAccountOf({ executable, owner, data }: Account): PublicKey | undefined {
  const isProgram = executable && owner.equals(LOADER) && data.length === PROGRAM_ACCOUNT_SIZE;
  return isProgram ? new PublicKey(data.subarray(4)) : undefined;
}

/** A buffer is made, filled a packet at a time, and deployed from. The payer is the authority. */
export class Upload {
  readonly #payer: PublicKey;
  readonly #buffer: PublicKey;
  readonly #programId: PublicKey;
  readonly #size: number;
  readonly #authority: AccountMeta;

  constructor(accounts: Record<"payer" | "buffer" | "programId", PublicKey>, size: number) {
    this.#payer = accounts.payer;
    this.#buffer = accounts.buffer;
    this.#programId = accounts.programId;
    this.#size = size;
    this.#authority = { pubkey: accounts.payer, isSigner: true, isWritable: true };
  }

  /** `rent` is that of `BUFFER_HEADER_SIZE` bytes and the program. */
  makeBuffer(rent: bigint): TransactionInstruction[] {
    return [
      this.#createAccount(this.#buffer, BUFFER_HEADER_SIZE + this.#size, rent),
      loader([account(this.#buffer, true), this.#authority], [INITIALIZE_BUFFER]),
    ];
  }

  write(offset: number, bytes: Buffer): TransactionInstruction[] {
    const keys = [account(this.#buffer, true), this.#authority];
    return [loader(keys, [WRITE, offset, bytes.length, 0], bytes)];
  }

  /** `rent` is that of `PROGRAM_ACCOUNT_SIZE`. The program gets no room to grow, which costs rent. */
  deploy(rent: bigint): TransactionInstruction[] {
    const keys = [
      this.#authority,
      ...[programDataOf(this.#programId), this.#programId, this.#buffer].map((key) =>
        account(key, true),
      ),
      ...[SYSVAR_RENT_PUBKEY, SYSVAR_CLOCK_PUBKEY, SystemProgram.programId].map((key) =>
        account(key, false),
      ),
      this.#authority,
    ];
    return [
      this.#createAccount(this.#programId, PROGRAM_ACCOUNT_SIZE, rent),
      loader(keys, [DEPLOY, this.#size, 0]),
    ];
  }

  /** Gives up the right to replace the program, by naming no new authority. */
  finalize(): TransactionInstruction[] {
    return [
      loader([account(programDataOf(this.#programId), true), this.#authority], [SET_AUTHORITY]),
    ];
  }

  #createAccount(newAccountPubkey: PublicKey, space: number, rent: bigint): TransactionInstruction {
    const created = { newAccountPubkey, space, lamports: Number(rent), programId: LOADER };
    return SystemProgram.createAccount({ fromPubkey: this.#payer, ...created });
  }
}

function account(pubkey: PublicKey, isWritable: boolean): AccountMeta {
  return { pubkey, isSigner: false, isWritable };
}

/** `words` are 32 bits each, so a 64-bit length is followed by a zero. */
function loader(
  keys: AccountMeta[],
  words: readonly number[],
  bytes: Buffer = Buffer.alloc(0),
): TransactionInstruction {
  const head = Buffer.alloc(4 * words.length);
  for (const [index, word] of words.entries()) head.writeUInt32LE(word, 4 * index);
  return new TransactionInstruction({
    programId: LOADER,
    keys,
    data: Buffer.concat([head, bytes]),
  });
}
