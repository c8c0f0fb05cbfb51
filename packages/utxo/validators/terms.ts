/** Shorthand over plu-ts, so that the game's checks read as a list. */
import {
  type PData,
  type PType,
  type PUnit,
  pif,
  pmakeUnit,
  pStr,
  ptraceError,
  type Term,
  type TermBool,
  type TermType,
  type ToPType,
  toData,
  type UtilityTermOf,
  unit,
} from "@harmoniclabs/plu-ts";
import type { RuleError } from "@paradigms/shared-game";
import type { PoolError } from "@paradigms/shared-pool";

/** A term of a type that `pstruct` has defined. */
export type Of<Struct extends { type: TermType }> = UtilityTermOf<ToPType<Struct["type"]>>;

/** Anything that is `Data` on the chain, as every struct is. */
export type Data = Term<PData>;

/** A script accepts by returning unit, and refuses by failing. */
export type Verdict = Term<PUnit>;

/** The rules' errors, and those for a transaction that is wrongly put together. */
type ScriptError =
  | RuleError
  | PoolError
  | "BadCertificate"
  | "BadOrder"
  | "BadPrice"
  | "BadPurpose"
  | "BadRoot"
  | "NoWithdrawal"
  | "Underpaid"
  | "BadAddress"
  | "BadInterval"
  | "BadOutput"
  | "BadPayout"
  | "BadResult"
  | "BadToken"
  | "NotSigned"
  | "NoPrice"
  | "NotPublisher"
  | "PriceTooHigh";

export type Check = readonly [holds: TermBool, otherwise: ScriptError];

/** Fails, and leaves the error's name in the trace. */
export function refuse(error: ScriptError): Verdict {
  return ptraceError(unit).$(pStr(error));
}

/** Refuses with the first check that does not hold, or else goes on to `rest`. */
export function check(checks: readonly Check[], rest: Verdict = pmakeUnit()): Verdict {
  return checks.reduceRight((next, [holds, error]) => when(holds, next, refuse(error)), rest);
}

/** `condition ? then : otherwise`, on the chain. Only the branch that is taken runs. */
export function when<Value extends Term<PType>>(
  condition: TermBool,
  then: Value,
  otherwise: Value,
): Value {
  // plu-ts cannot work out the type of an `if` over a type parameter.
  return pif(then.type)
    .$(condition)
    .then(then as never)
    .else(otherwise as never) as never;
}

export function asData(term: Term<PType>): Data {
  return toData(term.type)(term as never) as never;
}

/** Turns each field into `Data`, as a struct's constructor wants it. */
export function fields<Name extends string>(terms: Record<Name, Term<PType>>): Record<Name, Data> {
  const entries = Object.entries<Term<PType>>(terms);
  return Object.fromEntries(entries.map(([name, term]) => [name, asData(term)])) as never;
}
