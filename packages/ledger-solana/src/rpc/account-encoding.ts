/** An account in each of a node's encodings. */
import { fieldsOf, formatDecimal } from "@paradigms/shared-ledger";
import { AddressLookupTableAccount, PublicKey } from "@solana/web3.js";
import type { SolanaLedger } from "../vm/ledger.ts";
import { codeAccountOf, LOADER, PROGRAM_DATA_HEADER_SIZE } from "../vm/loader.ts";
import { nonceIn } from "../vm/nonce.ts";
import { LOOKUP_TABLE_ID, TOKEN_PROGRAM_ID } from "../vm/programs.ts";
import type { Account } from "../vm/svm.ts";
import { mintIn, tokenAccountIn } from "../vm/token-account.ts";
import { base58, type Config, invalid, wholeIn } from "./params.ts";

const RENT_EXEMPT_EPOCH = 2n ** 64n - 1n;
const MOST_BASE58_BYTES = 128;
const EXTENSIONS_AT = 166;
/** Token-2022's extensions that hold nothing, by type. */
const FLAGS: Readonly<Record<number, string>> = {
  7: "immutableOwner",
  9: "nonTransferable",
  13: "nonTransferableAccount",
  27: "pausableAccount",
};

export async function encodeAccount(
  ledger: SolanaLedger,
  account: Account,
  config: Config,
): Promise<object | null> {
  const { lamports, owner, executable, data } = account;
  if (lamports === 0n) return null;
  const space = data.length;
  const parsed = config.encoding === "jsonParsed" ? await parse(ledger, account) : undefined;
  const encoded = parsed
    ? { program: parsed[0], parsed: { type: parsed[1], info: parsed[2] }, space }
    : encodeData(data, config);
  return { lamports, data: encoded, owner, executable, rentEpoch: RENT_EXEMPT_EPOCH, space };
}

export function tokenAmount(amount: bigint, decimals: number): object {
  const uiAmountString = formatDecimal(amount, decimals);
  return { amount: String(amount), decimals, uiAmount: Number(uiAmountString), uiAmountString };
}

export function tokenProgramName(program: string): string {
  return program === TOKEN_PROGRAM_ID ? "spl-token" : "spl-token-2022";
}

/** What has no parser is given in base64, as on Agave. */
function encodeData(data: Buffer, { encoding = "binary", dataSlice }: Config): unknown {
  const { offset = 0, length = data.length } = fieldsOf(dataSlice);
  const part = data.subarray(wholeIn(offset), wholeIn(offset) + wholeIn(length));
  if (["base64", "base64+zstd", "jsonParsed"].includes(String(encoding))) {
    return [part.toString("base64"), "base64"];
  }
  if (encoding !== "binary" && encoding !== "base58") {
    throw invalid(`Invalid params: unknown encoding ${encoding}.`);
  }
  if (part.length > MOST_BASE58_BYTES) {
    throw invalid(
      "Encoded binary (base 58) data should be less than 128 bytes, please use Base64 encoding.",
    );
  }
  return encoding === "binary" ? base58(part) : [base58(part), "base58"];
}

async function parse(
  ledger: SolanaLedger,
  account: Account,
): Promise<[program: string, type: string, info: object] | undefined> {
  const { data } = account;
  const owner = account.owner.toBase58();
  const keyAt = (at: number): PublicKey => new PublicKey(data.subarray(at, at + 32));
  /** After the four bytes that say whether it is there. */
  const optionalKey = (at: number): PublicKey | undefined => (data[at] ? keyAt(at + 4) : undefined);
  const [token, mint, nonce] = [tokenAccountIn(account), mintIn(account), nonceIn(account)];

  if (token) {
    const { decimals } = mintIn(await ledger.account(token.mint)) ?? {};
    if (decimals === undefined) return undefined;
    const amountAt = (at: number): object => tokenAmount(data.readBigUInt64LE(at), decimals);
    const [delegate, isNative] = [optionalKey(72), data[109] === 1];
    const info = {
      mint: token.mint,
      owner: token.owner,
      tokenAmount: amountAt(64),
      state: ["uninitialized", "initialized", "frozen"][data.readUInt8(108)],
      isNative,
      ...(isNative && { rentExemptReserve: amountAt(113) }),
      ...(delegate && { delegate, delegatedAmount: amountAt(121) }),
      closeAuthority: optionalKey(129),
      extensions: extensionsIn(data),
    };
    return [tokenProgramName(owner), "account", info];
  }
  if (mint) {
    const info = {
      mintAuthority: optionalKey(0) ?? null,
      supply: String(mint.supply),
      decimals: mint.decimals,
      isInitialized: data[45] === 1,
      freezeAuthority: optionalKey(46) ?? null,
      extensions: extensionsIn(data),
    };
    return [tokenProgramName(owner), "mint", info];
  }
  if (nonce) {
    const feeCalculator = { lamportsPerSignature: String(data.readBigUInt64LE(72)) };
    const info = { authority: nonce.authorizedPubkey, blockhash: nonce.nonce, feeCalculator };
    return ["nonce", "initialized", info];
  }
  if (owner === LOOKUP_TABLE_ID && data[0] === 1) {
    const table = AddressLookupTableAccount.deserialize(data);
    const slots = {
      deactivationSlot: String(table.deactivationSlot),
      lastExtendedSlot: String(table.lastExtendedSlot),
    };
    return ["address-lookup-table", "lookupTable", { ...table, ...slots }];
  }
  const programData = codeAccountOf(account);
  if (programData) return ["bpf-upgradeable-loader", "program", { programData }];
  if (account.owner.equals(LOADER) && data[0] === 3) {
    const info = {
      slot: data.readBigUInt64LE(4),
      authority: data[12] ? keyAt(13) : null,
      data: [data.toString("base64", PROGRAM_DATA_HEADER_SIZE), "base64"],
    };
    return ["bpf-upgradeable-loader", "programData", info];
  }
  // Only the Clock, of the sysvars, has this size.
  if (owner.startsWith("Sysvar") && data.length === 40) {
    const fields = ["slot", "epochStartTimestamp", "epoch", "leaderScheduleEpoch", "unixTimestamp"];
    const values = fields.map((name, at) => [name, data.readBigInt64LE(8 * at)]);
    return ["sysvar", "clock", Object.fromEntries(values)];
  }
  return undefined;
}

/** One that holds data is listed as Agave lists one that it does not know. */
function extensionsIn(data: Buffer): object[] | undefined {
  const found: object[] = [];
  for (let at = EXTENSIONS_AT; at + 4 <= data.length; at += 4 + data.readUInt16LE(at + 2)) {
    const type = data.readUInt16LE(at);
    if (type === 0) break;
    found.push({ extension: FLAGS[type] ?? "unparseableExtension" });
  }
  return found.length > 0 ? found : undefined;
}
