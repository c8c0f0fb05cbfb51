/** Turns a recorded transaction into a call of a named function, by replaying it. */
import {
  type Call,
  defaultProfile,
  type RecorderOptions,
  type StateUse,
} from "@paradigms/shared-ledger";
import { isSlot, parseStateKey } from "../blocks/access.ts";
import type { Builds } from "../builds/builds.ts";
import { compareForks } from "../inspect/forks.ts";
import { Inspector } from "../inspect/inspector.ts";
import { MissingState, type Recording } from "../inspect/replay/recording.ts";
import { type Observer, replay } from "../inspect/replay/replay.ts";
import { type Trace, traceOf } from "../inspect/trace.ts";
import { gasPrice, network } from "../network.ts";
import { failureOf } from "../vm/refusals.ts";
import { gasSavedByChance, originsOf } from "./calldata.ts";
import { Contracts } from "./contracts.ts";
import { StateUses } from "./state-uses.ts";

/** A transaction, with what a first replay or the runner's own trace showed of it. */
export interface Sighting {
  readonly recording: Recording;
  /** The account that was called, and those that it forwarded the call to. */
  readonly delegates: readonly string[];
  /** Its revert data, or the code that it deployed. */
  readonly output: string;
  readonly halt: string | null;
}

/** How many calls of one function get the experiments and breakdowns, which take the most time. */
const MOST_EXPERIMENTS = 3;
const MOST_BREAKDOWNS = 16;
const NOT_REPLAYED: StateUse = {
  name: "state that could not be traced",
  variable: "",
  when: "unknown",
  writes: true,
};

/** Reads all the state that the transaction needs, so that the node can move on. */
export async function sight(recording: Recording): Promise<Sighting> {
  const delegates: string[] = [];
  const { to, input } = recording.transaction;
  const selector = Buffer.from(input.slice(2, 10), "hex");
  const observer: Observer = {
    enter(message) {
      const isForwarded =
        message.delegatecall &&
        message.to?.toString() === to?.toLowerCase() &&
        selector.equals(message.data.subarray(0, 4));
      if (message.to && (message.depth === 0 || isForwarded))
        delegates.push(message.codeAddress.toString());
    },
  };
  const { output, halt } = await replay(recording, { hardfork: "osaka", observers: [observer] });
  recording.state.detach();
  return { recording, delegates, output, halt };
}

export class Analyst {
  readonly #builds: Builds;
  readonly #options: Pick<RecorderOptions, "breakdown" | "hardfork">;
  readonly #inspector: Inspector;
  readonly #counts = new Map<string, number>();
  #contracts: Contracts | undefined;
  #hardfork = "osaka";

  constructor(builds: Builds, options: Pick<RecorderOptions, "breakdown" | "hardfork">) {
    this.#builds = builds;
    this.#options = options;
    this.#inspector = new Inspector(
      builds,
      (address) => this.#contracts?.nameOf(address) ?? address,
    );
  }

  /** Null for a plain payment. Await each before the next. */
  async callOf({ recording, delegates, output, halt }: Sighting): Promise<Call | null> {
    const { transaction, succeeded, gasUsed } = recording;
    const contracts = new Contracts(this.#builds, recording);
    this.#contracts = contracts;
    const isDeployment = transaction.to === null;
    if (isDeployment ? !succeeded : contracts.codeAt(delegates[0] ?? "") === "0x") return null;
    const { contract, name, fragment } = isDeployment
      ? {
          contract: halt === null ? contracts.nameOfCode(output) : "a contract",
          name: "constructor",
          fragment: undefined,
        }
      : contracts.calledFunction(delegates);
    const named = {
      contract,
      name,
      ...(isDeployment && { isDeployment }),
      units: { gas: gasUsed },
      state: [],
    };
    if (!succeeded)
      return {
        ...named,
        error: failureOf({ output, error: halt ?? "" }, this.#builds.abis()).error,
      };

    const calldata = originsOf(isDeployment ? "0x" : transaction.input, fragment?.inputs);
    const trace = await orNull(traceOf(recording, { calldata, likely: this.#hardfork }));
    const forks = trace?.hardfork ? await orNull(compareForks(recording, null)) : null;
    const isAmsterdam = this.#options.hardfork === "amsterdam";
    const gas = (isAmsterdam && forks?.amsterdam.units.gas) || gasUsed;
    const priced = {
      ...named,
      error: (isAmsterdam && forks?.amsterdam.error) || null,
      units: { gas },
      steadyUnits: { gas: gas + gasSavedByChance(transaction.input) },
      fee: BigInt(gas) * gasPrice(defaultProfile(network)),
    };
    if (!trace?.hardfork) {
      const notes = [
        "A replay did not give the runner's own gas, as with a mocked call or a forked network, so neither its state nor its gas under another fork is known.",
      ];
      return { ...priced, notes, state: [{ ...NOT_REPLAYED, variable: `${contract}.${name}` }] };
    }
    this.#hardfork = trace.hardfork;
    const id = `${contract} ${name}`;
    const isDetailed =
      this.#options.breakdown &&
      !isDeployment &&
      this.#count(`${id} ${gas}`) === 1 &&
      this.#count(id) <= MOST_BREAKDOWNS;
    const breakdown =
      isDetailed &&
      (await orNull(
        this.#inspector.breakdown(
          atUsualPrices(recording),
          isAmsterdam ? "amsterdam" : trace.hardfork,
        ),
      ));
    return {
      ...priced,
      ...(forks && {
        forks: { osaka: { units: { gas: gasUsed }, error: null }, amsterdam: forks.amsterdam },
      }),
      ...(breakdown && { breakdown }),
      notes: [
        forks?.warning ?? [],
        forks ? [] : "Under Amsterdam it goes another way, for which the state was not recorded.",
      ].flat(),
      state: isDeployment ? [] : await this.#stateOf(id, trace, contracts),
    };
  }

  async #stateOf(id: string, trace: Trace, contracts: Contracts): Promise<StateUse[]> {
    const state: StateUse[] = [];
    for (const { key, ...use } of await new StateUses(
      trace,
      this.#inspector.slots,
      contracts,
    ).all()) {
      // A call that leaves the value as it was shows nothing of how it is used.
      const before = trace.recording.state.known(key);
      const isChanged =
        parseStateKey(key).part === "nonce" ||
        BigInt(trace.outcome.written.get(key) ?? before ?? 0) !== BigInt(before ?? 0);
      const isTried =
        use.writes && isChanged && this.#count(`${id} ${use.name}`) <= MOST_EXPERIMENTS;
      const { remedy, ...cause } = isTried
        ? await this.#inspector.cause(trace, key)
        : { remedy: undefined };
      const source = use.writes && isSlot(key) ? this.#inspector.sourceOf(trace, key) : undefined;
      state.push({
        ...use,
        ...(source && { source }),
        ...cause,
        ...(remedy && use.when === "always" && { remedy }),
      });
    }
    return state;
  }

  #count(what: string): number {
    const count = (this.#counts.get(what) ?? 0) + 1;
    this.#counts.set(what, count);
    return count;
  }
}

/** A test network's gas price means nothing. */
function atUsualPrices(recording: Recording): Recording {
  const price = gasPrice(defaultProfile(network));
  return {
    ...recording,
    gasPrice: price,
    block: { ...recording.block, baseFeePerGas: String(price) },
  };
}

/** Null where the replay asked for state that the runner never read. */
function orNull<Result>(work: Promise<Result>): Promise<Result | null> {
  return work.catch((fault) => {
    if (fault instanceof MissingState) return null;
    throw fault;
  });
}
