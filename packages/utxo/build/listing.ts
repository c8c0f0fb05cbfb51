/** The Untyped Plutus Core of one check in the `play` script, and the prices of what it uses. */
import { costModelV3Keys } from "@harmoniclabs/cardano-costmodels-ts";
import {
  Application,
  Builtin,
  builtinTagToString,
  Case,
  Cbor,
  type CborBytes,
  Constr,
  Delay,
  Force,
  getNRequiredForces,
  Lambda,
  parseUPLC,
  showUPLC,
  type UPLCTerm,
  UPLCVar,
} from "@harmoniclabs/plu-ts";
import { PARAMETERS } from "@paradigms/ledger-cardano/vm/parameters.ts";
import scripts from "../artifacts/scripts.json" with { type: "json" };

/** Those of a cost model's parts that the check uses. */
const PRICED = /^(cek(Apply|Var|Force|Delay)Cost|lessThanInteger|unIData|ifThenElse|equalsData)-/;

/** `if now < deadline`, with what is done when it holds left out. */
export function deadlineListing(): string {
  const { body } = parseUPLC((Cbor.parse(scripts.play) as CborBytes).bytes, "flat");
  const path = pathTo(body, '"DeadlinePassed"');
  const place = path.findLastIndex((term) => term instanceof Force);
  const [choose, condition, , otherwise] = applied(path[place + 1]);
  if (!(choose instanceof UPLCVar) || condition === undefined || otherwise === undefined) {
    throw new Error("The deadline check of the play script no longer has the form of an if.");
  }
  // A `let` is a lambda that is applied at once, so each enclosing lambda's argument is its value.
  const values = path.slice(0, place).flatMap((term, at) => {
    const outer = path[at - 1];
    return term instanceof Lambda ? [outer instanceof Application ? outer.argTerm : undefined] : [];
  });
  const chosen = values.at(-1 - Number(choose.deBruijn));
  return [
    "(force",
    `  [ ${oneLine(choose)}    -- bound further out to ${chosen ? oneLine(chosen) : "?"}`,
    `    ${oneLine(condition)}`,
    "    (delay …)    -- the rest of the move",
    `    ${oneLine(otherwise)} ])`,
  ].join("\n");
}

/** As the ledger has them. */
export function priceListing(): string {
  const prices = costModelV3Keys.flatMap((key, at) =>
    PRICED.test(key) ? `${String(PARAMETERS.costModels.PlutusV3[at]).padStart(6)}  ${key}` : [],
  );
  return prices.join("\n");
}

/** A function and its arguments. */
function applied(term: UPLCTerm | undefined): UPLCTerm[] {
  if (term instanceof Application) return [...applied(term.funcTerm), term.argTerm];
  return term === undefined ? [] : [term];
}

/** The term's keyword, and the terms in it. */
function partsOf(term: UPLCTerm): [string, UPLCTerm[]] | null {
  if (term instanceof Application) return ["apply", [term.funcTerm, term.argTerm]];
  if (term instanceof Lambda) return ["lam", [term.body]];
  if (term instanceof Force) return ["force", [term.termToForce]];
  if (term instanceof Delay) return ["delay", [term.delayedTerm]];
  if (term instanceof Constr) return [`constr ${term.index}`, term.terms];
  if (term instanceof Case) return ["case", [term.constrTerm, ...term.continuations]];
  return null;
}

function oneLine(term: UPLCTerm): string {
  if (term instanceof UPLCVar) return `i${Number(term.deBruijn) + 1}`;
  if (term instanceof Builtin) {
    // plu-ts's parser takes the forces that a builtin needs for part of it.
    const forces = getNRequiredForces(term.tag);
    return `${"(force ".repeat(forces)}(builtin ${builtinTagToString(term.tag)})${")".repeat(forces)}`;
  }
  const [keyword, inner] = partsOf(term) ?? [];
  if (inner === undefined) return showUPLC(term);
  const text = (keyword === "apply" ? applied(term) : inner).map(oneLine).join(" ");
  return keyword === "apply" ? `[${text}]` : `(${keyword} ${text})`;
}

function pathTo(term: UPLCTerm, text: string): UPLCTerm[] {
  const next = partsOf(term)?.[1].find((inner) => oneLine(inner).includes(text));
  return next === undefined ? [term] : [term, ...pathTo(next, text)];
}
