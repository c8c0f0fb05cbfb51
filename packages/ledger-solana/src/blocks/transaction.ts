import { countOf, InputError, isJsonObject } from "@paradigms/shared-ledger";
import type { DeclaredLocks } from "./access.ts";
import type { AddressBook } from "./base58.ts";
import { type Header, type Outline, outlineOfWire, unknownVersion } from "./wire.ts";

type Json = Readonly<Record<string, unknown>>;
type Account = DeclaredLocks["accounts"][number];

export const ASK_FOR_FULL = 'Save getBlock with "transactionDetails": "full".';

/** An instruction names an account by one byte. */
const MAX_ACCOUNTS = 256;
const MAX_TRANSACTION_BYTES = 4096;
const MAX_ADDRESS_LENGTH = 44;
const VERSIONS: readonly unknown[] = [undefined, null, "legacy", 0, 1];

/** Holds the transaction that is being read. */
const scratch = Buffer.alloc(MAX_TRANSACTION_BYTES);

/** The locks that one entry of a block's `transactions` declares, in any of the encodings. */
export function declaredLocks(
  { transaction, version: given, meta }: Json,
  book?: AddressBook,
): DeclaredLocks {
  const version = countOf(given) ?? given;
  if (!VERSIONS.includes(version)) throw unknownVersion(shown(version));
  const loaded = isJsonObject(meta) ? meta.loadedAddresses : undefined;
  if (Array.isArray(transaction) || typeof transaction === "string") {
    const outline = outlineOfWire(decode(transaction), book);
    if ((version ?? outline.version) !== outline.version) {
      throw new InputError(`marked as version ${version}, but its bytes say ${outline.version}.`);
    }
    return locksOf(outline, loaded);
  }

  if (!isJsonObject(transaction)) throw malformed("transaction");
  const { message } = transaction;
  if (!isJsonObject(message)) throw new InputError(`it has no message. ${ASK_FOR_FULL}`);
  if (version === 1 && !isJsonObject(message.transactionConfig)) {
    throw new InputError("marked as version 1, but without that version's transactionConfig.");
  }
  // web3.js has names of its own for the accounts and instructions of a versioned message.
  const keys = listOf(
    message.accountKeys ?? message.staticAccountKeys,
    "accountKeys",
    MAX_ACCOUNTS,
  );
  return isJsonObject(keys[0]) && !isPublicKey(keys[0])
    ? locksOfParsed(message, keys, loaded)
    : locksOf(outlineOfJson(message, keys), loaded);
}

function decode(transaction: string | readonly unknown[]): Buffer {
  const [text, encoding] = typeof transaction === "string" ? [transaction, "base58"] : transaction;
  if (typeof text !== "string" || typeof encoding !== "string") throw malformed("transaction");
  if (encoding !== "base64") {
    throw new InputError(`encoded in ${shown(encoding)}. Ask for base64, json or jsonParsed.`);
  }
  const length = Buffer.byteLength(text, "base64");
  if (length > MAX_TRANSACTION_BYTES) throw new InputError("larger than a transaction can be.");
  const bytes = scratch.subarray(0, scratch.write(text, "base64"));
  // Node passes over what is not base64, which shows in the length.
  if (bytes.length !== length) throw new InputError("its base64 is damaged.");
  return bytes;
}

function outlineOfJson(message: Json, keys: readonly unknown[]): Omit<Outline, "version"> {
  const { header } = message;
  if (!isJsonObject(header)) throw malformed("header");
  return {
    header: {
      numRequiredSignatures: whole(header.numRequiredSignatures, "header"),
      numReadonlySignedAccounts: whole(header.numReadonlySignedAccounts, "header"),
      numReadonlyUnsignedAccounts: whole(header.numReadonlyUnsignedAccounts, "header"),
    },
    keys: keys.map((key) => addressOf(key, "accountKeys")),
    programs: instructionsOf(message).map((each) => whole(each.programIdIndex, "programIdIndex")),
    loads: loadsOf(message),
  };
}

function locksOf(outline: Omit<Outline, "version">, loaded: unknown): DeclaredLocks {
  const { header, keys, programs, loads } = outline;
  const signers = header.numRequiredSignatures;
  if (
    header.numReadonlySignedAccounts >= signers ||
    signers + header.numReadonlyUnsignedAccounts > keys.length
  ) {
    throw new InputError("its header does not fit its accounts.");
  }
  const own = keys.map((address, index) => ({
    address,
    writable: isWritable(index, header, keys.length),
  }));
  return {
    accounts: own.concat(loadedAccounts(loaded, loads)),
    programs: programs.map((index) => addressOf(keys[index], "programIdIndex")),
  };
}

/** Signers come first, and within each of the two groups the writable accounts do. */
function isWritable(index: number, header: Header, keys: number): boolean {
  return index < header.numRequiredSignatures
    ? index < header.numRequiredSignatures - header.numReadonlySignedAccounts
    : index < keys - header.numReadonlyUnsignedAccounts;
}

function locksOfParsed(message: Json, keys: readonly unknown[], loaded: unknown): DeclaredLocks {
  const accounts = keys.map((key): Account => {
    if (!isJsonObject(key) || typeof key.writable !== "boolean") throw malformed("accountKeys");
    return { address: addressOf(key.pubkey, "accountKeys"), writable: key.writable };
  });
  const programs = instructionsOf(message).map((each) => addressOf(each.programId, "programId"));
  // Nodes list the loaded accounts among the keys. Early ones left them in `meta` alone.
  if (keys.some((key) => isJsonObject(key) && key.source === "lookupTable")) {
    return { accounts, programs };
  }
  const listed = new Set(accounts.map(({ address }) => address));
  const more = loadedAccounts(loaded, loadsOf(message)).filter((each) => !listed.has(each.address));
  return { accounts: [...accounts, ...more], programs };
}

function loadedAccounts(loaded: unknown, loads: Outline["loads"]): Account[] {
  if (loads.writable + loads.readonly === 0) return [];
  if (!isJsonObject(loaded)) {
    throw new InputError("it uses lookup tables, but meta.loadedAddresses is missing.");
  }
  const accounts: Account[] = [];
  for (const lock of ["writable", "readonly"] as const) {
    const addresses = listOf(loaded[lock], "loadedAddresses", MAX_ACCOUNTS);
    if (addresses.length !== loads[lock]) {
      throw new InputError("meta.loadedAddresses does not fit its lookup tables.");
    }
    for (const each of addresses) {
      accounts.push({ address: addressOf(each, "loadedAddresses"), writable: lock === "writable" });
    }
  }
  return accounts;
}

function loadsOf(message: Json): Outline["loads"] {
  const field = "addressTableLookups";
  const loads = { writable: 0, readonly: 0 };
  for (const table of listOf(message[field] ?? [], field, MAX_ACCOUNTS)) {
    if (!isJsonObject(table)) throw malformed(field);
    loads.writable += listOf(table.writableIndexes, field, MAX_ACCOUNTS).length;
    loads.readonly += listOf(table.readonlyIndexes, field, MAX_ACCOUNTS).length;
  }
  return loads;
}

function instructionsOf(message: Json): readonly Json[] {
  const instructions = listOf(
    message.instructions ?? message.compiledInstructions,
    "instructions",
    MAX_TRANSACTION_BYTES,
  );
  if (!instructions.every(isJsonObject)) throw malformed("instructions");
  return instructions;
}

function listOf(value: unknown, field: string, most: number): readonly unknown[] {
  if (!Array.isArray(value) || value.length > most) throw malformed(field);
  return value;
}

function isPublicKey(value: unknown): value is { toBase58(): unknown } {
  return isJsonObject(value) && typeof value.toBase58 === "function";
}

function addressOf(given: unknown, field: string): string {
  const value = isPublicKey(given) ? given.toBase58() : given;
  if (typeof value !== "string" || value === "" || value.length > MAX_ADDRESS_LENGTH) {
    throw malformed(field);
  }
  return value;
}

function whole(value: unknown, field: string): number {
  const count = countOf(value);
  if (count === undefined) throw malformed(field);
  return count;
}

function shown(value: unknown): string | number {
  if (typeof value === "number") return value;
  return typeof value === "string" ? JSON.stringify(value.slice(0, 20)) : `of type ${typeof value}`;
}

function malformed(field: string): InputError {
  return new InputError(`"${field}" is missing or malformed.`);
}
