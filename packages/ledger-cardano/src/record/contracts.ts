/** The scripts and tokens of a recording, under names that no key or clock changes. */
import type { Script, UTxO } from "@lucid-evolution/lucid";
import { addTo, type ConflictCondition, sum } from "@paradigms/shared-ledger";
import { witnessScripts } from "../decoded-transaction.ts";
import { policyOf } from "../inspect/script-runs.ts";
import { payingCoin } from "../vm/receipt.ts";
import { hashOf, scriptBytes } from "../vm/utxo-set.ts";
import { validatorOf } from "./applied-parameters.ts";
import { datumName, type Validator } from "./blueprints.ts";
import type { Sent } from "./replay.ts";

/** A token's name of this many hex digits may be a hash, and so one of many. */
const HASH_DIGITS = 56;

interface Mint {
  readonly id: string;
  readonly amount: bigint;
  /** Whether it spent an output that the policy names, which can be done only once. */
  readonly isSeeded: boolean;
  /** The policies whose tokens the sender had to show. Undefined where it may have needed more. */
  readonly shown: readonly string[] | undefined;
}

export class Contracts {
  /** Whether a Plutus script was found in no blueprint. */
  hasUnnamed = false;
  readonly #validators: readonly Validator[];
  readonly #scripts = new Map<string, Script>();
  readonly #matches = new Map<string, Validator | undefined>();
  /** By ledger and policy. */
  readonly #mints = new Map<string, Mint[]>();
  /** The scripts that ran, by ledger. */
  readonly #ran = new Map<string, Set<string>>();
  readonly #siblings = new Map<string, boolean>();
  /** Who spent an output, by ledger and `lineOf`. */
  readonly #spenders = new Map<string, Set<string>>();
  #used: Validator[] | undefined;

  constructor(validators: readonly Validator[]) {
    this.#validators = validators;
  }

  /** Learns the scripts that a transaction shows, what it mints, and who spends what. */
  see({ ledger, raw, tx, content, state, runs, environment }: Sent, isAccepted: boolean): void {
    const outputs = [...content.outputs, ...environment.outputs.map(({ utxo }) => utxo)];
    for (const script of [
      ...witnessScripts(raw),
      ...outputs.flatMap(({ scriptRef }) => scriptRef ?? []),
    ]) {
      this.#scripts.set(hashOf(script), script);
    }
    if (!isAccepted) return;
    for (const { hash } of runs) addTo(this.#ran, ledger, hash);
    const payer = payingCoin(state, tx)?.address ?? "";
    for (const input of state.resolve(tx.inputs))
      addTo(this.#spenders, `${ledger} ${lineOf(input)}`, payer);
    for (const [unit, amount] of Object.entries(content.mint).filter(([, amount]) => amount > 0n)) {
      const policy = policyOf(unit);
      const isSeeded = tx.inputs.some(({ txHash }) => this.holds(policy, txHash));
      const datums = environment.outputs.map(({ utxo }) => utxo.datum).join();
      const isRestricted =
        isSeeded ||
        !runs.some(({ hash }) => hash === policy) ||
        runs.some(({ redeemer }) => redeemer.purpose !== "mint") ||
        content.signers.some((key) => this.holds(policy, key) || datums.includes(key));
      const shown = state
        .resolve(tx.inputs)
        .flatMap(({ assets }) => Object.keys(assets).map(policyOf))
        .filter(
          (other) => other !== "lovelace" && (this.holds(policy, other) || datums.includes(other)),
        );
      const mints = this.#mints.get(`${ledger} ${policy}`) ?? [];
      mints.push({ id: tx.id, amount, isSeeded, shown: isRestricted ? undefined : shown });
      this.#mints.set(`${ledger} ${policy}`, mints);
    }
  }

  /** Whether a user minted under it with nothing that another user could not get too. */
  #isOpen(ledger: string, policy: string, path: readonly string[] = []): boolean {
    const isOpen = (other: string): boolean => this.#isOpen(ledger, other, [...path, policy]);
    const mints = path.includes(policy) ? [] : (this.#mints.get(`${ledger} ${policy}`) ?? []);
    return mints.some(({ shown }) => shown?.every(isOpen));
  }

  /** The transaction in which a one-shot policy minted. */
  mintedOnce(ledger: string, policy: string): string | undefined {
    const mints = this.#mints.get(`${ledger} ${policy}`);
    return mints?.every(({ id, isSeeded }) => isSeeded && id === mints[0]?.id)
      ? mints[0]?.id
      : undefined;
  }

  /** Whether the same validator ran with other parameters too, as where each user applies their own. */
  hasSiblings(ledger: string, hash: string): boolean {
    const isSibling = (other: string): boolean =>
      other !== hash && this.#scripts.has(hash) && this.name(other) === this.name(hash);
    const key = `${ledger} ${hash}`;
    const answer = this.#siblings.get(key) ?? [...(this.#ran.get(ledger) ?? [])].some(isSibling);
    this.#siblings.set(key, answer);
    return answer;
  }

  /** How many different senders spent this output, or one that it continues or that continues it. */
  spendersOf(ledger: string, output: UTxO): number | undefined {
    return this.#spenders.get(`${ledger} ${lineOf(output)}`)?.size;
  }

  /** Whether these bytes are in a script's code, as a constant or a parameter. */
  holds(hash: string, bytes: string): boolean {
    return this.#scripts.get(hash)?.script.includes(bytes) ?? false;
  }

  validator(hash: string): Validator | undefined {
    if (!this.#matches.has(hash)) {
      const script = this.#scripts.get(hash);
      const match =
        this.#validators.find((each) => each.hash === hash) ??
        (script && script.type !== "Native"
          ? validatorOf(script.script, this.#validators)
          : undefined);
      this.#matches.set(hash, match);
    }
    return this.#matches.get(hash);
  }

  /** One without a blueprint goes by its size, since its hash changes with its parameters. */
  name(hash: string): string {
    const validator = this.validator(hash);
    if (validator) {
      // Only a script that the tests used can take a name away.
      this.#used ??= [
        ...new Set([...this.#scripts.keys()].flatMap((each) => this.validator(each) ?? [])),
      ];
      const { name, title } = validator;
      return this.#used.some((other) => other.name === name && other.title !== title)
        ? title
        : name;
    }
    const scriptRef = this.#scripts.get(hash);
    if (scriptRef === undefined) return "a script that never ran";
    if (scriptRef.type === "Native") return "a native script";
    this.hasUnnamed = true;
    return `script of ${scriptBytes({ scriptRef })} bytes`;
  }

  /** `pool: PoolDatum` */
  stateAt(hash: string): string {
    return `${this.name(hash)}: ${datumName(this.validator(hash)) ?? "output"}`;
  }

  /**
   * Anyone can make another output at a script's address, so only a token makes one unique: a
   * token that one of `scripts` asks for, and whose policy could mint just once, and minted one.
   */
  conditionOn(ledger: string, { assets }: UTxO, scripts: readonly string[]): ConflictCondition {
    const asked = Object.keys(assets).filter((unit) => {
      const policy = policyOf(unit);
      const asks = (hash: string): boolean =>
        (hash === policy || this.holds(hash, policy)) && !this.hasSiblings(ledger, hash);
      return unit !== "lovelace" && assets[unit] === 1n && scripts.some(asks);
    });
    const isUnique = (policy: string): boolean =>
      this.mintedOnce(ledger, policy) !== undefined &&
      sum(this.#mints.get(`${ledger} ${policy}`)?.map(({ amount }) => amount) ?? []) === 1n;
    if (asked.map(policyOf).some(isUnique)) return "always";
    const hasFixedName = asked.some(
      (unit) => unit.length < 2 * HASH_DIGITS && !this.#isOpen(ledger, policyOf(unit)),
    );
    return hasFixedName ? "unknown" : "same-output";
  }
}

/** What stays the same when a script's output is spent and made again: its address and its NFTs. */
function lineOf({ address, assets }: UTxO): string {
  return [
    address,
    ...Object.keys(assets)
      .filter((unit) => assets[unit] === 1n)
      .sort(),
  ].join();
}
