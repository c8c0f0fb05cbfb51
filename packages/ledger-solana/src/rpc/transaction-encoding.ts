/** A transaction that has run, as `getTransaction` and `simulateTransaction` give it. */
import { RpcFailure } from "@paradigms/shared-ledger/server";
import { PublicKey } from "@solana/web3.js";
import type { Processed } from "../vm/bank.ts";
import type { SolanaLedger } from "../vm/ledger.ts";
import { loadedBytes } from "../vm/receipt.ts";
import type { Svm } from "../vm/svm.ts";
import { mintIn, tokenAccountIn } from "../vm/token-account.ts";
import { decodeTransaction } from "../vm/transaction.ts";
import { tokenAmount } from "./account-encoding.ts";
import type { Kept } from "./history.ts";
import { compiled, parsed } from "./instruction-encoding.ts";
import { base58, type Config, invalid } from "./params.ts";

const UNSUPPORTED_VERSION = -32015;

/** The lamports and tokens in a transaction's accounts, before and after it. Call it at once. */
export async function balancesOf(ledger: SolanaLedger, execution: Processed): Promise<object> {
  const states = execution.accounts.map(({ key }) => {
    const change = execution.changes.find((each) => each.key === key);
    const after = change?.after ?? ledger.svm.account(key);
    return { before: change?.before ?? after, after };
  });
  const tokens = async (when: "before" | "after"): Promise<object[]> => {
    const found: object[] = [];
    for (const [accountIndex, { [when]: account }] of states.entries()) {
      const token = tokenAccountIn(account);
      const mint = token && mintIn(await ledger.account(token.mint));
      if (!token || !mint) continue;
      const uiTokenAmount = tokenAmount(token.amount, mint.decimals);
      found.push({
        accountIndex,
        mint: token.mint.toBase58(),
        owner: token.owner.toBase58(),
        programId: account.owner.toBase58(),
        uiTokenAmount,
      });
    }
    return found;
  };
  return {
    preBalances: states.map(({ before }) => before.lamports),
    postBalances: states.map(({ after }) => after.lamports),
    preTokenBalances: await tokens("before"),
    postTokenBalances: await tokens("after"),
  };
}

export function statusOf({ failure }: Pick<Processed, "failure">): object {
  return { err: failure, status: failure ? { Err: failure } : { Ok: null } };
}

export function encodeSimulation(execution: Processed, svm: Svm, config: Config = {}): object {
  return {
    err: execution.failure,
    logs: execution.logs,
    accounts: null,
    unitsConsumed: execution.computeUnits,
    loadedAccountsDataSize: loadedBytes(execution, svm),
    fee: execution.fee,
    returnData: returnDataOf(execution) ?? null,
    innerInstructions: config.innerInstructions ? innerOf(execution, true) : null,
    replacementBlockhash: null,
  };
}

export function encodeTransaction(execution: Kept, balances: object, config: Config): object {
  const { encoding = "json", maxSupportedTransactionVersion: newest } = config;
  const { access, base64, inner } = execution;
  const raw = Buffer.from(base64, "base64");
  const transaction = decodeTransaction(raw);
  if (typeof transaction === "string") return {};
  const accounts = execution.accounts.map((each) => ({
    ...each,
    key: new PublicKey(each.address),
  }));
  const { version, keys, header, lookups } = transaction;
  if (version !== "legacy" && !(Number(newest ?? -1) >= version)) {
    throw new RpcFailure(
      UNSUPPORTED_VERSION,
      `Transaction version (${version}) is not supported by the requesting client. Please try the request again with the following configuration parameter: "maxSupportedTransactionVersion": ${version}`,
    );
  }
  const isParsed = encoding === "jsonParsed";
  const meta = {
    ...statusOf(execution),
    ...balances,
    fee: execution.fee,
    logMessages: execution.logs,
    innerInstructions: innerOf({ inner, accounts }, isParsed),
    computeUnitsConsumed: execution.computeUnits,
    returnData: returnDataOf(execution),
    rewards: [],
    ...(!isParsed && { loadedAddresses: loadedAddresses(accounts.slice(keys.length)) }),
  };
  const whole = (encoded: unknown): object => ({
    meta,
    transaction: encoded,
    ...(newest !== undefined && { version }),
  });
  if (encoding === "base64") return whole([base64, encoding]);
  if (encoding === "base58") return whole([base58(raw), encoding]);
  if (encoding !== "json" && !isParsed)
    throw invalid(`Invalid params: unknown encoding ${encoding}.`);

  const described = accounts.map(({ address, signer }, index) => ({
    pubkey: address,
    signer,
    writable: access.writes.includes(address),
    source: index < keys.length ? "transaction" : "lookupTable",
  }));
  const message = {
    ...(isParsed ? { accountKeys: described } : { header, accountKeys: keys }),
    recentBlockhash: transaction.blockhash,
    instructions: transaction.instructions.map((each) =>
      isParsed ? parsed(each, accounts) : compiled(each),
    ),
    ...(version === 0 && { addressTableLookups: lookups }),
    transactionConfig: transaction.config,
  };
  return whole({ signatures: transaction.signatures.map(base58), message });
}

/** `accounts` are those that come from lookup tables. */
export function loadedAddresses(accounts: Processed["accounts"]): object {
  const only = (writable: boolean): string[] =>
    accounts.flatMap((each) => (each.writable === writable ? each.address : []));
  return { writable: only(true), readonly: only(false) };
}

function innerOf(
  { inner, accounts }: Pick<Processed, "inner" | "accounts">,
  isParsed: boolean,
): object[] {
  return inner.flatMap((calls, index) => {
    const instructions = calls.map((each) => (isParsed ? parsed(each, accounts) : compiled(each)));
    return calls.length === 0 ? [] : { index, instructions };
  });
}

function returnDataOf({ returned }: Pick<Processed, "returned">): object | undefined {
  if (returned === null) return undefined;
  return { programId: returned.program, data: [returned.data.toString("base64"), "base64"] };
}
