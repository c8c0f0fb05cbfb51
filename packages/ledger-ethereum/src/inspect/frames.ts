/** A flat trace of instructions, nested into the calls that ran them. */
import { addressIn, operand, type Step } from "./traces.ts";

export interface Frame {
  /** The account whose code runs. */
  readonly code: string;
  /** The account whose storage and balance it has: another one, under `DELEGATECALL`. */
  readonly self: string;
  /** Each with the call that it made, where that ran any code. */
  readonly steps: { readonly step: Step; inner?: Frame }[];
}

export const CALLS: ReadonlySet<string> = new Set([
  "CALL",
  "STATICCALL",
  "DELEGATECALL",
  "CALLCODE",
]);

/** `to` is the account that the transaction calls or creates. */
export function nest(steps: readonly Step[], to: string): Frame {
  const root: Frame = { code: to, self: to, steps: [] };
  const open = [root];
  for (const [index, step] of steps.entries()) {
    const outer = open.at(-1) ?? root;
    const call = outer.steps.at(-1);
    if (step.depth > open.length && call !== undefined) {
      const code = CALLS.has(call.step.op)
        ? addressIn(operand(call.step, 1))
        : created(steps, index);
      const borrows = call.step.op === "DELEGATECALL" || call.step.op === "CALLCODE";
      call.inner = { code, self: borrows ? outer.self : code, steps: [] };
      open.push(call.inner);
    } else open.length = step.depth;
    open.at(-1)?.steps.push({ step });
  }
  return root;
}

/** A creation's address is on the creator's stack once it is over, or zero where it failed. */
function created(steps: readonly Step[], first: number): string {
  const depth = steps[first]?.depth ?? 0;
  const resumed = steps.find((step, index) => index > first && step.depth < depth);
  return addressIn(resumed === undefined ? 0n : operand(resumed, 0));
}
