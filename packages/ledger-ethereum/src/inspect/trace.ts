/** A transaction's replay, checked against the node's own result, with the state that it touched. */
import type { Recording } from "./replay/recording.ts";
import { type Observer, type Outcome, replay } from "./replay/replay.ts";
import { ShadowBytes } from "./replay/shadow-bytes.ts";
import { StateTracer } from "./replay/state-tracer.ts";

export interface Trace extends Pick<StateTracer, "touches" | "preimages" | "delegates" | "stores"> {
  readonly recording: Recording;
  readonly outcome: Outcome;
  /** The fork under which the replay gave the node's gas. Null where none did, and it may have gone another way. */
  readonly hardfork: string | null;
}

/** Those that a project's own EVM may be set to, the newest first. */
const HARDFORKS = ["osaka", "prague", "cancun", "shanghai", "paris", "london"];

/** `calldata` says which argument each byte is of. `likely` is the fork that is tried first. */
export async function traceOf(
  recording: Recording,
  {
    calldata = new ShadowBytes(),
    likely = "osaka",
  }: { calldata?: ShadowBytes; likely?: string } = {},
): Promise<Trace> {
  const under = async (hardfork: string): Promise<Trace> => {
    const tracer = new StateTracer(calldata);
    const observers: Observer[] = [tracer];
    const outcome = await replay(recording, { hardfork, observers });
    const { touches, preimages, delegates, stores } = tracer;
    const agrees =
      outcome.gasUsed === recording.gasUsed && (outcome.halt === null) === recording.succeeded;
    if (agrees) recording.state.learnDeployments(outcome.written);
    return {
      recording,
      outcome,
      hardfork: agrees ? hardfork : null,
      touches,
      preimages,
      delegates,
      stores,
    };
  };
  const first = await under(likely);
  if (first.hardfork !== null) return first;
  for (const hardfork of HARDFORKS.filter((each) => each !== likely)) {
    const other = await under(hardfork).catch(() => first);
    if (other.hardfork !== null) return other;
  }
  return first;
}
