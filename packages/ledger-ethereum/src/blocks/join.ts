import {
  type Block,
  type BlockOptions,
  type BlockRange,
  type BlockTransaction,
  InputError,
} from "@paradigms/shared-ledger";
import { accessFrom, isSlot, parseStateKey, stateKey } from "./access.ts";
import { findFeeRecipients } from "./fee-recipient.ts";
import { ASK_FOR_TRACE } from "./other-formats.ts";
import { isAmong, type Part } from "./part.ts";

const NO_DIFF =
  "No diff of this block was given, so all state in the prestate counts as written, and the " +
  "critical path is an upper bound. Add the same trace with diffMode for the true figure.";
const NO_STORAGE =
  "Contracts ran, but a trace lists no storage slot, as with disableStorage. Conflicts on storage " +
  "cannot be seen, so the critical path may be longer. Trace the block without disableStorage.";
const SENT_BY_FEE_RECIPIENT =
  "The fee recipient's nonce changes, as when a builder pays the proposer. " +
  "What it sends may depend on the fees before it, and that dependency is left out.";

export function join(parts: readonly Part[], options: BlockOptions): Block {
  const [prestate, diff, header, receipts] = ["prestate", "diff", "header", "receipts"].map(
    (kind) => parts.find(({ mark }) => mark.kind === kind),
  );
  if (prestate === undefined && parts.some(({ mark }) => mark.transactions > 0)) {
    throw withoutPrestate(diff, header);
  }
  if (prestate !== undefined && diff !== undefined) checkSameBlock(prestate, diff);

  const traces = { prestate: prestate?.body.transactions ?? [], diff: diff?.body.transactions };
  const { addresses, doubt, note } = findFeeRecipients(
    traces,
    header?.body.miner,
    options.feeRecipient,
  );
  const gas = receipts?.body.gas?.some((used) => used > 0) ? receipts.body.gas : undefined;
  const accesses = (leftOut: readonly string[]): BlockTransaction[] =>
    traces.prestate.map(({ keys }, index) => ({
      ...accessFrom(keys, traces.diff?.[index]?.keys ?? keys, leftOut),
      ...(gas && { work: gas[index] }),
    }));
  const transactions = accesses(addresses);

  const lacksDiff = diff === undefined && transactions.length > 0;
  const lacksStorage =
    (!hasSlots(prestate) && (prestate?.body.showsContracts || hasSlots(diff))) ||
    (!hasSlots(diff) && diff?.body.showsContracts);
  const untraced = traces.prestate.filter(({ keys }) => keys.length === 0).length;
  const nonces = addresses.map((address) => stateKey(address, "nonce"));
  const { number, blockHash } = (header ?? receipts)?.body ?? {};
  const notes = [
    lacksDiff && NO_DIFF,
    doubt,
    note,
    lacksStorage && NO_STORAGE,
    untraced > 0 &&
      `The trace is empty for ${untraced} of the transactions, so their conflicts cannot be seen.`,
    traces.diff?.some(({ keys }) => nonces.some((nonce) => keys.includes(nonce))) &&
      SENT_BY_FEE_RECIPIENT,
    ...(prestate?.body.notes ?? []),
  ];
  return {
    number: number === undefined ? null : { unit: "block", value: number },
    id: prestate?.id ? `${prestate.id} ${prestate.mark.witnesses.toSorted()}` : (blockHash ?? null),
    transactions,
    workUnit: gas === undefined ? null : "gas",
    upperBound: lacksDiff || doubt !== undefined,
    details: {
      feeRecipient: addresses[0] ?? null,
      ...(addresses.length > 1 && { otherFeeRecipients: addresses.slice(1).join(" ") }),
      ...(number !== undefined && { blockNumber: number }),
      ...(blockHash !== undefined && { blockHash }),
    },
    variants: {
      withFeeRecipient: { label: "with the fee recipient", transactions: accesses([]) },
      storageOnly: { label: "storage slots only", transactions: transactions.map(slotsOf) },
    },
    notes: notes.filter((each) => typeof each === "string"),
    range: hasSlots(prestate) && !lacksDiff && !lacksStorage ? RANGE : undefined,
  };
}

const RANGE: BlockRange = {
  variant: "storageOnly",
  cause:
    "The low end counts conflicts on ether balances and nonces, and takes any call to a contract " +
    "for a read of its balance, since a trace does not say. The high end counts storage slots alone.",
  explain: ({ key, name, writers, readers }) =>
    readers === 0 || parseStateKey(key).part !== "balance"
      ? null
      : `The most contended state is the ether balance of ${name}. Of ${writers + readers} ` +
        `transactions that touch the account, ${writers} change it, and the others may never read it.`,
};

function withoutPrestate(diff: Part | undefined, header: Part | undefined): InputError {
  if (diff !== undefined) {
    return new InputError(
      "a diff without its prestate: any prestate given is of another block. " +
        "Add the trace of the same block without diffMode.",
    );
  }
  const what = header === undefined ? "the receipts of an Ethereum block" : "an Ethereum block";
  return new InputError(`${what} without the state that it touched. ${ASK_FOR_TRACE}`);
}

/** Without hashes, a mark vouches for the first and the last transaction only. */
function checkSameBlock(prestate: Part, diff: Part): void {
  if (prestate.mark.hashes !== null && diff.mark.hashes !== null) return;
  const stray = (diff.body.transactions ?? []).findIndex(
    ({ balances }, index) =>
      !isAmong(balances, prestate.body.transactions?.[index]?.balances ?? []),
  );
  if (stray === -1) return;
  throw new InputError(
    `transaction ${stray}: the diff starts from other balances than the prestate, ` +
      "so it is of another block. Save both traces again.",
  );
}

function hasSlots(trace: Part | undefined): boolean {
  return trace?.body.transactions?.some(({ keys }) => keys.some(isSlot)) ?? false;
}

function slotsOf(transaction: BlockTransaction): BlockTransaction {
  const { reads, writes } = transaction;
  return { ...transaction, reads: reads.filter(isSlot), writes: writes.filter(isSlot) };
}
