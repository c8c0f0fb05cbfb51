/** The scripts and tokens of a recording, under names that no key or clock changes. */
import type { Script, UTxO } from "@lucid-evolution/lucid";
import type { ConflictCondition } from "@paradigms/shared-ledger";
import { type DecodedTransaction, decodeContent, witnessScripts } from "../decoded-transaction.ts";
import { policyOf } from "../inspect/script-runs.ts";
import type { LedgerState } from "../vm/state.ts";
import { hashOf, scriptBytes } from "../vm/utxo-set.ts";
import { isInstanceOf } from "./applied-parameters.ts";
import { datumName, type Validator } from "./blueprints.ts";

/** A token's name of this many hex digits may be a hash, and so one of many. */
const HASH_DIGITS = 56;

export class Contracts {
  /** Whether a Plutus script was found in no blueprint. */
  hasUnnamed = false;
  readonly #state: LedgerState;
  readonly #validators: readonly Validator[];
  readonly #scripts = new Map<string, Script>();
  readonly #matches = new Map<string, Validator | undefined>();
  /** Policies that have minted, by how much. Null unless each time it spent an output that it names. */
  readonly #oneShot = new Map<string, bigint | null>();

  constructor(state: LedgerState, validators: readonly Validator[]) {
    [this.#state, this.#validators] = [state, validators];
  }

  /** Learns the scripts that a transaction shows, and what it mints. */
  see(raw: string, tx: DecodedTransaction, isAccepted: boolean): void {
    const { outputs, mint } = decodeContent(raw);
    const published = outputs.flatMap(({ scriptRef }) => scriptRef ?? []);
    for (const script of [...witnessScripts(raw), ...published]) {
      this.#scripts.set(hashOf(script), script);
    }
    for (const [unit, amount] of isAccepted ? Object.entries(mint) : []) {
      if (amount < 0n) continue;
      const policy = policyOf(unit);
      const before = this.#oneShot.get(policy);
      const isSeeded = tx.inputs.some(({ txHash }) => this.holds(policy, txHash));
      if (before === undefined || isSeeded) {
        this.#oneShot.set(policy, isSeeded && before !== null ? (before ?? 0n) + amount : null);
      }
    }
  }

  /** Whether these bytes are in a script's code, as a constant or a parameter. */
  holds(hash: string, bytes: string): boolean {
    return this.#script(hash)?.script.includes(bytes) ?? false;
  }

  validator(hash: string): Validator | undefined {
    if (!this.#matches.has(hash)) {
      const script = this.#script(hash);
      const match =
        this.#validators.find((each) => each.hash === hash) ??
        (script && script.type !== "Native"
          ? this.#validators.find((each) => isInstanceOf(script.script, each))
          : undefined);
      this.#matches.set(hash, match);
    }
    return this.#matches.get(hash);
  }

  /** One without a blueprint goes by its size, since its hash changes with its parameters. */
  name(hash: string): string {
    const validator = this.validator(hash);
    if (validator) {
      const short = ({ title }: Validator): string => title.split(".").at(-1) ?? title;
      const isShared = this.#validators.some(
        (other) => other.title !== validator.title && short(other) === short(validator),
      );
      return isShared ? validator.title : short(validator);
    }
    const scriptRef = this.#script(hash);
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
  conditionOn({ assets }: UTxO, scripts: readonly string[]): ConflictCondition {
    const asked = Object.keys(assets).filter((unit) => {
      const policy = policyOf(unit);
      const isAsked = scripts.some((hash) => hash === policy || this.holds(hash, policy));
      return unit !== "lovelace" && assets[unit] === 1n && isAsked;
    });
    if (asked.some((unit) => this.#oneShot.get(policyOf(unit)) === 1n)) return "always";
    const hasFixedName = asked.some((unit) => unit.length < 2 * HASH_DIGITS);
    return hasFixedName ? "unknown" : "same-output";
  }

  #script(hash: string): Script | undefined {
    return this.#scripts.get(hash) ?? this.#state.utxos.script(hash);
  }
}
