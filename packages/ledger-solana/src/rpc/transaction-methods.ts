/** The methods that send, simulate and look up transactions. */

import { createHash } from "node:crypto";
import { defaultProfile, fieldsOf, scaled } from "@paradigms/shared-ledger";
import { RpcFailure } from "@paradigms/shared-ledger/server";
import { network } from "../network.ts";
import { callsOf, isChanged } from "../vm/bank.ts";
import { precompileSignatures, priorityFeeOf } from "../vm/budget.ts";
import type { Outcome, SolanaLedger } from "../vm/ledger.ts";
import { decodeTransaction, unsigned } from "../vm/transaction.ts";
import { encodeAccount } from "./account-encoding.ts";
import { type History, kept, type Landed } from "./history.ts";
import {
  atSlot,
  base58,
  bytesIn,
  invalid,
  keyIn,
  listIn,
  type Methods,
  signatureIn,
  wholeIn,
} from "./params.ts";
import { malformed, preflightFailure } from "./send-errors.ts";
import {
  balancesOf,
  encodeSimulation,
  encodeTransaction,
  loadedAddresses,
  statusOf,
} from "./transaction-encoding.ts";

const SIGNATURE_FEE = scaled(defaultProfile(network), "signatureFee");
const FILTER_NOT_FOUND = -32020;
const MOST_SIGNATURES = 1000;

export interface SendHooks {
  /** Told of each transaction while the ledger is still as that left it. */
  onSent?(outcome: Outcome): unknown;
  /** Whether one that was rejected is sent once more. */
  retries?(outcome: Outcome): boolean;
}

export function transactionMethods(
  ledger: SolanaLedger,
  history: History,
  hooks: SendHooks,
): Methods {
  const { svm, bank } = ledger;
  const status = ({ slot, execution }: Landed) => ({
    slot,
    ...statusOf({ failure: execution?.failure ?? null }),
    confirmationStatus: "finalized",
  });

  return {
    /** Each has a slot of its own, so the next can use a table or a program that it made. */
    async sendTransaction(text, config) {
      const { encoding, skipPreflight } = fieldsOf(config);
      const hex = bytesIn(text, encoding).toString("hex");
      let outcome = await ledger.execute(hex, {}, !skipPreflight);
      if (!outcome.receipt.included && hooks.retries?.(outcome))
        outcome = await ledger.execute(hex, {}, !skipPreflight);
      const { execution } = outcome;
      const { failure, logs, transaction, accounts, changes } = execution;
      const signature = base58(transaction?.signatures[0] ?? new Uint8Array());
      await hooks.onSent?.(outcome);
      if (outcome.receipt.included) {
        await history.add({
          signature,
          named: accounts.map(({ address }) => address),
          changed: changes.filter(isChanged).map(({ address }) => address),
          execution: kept(execution),
          balances: await balancesOf(ledger, execution),
        });
        svm.wait(0);
      }
      const fault = malformed(execution);
      if (fault) throw fault;
      if (failure === null || skipPreflight) return signature;
      throw preflightFailure(failure, logs, encodeSimulation(execution, svm));
    },

    async simulateTransaction(text, given) {
      const config = fieldsOf(given);
      const { sigVerify, replaceRecentBlockhash } = config;
      if (sigVerify && replaceRecentBlockhash) {
        throw invalid("sigVerify may not be used with replaceRecentBlockhash");
      }
      const raw = bytesIn(text, config.encoding);
      const wanted = { encoding: "base64", addresses: [], ...fieldsOf(config.accounts) };
      const keys = listIn(wanted.addresses, 256).map(keyIn);
      await Promise.all([ledger.fork?.loadFor(raw), ledger.fork?.load(keys)]);
      const options = { unsigned: !sigVerify, anyBlockhash: Boolean(replaceRecentBlockhash) };
      const [execution, after] = svm.tentatively(
        () => [bank.execute(raw, options), keys.map((key) => svm.account(key))] as const,
      );
      const fault = malformed(execution);
      if (fault) throw fault;
      const accounts = after.map((each) =>
        execution.failure ? null : encodeAccount(ledger, each, wanted),
      );
      return atSlot(svm.slot(), {
        ...encodeSimulation(execution, svm, config),
        ...(await balancesOf(ledger, execution)),
        loadedAddresses: loadedAddresses(
          execution.accounts.slice(execution.transaction?.keys.length),
        ),
        ...(config.accounts ? { accounts: await Promise.all(accounts) } : {}),
        ...(replaceRecentBlockhash ? { replacementBlockhash: ledger.latestBlockhash() } : {}),
      });
    },

    async requestAirdrop(address, lamports) {
      const [key, amount] = [keyIn(address), BigInt(wholeIn(lamports))];
      if ((await ledger.account(key)).lamports + amount >= 2n ** 64n) {
        throw invalid("Invalid param: the balance would overflow");
      }
      ledger.credit(key, amount);
      const signature = base58(createHash("sha512").update(`${history.landed.size}`).digest());
      await history.add({ signature, named: [], changed: [key.toBase58()] });
      return signature;
    },

    getFeeForMessage(text) {
      const transaction = decodeTransaction(unsigned(bytesIn(text, "base64")));
      if (typeof transaction === "string") throw invalid("failed to deserialize the message");
      const calls = callsOf(transaction, bank.accountsOf(transaction));
      const signatures = BigInt(transaction.signatures.length + precompileSignatures(calls).count);
      return atSlot(svm.slot(), signatures * SIGNATURE_FEE + priorityFeeOf({ transaction, calls }));
    },

    getSignatureStatuses: (signatures) =>
      atSlot(
        svm.slot(),
        listIn(signatures, 256).map((signature) => {
          const landed = history.landed.get(signatureIn(signature));
          return landed && { ...status(landed), confirmations: null };
        }),
      ),

    getTransaction(signature, config) {
      const { slot, blockTime, execution, balances } =
        history.landed.get(signatureIn(signature)) ?? {};
      if (!execution || !balances) return null;
      return { slot, blockTime, ...encodeTransaction(execution, balances, fieldsOf(config)) };
    },

    getSignaturesForAddress(address, config) {
      const { limit, before, until } = fieldsOf(config);
      const wanted = keyIn(address).toBase58();
      const all = [...history.landed.values()].reverse();
      const most = wholeIn(limit ?? MOST_SIGNATURES);
      if (most === 0 || most > MOST_SIGNATURES)
        throw invalid(`Invalid limit; max ${MOST_SIGNATURES}`);
      const placeOf = (given: unknown): number => {
        const id = signatureIn(given);
        const place = all.findIndex(({ signature }) => signature === id);
        if (place < 0) throw new RpcFailure(FILTER_NOT_FOUND, `Transaction ${id} not found`);
        return place;
      };
      return all
        .slice(before ? placeOf(before) + 1 : 0, until ? placeOf(until) : undefined)
        .filter(({ named }) => named.includes(wanted))
        .slice(0, most)
        .map(({ signature, slot, blockTime, execution }) => ({
          signature,
          slot,
          blockTime,
          err: execution?.failure,
          memo: execution?.memo ?? null,
          confirmationStatus: "finalized",
        }));
    },
  };
}
