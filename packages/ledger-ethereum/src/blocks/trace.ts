import { InputError, isJsonObject, limitAccesses } from "@paradigms/shared-ledger";
import { changedKeys, hasCode, type Prestate, quantityOf, touchedKeys } from "./access.ts";
import { ASK_FOR_TRACE, refuseOtherFormat } from "./other-formats.ts";
import { type Part, partOf, type TracedTransaction } from "./part.ts";

const ADDRESS = /^0x[0-9a-f]{1,40}$/i;
const SLOT = /^0x[0-9a-f]{1,64}$/i;
const LONGEST_REASON = 200;

/** Keeps the keys and drops the rest: nearly all of a trace is contract code. */
export function readTrace(entries: readonly unknown[], notes: readonly string[] = []): Part {
  let kind: "prestate" | "diff" | undefined;
  let accesses = 0;
  let showsContracts = false;
  const transactions = entries.map((entry, index): TracedTransaction => {
    const fault = (text: string): InputError => new InputError(`transaction ${index}: ${text}`);
    const result = resultOf(entry, fault);
    if (Object.keys(result).length === 0) return { keys: [], balances: [], gains: [] };
    const own = "pre" in result || "post" in result ? "diff" : "prestate";
    if (own !== (kind ?? own)) throw fault(`a ${own} in a file of the other mode.`);
    kind = own;

    const pre = accounts(own === "diff" ? result.pre : result, fault);
    const post = own === "diff" ? accounts(result.post, fault) : undefined;
    const keys = post === undefined ? touchedKeys(pre) : changedKeys({ pre, post });
    // An account whose storage alone changed is an empty entry of a diff without storage.
    showsContracts ||=
      post === undefined
        ? Object.values(pre).some(hasCode)
        : Object.values(post).some((account) => Object.keys(account).length === 0);
    accesses += Math.max(1, keys.length);
    limitAccesses(accesses);
    return { keys, balances: balancesOf(pre), gains: gainsOf(pre, post ?? {}) };
  });
  if (entries.length > 0 && transactions.every(({ keys }) => keys.length === 0)) {
    throw new InputError(
      "every trace is empty, but a real transaction touches at least its sender. " +
        "Ask a node that has prestateTracer.",
    );
  }
  const balances = [transactions.at(0), transactions.at(-1)].flatMap(
    (each) => each?.balances ?? [],
  );
  const hashes = entries.map((entry) => isJsonObject(entry) && entry.txHash);
  return partOf(kind ?? "empty", hashes, balances, { transactions, showsContracts, notes });
}

/** One transaction's trace, without the `txHash` and `result` that a block's has around it. */
export function isBareTrace(value: unknown): boolean {
  if (!isJsonObject(value)) return false;
  return ("pre" in value && "post" in value) || ADDRESS.test(Object.keys(value)[0] ?? "");
}

type Fault = (text: string) => InputError;

function resultOf(entry: unknown, fault: Fault): Readonly<Record<string, unknown>> {
  const wrapped = isBareTrace(entry) ? { result: entry } : entry;
  const { result, error } = isJsonObject(wrapped) ? wrapped : { result: null, error: null };
  if (error) {
    const reason = isJsonObject(error) ? error.message : error;
    const said = typeof reason === "string" ? `: ${reason.slice(0, LONGEST_REASON)}` : "";
    throw fault(`the node could not trace it${said}. Ask again, with a longer timeout if need be.`);
  }
  refuseOtherFormat(result);
  if (!isJsonObject(result)) throw fault(`it has no trace. ${ASK_FOR_TRACE}`);
  return result;
}

function accounts(value: unknown, fault: Fault): Prestate {
  if (!isJsonObject(value)) throw fault('a diff needs both "pre" and "post".');
  const addresses = Object.keys(value);
  limitAccesses(addresses.length * 3);
  for (const address of addresses) {
    if (!ADDRESS.test(address)) {
      throw fault(`${JSON.stringify(address.slice(0, 50))} is not an address. ${ASK_FOR_TRACE}`);
    }
    if (!isAccount(value[address])) throw fault(`the account ${address} is malformed.`);
  }
  return value as Prestate;
}

function isAccount(account: unknown): boolean {
  if (!isJsonObject(account)) return false;
  // A field that is null counts as left out.
  const { balance, nonce, code, codeHash } = account;
  const storage = account.storage ?? {};
  if (!isJsonObject(storage)) return false;
  const slots = Object.keys(storage);
  limitAccesses(slots.length);
  return (
    [code, codeHash].every((field) => typeof (field ?? "") === "string") &&
    [balance, nonce].every((field) => quantityOf(field) !== undefined) &&
    slots.every((slot) => SLOT.test(slot))
  );
}

function balancesOf(state: Prestate): string[] {
  return Object.entries(state).flatMap(([address, { balance }]) => {
    const amount = quantityOf(balance);
    return amount ? `${address.toLowerCase()}=${amount.toString(16)}` : [];
  });
}

function gainsOf(pre: Prestate, post: Prestate): TracedTransaction["gains"] {
  return Object.entries(post).flatMap(([address, { balance }]) => {
    if (balance == null) return [];
    const gain = (quantityOf(balance) ?? 0n) - (quantityOf(pre[address]?.balance) ?? 0n);
    return gain === 0n ? [] : { address: address.toLowerCase(), gain };
  });
}
