/** Turns each instruction that a suite sends to a program into a call. */
import type { Breakdown, Call, StateUse } from "@paradigms/shared-ledger";
import { PublicKey } from "@solana/web3.js";
import { RESERVED_ACCOUNTS } from "../blocks/reserved-accounts.ts";
import { prepareBreakdown } from "../inspect/breakdown.ts";
import { causeOf } from "../inspect/causes.ts";
import { type IdlInstruction, matching } from "../inspect/idl.ts";
import { type Invocation, invocationsIn } from "../inspect/invocations.ts";
import { takesCopy } from "../inspect/rerun.ts";
import { type Change, isChanged, type Processed } from "../vm/bank.ts";
import { failedInstruction } from "../vm/failure.ts";
import type { Outcome, SolanaLedger } from "../vm/ledger.ts";
import { ASSOCIATED_TOKEN_ID, COMPUTE_BUDGET_ID, MEMO_ID, TOKEN_PROGRAMS } from "../vm/programs.ts";
import type { Account } from "../vm/svm.ts";
import { mintIn, tokenAccountIn } from "../vm/token-account.ts";
import type { Instruction } from "../vm/transaction.ts";
import type { Project } from "./project.ts";
import { originsOf, type Role } from "./roles.ts";
import { Twin } from "./twin.ts";

/** Each experiment runs the transaction again, so only a function's first calls get them. */
const CALLS_TRIED = 2;
const BUMPS =
  "It derives addresses, at 1,500 units for each bump that it tries, so its cost can change with random keys. Baselines leave the cost of deriving out.";
const UNSTEADY =
  "Its cost without deriving addresses could not be measured, so random keys may change its baseline.";
const COMPARISONS =
  "A Solana program that compares keys byte by byte can cost a few units more with some random keys. A baseline may need a tolerance.";
const UNKNOWN_ORIGIN =
  'On Solana, "unknown" marks an account that may be the only one of its kind. An IDL with its seeds, or a test with a second one, settles that.';

interface Use {
  readonly role: Role;
  readonly writes: boolean;
}

interface Waiting {
  readonly call: Omit<Call, "state">;
  readonly uses: readonly Use[];
  /** Left for the end, so that no test times out for it. */
  readonly explain?: () => Promise<Breakdown>;
}

interface Seen {
  readonly roles: Map<string, Role>;
  succeeded: number;
  hasBreakdown: boolean;
}

export class Analyst {
  readonly #ledger: SolanaLedger;
  readonly #project: Project;
  readonly #wantsBreakdown: boolean;
  readonly #functions = new Map<string, Seen>();
  readonly #calls: Waiting[] = [];
  /** How many transactions are left out, by cause. */
  readonly #lost = new Map<string, number>();
  #twin: Twin | undefined;
  #hasUnknown = false;

  constructor(ledger: SolanaLedger, project: Project, wantsBreakdown: boolean) {
    [this.#ledger, this.#project, this.#wantsBreakdown] = [ledger, project, wantsBreakdown];
  }

  /** The ledger must be as the transaction left it. No fault of ours reaches the suite. */
  add(outcome: Outcome): void {
    try {
      this.#analyse(outcome);
    } catch (fault) {
      const { message } = fault as Error;
      this.#lost.set(message, (this.#lost.get(message) ?? 0) + 1);
    }
  }

  /** Only at the end, since a later call can show where an earlier one's account came from. */
  async *calls(): AsyncGenerator<Call> {
    const roles = [...this.#functions.values()].flatMap(({ roles }) => [...roles.values()]);
    const origins = originsOf(roles);
    for (const { call, uses, explain } of this.#calls) {
      const state = uses.flatMap(({ role, writes }): StateUse[] => {
        const origin = origins.get(role);
        if (origin === undefined) return [];
        this.#hasUnknown ||= writes && origin.when === "unknown";
        const { use = "unknown", remedy } = role.cause ?? {};
        const advice = origin.when === "always" && remedy !== undefined && { remedy };
        return [{ ...origin, writes, ...(writes && { use, ...advice }) }];
      });
      const whole = await explain?.();
      const budget = this.#ledger.names.account(COMPUTE_BUDGET_ID);
      const units = whole?.units.filter(({ within }) => within[0] !== budget) ?? [];
      yield { ...call, state, ...(whole && { breakdown: { ...whole, units } }) };
    }
  }

  notes(): string[] {
    const lost = [...this.#lost].map(
      ([cause, count]) => `${count} of Solana's transactions are left out: ${cause}`,
    );
    return [
      ...lost,
      ...(this.#hasUnknown ? [UNKNOWN_ORIGIN] : []),
      ...(this.#functions.size > 0 ? [COMPARISONS] : []),
    ];
  }

  #analyse({ execution, receipt }: Outcome): void {
    const { svm, names } = this.#ledger;
    const { calls, failure, logs, error } = execution;
    this.#twin?.notice(execution);
    if (error !== null && logs.length === 0) throw new Error(`they were rejected with ${error}.`);
    const runs = runsOf(calls, logs);
    const ran = calls.filter((_, at) => runs[at]?.consumed !== undefined);
    if (ran.length === 0) return;
    const isAlone = calls.filter(({ program }) => program !== COMPUTE_BUDGET_ID).length === 1;
    const culprit = calls[failedInstruction(failure) ?? -1] ?? ran.at(-1);
    const steadyRuns = error === null ? this.#steadyRuns(execution) : [];

    // What came before a failure was rolled back, and neither failed nor succeeded.
    for (const instruction of ran.filter((each) => error === null || each === culprit)) {
      const { program, data } = instruction;
      const at = calls.indexOf(instruction);
      const contract = this.#project.nameOf(program);
      const tag = program === ASSOCIATED_TOKEN_ID && data.length === 0 ? Buffer.of(0) : data;
      const declared = matching(names.idls.get(program)?.instructions, tag);
      const name = declared?.name ?? runs[at]?.name ?? nameByData(instruction);
      const [used = 0, steady] = [runs[at]?.consumed, steadyRuns[at]?.consumed];
      const call = { contract, name, error, units: { computeUnits: used } };
      if (error !== null) {
        this.#calls.push({ call, uses: [] });
        continue;
      }
      const id = JSON.stringify([contract, name]);
      const seen = this.#functions.get(id) ?? {
        roles: new Map(),
        succeeded: 0,
        hasBreakdown: false,
      };
      this.#functions.set(id, seen);
      seen.succeeded++;
      const explains = this.#wantsBreakdown && isAlone && !seen.hasBreakdown;
      seen.hasBreakdown ||= explains;
      const own = steady === undefined ? [UNSTEADY] : steady === used ? [] : [BUMPS];
      this.#calls.push({
        ...(explains && { explain: prepareBreakdown(execution, svm, names) }),
        uses: this.#usesOf(execution, instruction, contract, declared, seen),
        call: {
          ...call,
          notes: [...(receipt.notes ?? []).filter((note) => !note.includes("blockhash")), ...own],
          ...(isAlone && { fee: execution.fee }),
          ...(steady !== undefined && { steadyUnits: { computeUnits: steady } }),
        },
      });
    }
  }

  #steadyRuns(execution: Processed): (Invocation | undefined)[] {
    this.#twin ??= new Twin(this.#ledger.svm);
    const { error, logs } = this.#twin.run(execution);
    return error === null ? runsOf(execution.calls, logs) : [];
  }

  #usesOf(
    execution: Processed,
    instruction: Instruction,
    contract: string,
    declared: IdlInstruction | undefined,
    { roles, succeeded }: Seen,
  ): Use[] {
    const { svm } = this.#ledger;
    const given = instruction.accounts.flatMap((index) => {
      const account = execution.accounts[index];
      const change = execution.changes.find(({ key }) => key === account?.key);
      if (account === undefined) return [];
      const isShared = execution.calls.some(
        (each) => each !== instruction && each.accounts.includes(index),
      );
      const isNew = change?.before.data.length === 0 && change.after.data.length > 0;
      return [{ ...account, change, isShared, isNew, isPayer: index === 0 }];
    });
    const signers = new Set(
      given.flatMap((each) => (each.signer && !each.isNew ? each.address : [])),
    );
    const isSender = (address = ""): boolean => signers.size === 1 && signers.has(address);

    return given.flatMap(({ key, address, signer, change, isShared, isNew, isPayer }, place) => {
      const entry = declared?.accounts[place];
      const name = entry?.name ?? `account ${place}`;
      const role: Role = roles.get(name) ?? {
        ...{ contract, name, declared: entry, siblings: roles, addresses: new Set(), variable: "" },
        ...{ isSenders: true, isOpen: false, takesCopy: false, isWritten: false },
      };
      roles.set(name, role);
      role.addresses.add(address);
      if (RESERVED_ACCOUNTS.has(address)) return [];
      const held = change && !isNew ? change.before : svm.account(key);
      if (held.executable) return [];

      // A lock is the whole transaction's: the fee, or another instruction, may be what asked for it.
      const paysOnly = change && isPayer && !isChanged(withoutFee(change, execution.fee));
      const isOthers = paysOnly ? !entry?.isWritable : isShared && entry?.isWritable === false;
      const writes = change !== undefined && !isOthers;
      const [had, has] = [change?.before, change?.after].map(
        (each) => each && tokenAccountIn(each),
      );
      const pays =
        had && has && !isShared && has.amount < had.amount && isSender(had.owner.toBase58());
      role.isSenders &&= isSender(address) || Boolean(pays);
      role.isWritten ||= writes;
      // The token programs have no account of their own, and a new account that signs is anyone's key.
      role.isOpen ||=
        [...TOKEN_PROGRAMS, ASSOCIATED_TOKEN_ID].includes(instruction.program) || (signer && isNew);
      if (succeeded <= CALLS_TRIED) {
        if (!role.isOpen && !role.isSenders && takesCopy(execution, svm, key)) {
          const isCommon = held.data.length === 0 || TOKEN_PROGRAMS.includes(held.owner.toBase58());
          role.takesCopy = true;
          role.isOpen = isCommon || PublicKey.isOnCurve(key);
        }
        if (writes && !isShared && !isPayer && role.cause?.use !== "update") {
          role.cause = causeOf(execution, address, svm);
        }
      }
      if (!writes && held.data.length === 0) return [];
      role.variable = this.#kindOf(held);
      return { role, writes };
    });
  }

  #kindOf(account: Account): string {
    const { owner, data } = account;
    if (data.length === 0) return "a wallet";
    const kind =
      this.#ledger.names.typeOf(account) ??
      (tokenAccountIn(account) ? "token account" : mintIn(account) ? "mint" : "an account");
    return `${this.#project.nameOf(owner.toBase58())}: ${kind}`;
  }
}

function withoutFee({ before, after }: Change, fee: bigint): Pick<Change, "before" | "after"> {
  return { before, after: { ...after, lamports: after.lamports + fee } };
}

/** For each instruction, its program's run. A precompile logs none. */
function runsOf(
  calls: readonly Instruction[],
  logs: readonly string[],
): (Invocation | undefined)[] {
  const top = invocationsIn(logs);
  if (top === null)
    throw new Error("their logs were cut short, and with them each instruction's cost.");
  return calls.map(({ program }) => (top[0]?.program === program ? top.shift() : undefined));
}

/** Most programs without an IDL tell their instructions apart by the first byte. */
function nameByData({ program, data }: Instruction): string {
  return program === MEMO_ID || data.length === 0 ? "instruction" : `instruction ${data[0]}`;
}
