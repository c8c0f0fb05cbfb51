/** Turns a transaction into calls: one for each redeemer, or else one for what it does without a script. */
import {
  type Analyser,
  type AnalyserOptions,
  type Breakdown,
  type Call,
  type CalledFunction,
  type Conclusions,
  type Execution,
  messageOf,
  UnitsTally,
  type Verdict,
} from "@paradigms/shared-ledger";
import { feeParts, splitUnits } from "../inspect/breakdown.ts";
import type { ScriptRun } from "../inspect/script-runs.ts";
import { PARAMETERS } from "../vm/parameters.ts";
import { costOf } from "../vm/receipt.ts";
import { notModelled } from "../vm/rules.ts";
import { type ExecutionUnits, isWithin, NEW_BUILTIN } from "../vm/scripts.ts";
import { type BlueprintContext, functionName, joinValidators } from "./blueprints.ts";
import { Contracts } from "./contracts.ts";
import { type CardanoExecution, ENDPOINT } from "./execution.ts";
import { plainCall } from "./plain-call.ts";
import {
  type Measured,
  measure,
  needsItsSigners,
  Replay,
  rejectionOf,
  type Sent,
  withoutHashes,
} from "./replay.ts";
import { stateUses } from "./state-uses.ts";

const UNNAMED =
  "A script that is in no blueprint is named by its size. Run `aiken build`, or name the blueprint with --program FILE.";
const NO_SCRIPT = { memory: 0, steps: 0 };

interface Analysed {
  readonly sent: Sent;
  readonly runner: string;
  readonly error: string | null;
  /** Text is why a script fails. */
  readonly measured: Measured | string;
  readonly rejection: string | undefined;
}

export class CardanoAnalyser implements Analyser {
  readonly #wantsBreakdown: boolean;
  readonly #replay = new Replay();
  readonly #contracts: Contracts;
  readonly #analysed: Analysed[] = [];
  readonly #explained = new Set<string>();

  constructor({ context, breakdown }: AnalyserOptions) {
    this.#wantsBreakdown = breakdown;
    this.#contracts = new Contracts(joinValidators(context as BlueprintContext[]));
  }

  /** Calls are named at the end, since a script is paid to before any transaction shows its code. */
  async analyse(given: Execution): Promise<Call[]> {
    const execution = given as CardanoExecution;
    const { runner, result } = execution;
    const sent = this.#replay.load(execution);
    const error = result.error && withoutHashes(result.error);
    const measured = error === null ? measure(sent) : error;
    const isJudged = runner !== ENDPOINT && typeof measured !== "string";
    const rejection = isJudged ? rejectionOf(sent, measured.used) : undefined;
    this.#contracts.see(sent, error === null);
    this.#analysed.push({ sent, runner, error, measured, rejection });
    return [];
  }

  async conclude(): Promise<Conclusions> {
    const calls: Call[] = [];
    /** The functions of which each sentence is true. */
    const findings = new Map<string, Set<string>>();
    for (const each of this.#analysed) {
      const { runner, error, measured, rejection } = each;
      const own = this.#callsOf(each);
      calls.push(...own);
      const fails = error === null && typeof measured === "string" && measured !== NEW_BUILTIN;
      const cause = fails ? measured : rejection;
      if (cause === undefined) continue;
      const sentence = `${runner} accepted, and mainnet's rules reject (${cause})`;
      const names = own.map(({ contract, name }) => `${contract}.${name}`);
      findings.set(sentence, new Set([...(findings.get(sentence) ?? []), ...names]));
    }
    return {
      calls,
      findings: [...findings]
        .map(
          ([sentence, names]) => `Transactions that ${sentence}: ${[...names].sort().join(", ")}.`,
        )
        .sort(),
      notes: this.#contracts.hasUnnamed ? [UNNAMED] : [],
    };
  }

  #callsOf({ sent, error, measured }: Analysed): Call[] {
    const contracts = this.#contracts;
    const titles = sent.runs.map(({ hash, redeemer }) => ({
      contract: contracts.name(hash),
      name: functionName(contracts.validator(hash), redeemer),
    }));
    if (titles.length === 0) titles.push(plainCall(contracts, sent));
    const unmeasured = (reason?: string): Call[] =>
      titles.map((title) => ({ ...title, error, units: {}, state: [], unmeasured: reason }));
    if (error !== null) return unmeasured();
    if (typeof measured === "string") return unmeasured(`its scripts do not run: ${measured}`);
    try {
      return this.#measuredCalls(sent, titles, measured);
    } catch (fault) {
      return unmeasured(`the analysis failed: ${withoutHashes(messageOf(fault))}`);
    }
  }

  #measuredCalls(sent: Sent, titles: readonly CalledFunction[], measured: Measured): Call[] {
    const contracts = this.#contracts;
    const { tx, runs, state } = sent;
    const common = {
      error: null,
      fee: tx.fee,
      state: stateUses(contracts, sent),
      notes: notModelled(tx, () => true),
    };
    const isNew = titles.some((title) => !this.#explained.has(JSON.stringify(title)));
    for (const title of titles) this.#explained.add(JSON.stringify(title));
    const breakdowns = this.#wantsBreakdown && isNew ? breakdownsOf(sent, measured.protocol) : [];
    const shape = [runs.length, state.entries(tx.referenceInputs).length];
    return titles.map((title, at): Call => {
      const [run, units = NO_SCRIPT] = [runs[at], measured.used[at]];
      const call = { ...title, ...common, units, breakdown: breakdowns[at] };
      if (run === undefined) return call;
      const { memory, steps } = run.redeemer;
      return {
        ...call,
        ...(!isWithin(run.redeemer, units) && { declaredUnits: { memory, steps } }),
        shareOfLimit: shareOf(units),
        build: [contracts.validator(run.hash)?.hash ?? title.contract, ...shape].join(),
        verdict: this.#verdictOn(run, sent),
      };
    });
  }

  /** A script with an instance for each user is judged by its outputs alone. */
  #verdictOn({ hash, redeemer }: ScriptRun, sent: Sent): Verdict | undefined {
    const contracts = this.#contracts;
    const { ledger, tx, content, environment } = sent;
    if (contracts.hasSiblings(ledger, hash)) return undefined;
    if (redeemer.purpose === "mint" && contracts.mintedOnce(ledger, hash) === tx.id) {
      return { contention: "single-caller", reason: "works only once" };
    }
    const data = [
      ...environment.outputs.map(({ utxo }) => utxo.datum),
      ...tx.datums.values(),
      ...tx.redeemers.map((each) => each.data),
    ].join();
    const isAdmin = (key: string): boolean => contracts.holds(hash, key) && !data.includes(key);
    const { signers } = content;
    const isClosed = signers.length > 0 && signers.every(isAdmin) && needsItsSigners(sent);
    return isClosed ? { contention: "single-caller", reason: "admin only" } : undefined;
  }
}

function shareOf({ memory, steps }: ExecutionUnits): number {
  return Math.max(memory / Number(PARAMETERS.maxTxExMem), steps / Number(PARAMETERS.maxTxExSteps));
}

/** By redeemer. A transaction without one has only its fee. */
function breakdownsOf({ raw, tx, state, environment }: Sent, protocol: number): Breakdown[] {
  const tallies = Array.from({ length: Math.max(1, tx.redeemers.length) }, () => new UnitsTally());
  splitUnits(raw, tx, { ...environment, protocol }, (at, name, units) =>
    tallies[at]?.add(name, [], units),
  );
  const fee = feeParts(tx, { ...costOf(state, tx), fee: tx.fee, bytes: raw.length / 2 });
  return tallies.map((tally) => tally.breakdown(fee));
}
