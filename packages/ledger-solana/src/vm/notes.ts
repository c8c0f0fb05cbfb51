/** The network's rules that this ledger does not apply, for each transaction that meets one. */
import { VOTE_PROGRAM } from "../blocks/reserved-accounts.ts";
import type { Names } from "../inspect/names.ts";
import type { Processed } from "./bank.ts";
import { STAKE_ID, SYSTEM_PROGRAM_ID } from "./programs.ts";

const LOADING_FAILURES: readonly unknown[] = [
  "ProgramAccountNotFound",
  "InvalidProgramForExecution",
  "MaxLoadedAccountsDataSizeExceeded",
];
const FROZEN_SYSVARS = /^Sysvar(RecentB1ockHashes|S1otHistory|StakeHistory|EpochRewards)/;
/** Below this, a block's cost units run out before its room for new data does. */
const LARGE_ALLOCATION = 1024;

export function notesOn(execution: Processed, names: Names): string[] {
  const { accounts, calls, changes, failure, fee, impersonated, isStale } = execution;
  const named = accounts.map(({ address }) => address);
  const usesFrozenSysvar = calls.some(
    (call) =>
      call.program !== SYSTEM_PROGRAM_ID &&
      call.accounts.some((index) => FROZEN_SYSVARS.test(named[index] ?? "")),
  );
  const allocates = calls.some(
    (call) =>
      call.program === SYSTEM_PROGRAM_ID &&
      changes.some(
        ({ address, before, after }) =>
          after.data.length - before.data.length > LARGE_ALLOCATION &&
          call.accounts.includes(named.indexOf(address)),
      ),
  );
  return [
    ...impersonated.map(
      (address) =>
        `The signature of ${names.account(address)} was not checked: it is impersonated.`,
    ),
    isStale &&
      "The network would reject this transaction: its blockhash is unknown, or older than 150 slots.",
    fee === 0n &&
      LOADING_FAILURES.includes(failure) &&
      "The network includes a transaction that fails while its accounts are loaded, and charges its fee. LiteSVM does neither.",
    (usesFrozenSysvar || named.includes(STAKE_ID) || named.includes(VOTE_PROGRAM)) &&
      "Votes, rewards, the warm-up of stake and the sysvars that hold their history are not modelled.",
    allocates &&
      "The network also limits the bytes of new accounts in a block, which is not modelled.",
  ].filter((note) => note !== false);
}
