/** Runs a transaction's Plutus scripts on Aiken's evaluator, which has protocol 11 where Scalus has 10. */
import { createCostModels, type SlotConfig, withCMLScope } from "@lucid-evolution/lucid";
import * as uplc from "@lucid-evolution/uplc/dist/speed/node/uplc_tx.js";
import { numberIn, parseCbor } from "../blocks/cbor.ts";
import { type DecodedTransaction, PURPOSES } from "../decoded-transaction.ts";
import { PARAMETERS } from "./parameters.ts";
import { type Entry, referenceBytes } from "./utxo-set.ts";

export type CostModels = typeof PARAMETERS.costModels;
export type ExecutionUnits = Readonly<Record<"memory" | "steps", number>>;

export interface ScriptEnvironment {
  /** The transaction's inputs and reference inputs. */
  readonly outputs: readonly Entry[];
  readonly slots: SlotConfig;
  readonly costModels?: CostModels | undefined;
  readonly protocol?: number | undefined;
}

/** A script that needs more than a transaction may use is still measured. */
const SPARE = 4n;
/** What the evaluator charges for a builtin that its cost model does not price. */
const UNPRICED = /over budget\s+Mem -9\d{18}/;
export const NEW_BUILTIN =
  "a script uses a builtin that protocol 11 added, and this ledger's cost model has no price for it";

const encoded = new WeakMap<CostModels, Uint8Array>();

/** The units that each redeemer's script uses, in the order of `tx.redeemers`. Throws where one fails. */
export function runScripts(
  raw: string,
  { redeemers }: Pick<DecodedTransaction, "redeemers">,
  environment: ScriptEnvironment,
): ExecutionUnits[] {
  if (redeemers.length === 0) return [];
  const { outputs, slots, costModels = PARAMETERS.costModels } = environment;
  const prices =
    encoded.get(costModels) ??
    withCMLScope((own) => own(createCostModels(costModels)).to_cbor_bytes());
  encoded.set(costModels, prices);
  const parts = outputs.map(
    (entry) => [Buffer.from(entry.cbor, "hex"), referenceBytes(entry)] as const,
  );
  let answers: Uint8Array[];
  try {
    answers = uplc.eval_phase_two_raw(
      Buffer.from(raw, "hex"),
      parts.map(([bytes, at]) => bytes.subarray(0, at)),
      parts.map(([bytes, at]) => bytes.subarray(at)),
      prices,
      SPARE * PARAMETERS.maxTxExSteps,
      SPARE * PARAMETERS.maxTxExMem,
      BigInt(slots.zeroTime),
      BigInt(slots.zeroSlot),
      slots.slotLength,
      environment.protocol ?? PARAMETERS.protocolMajorVersion,
    );
  } catch (fault) {
    // A script's failure is thrown as text. Anything else is a panic, which leaves the WebAssembly unusable.
    if (typeof fault !== "string") uplc.__wbg_reset_state();
    throw new Error(explained(fault));
  }
  const used = new Map(
    answers.map((bytes) => {
      const [tag, index, , units] = parseCbor(bytes).items;
      const [memory, steps] = units?.items.map(numberIn) ?? [];
      const key = `${PURPOSES[Number(numberIn(tag))]} ${numberIn(index)}`;
      return [key, { memory: Number(memory), steps: Number(steps) }];
    }),
  );
  return redeemers.map(({ purpose, index }) => {
    const own = used.get(`${purpose} ${index}`);
    if (own === undefined) throw new Error(`The evaluator left out ${purpose} ${index}.`);
    return own;
  });
}

/** The evaluator's words, or the real cause where they would blame the script. */
export function explained(fault: unknown): string {
  const text = fault instanceof Error ? fault.message : String(fault);
  return UNPRICED.test(text) ? NEW_BUILTIN : text;
}

export function isWithin(used: ExecutionUnits, budget: ExecutionUnits | undefined): boolean {
  return budget !== undefined && used.memory <= budget.memory && used.steps <= budget.steps;
}
