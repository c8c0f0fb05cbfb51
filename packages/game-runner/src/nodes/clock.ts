import { pause, type Seconds } from "@paradigms/shared-ledger";
import type { Session } from "./session.ts";

/** Moves a development node's clock to `time`, and on any other node waits for it. */
export async function reach({ ledger, access }: Session, time: Seconds): Promise<void> {
  const left = async (): Promise<Seconds> => time - (await ledger.now());
  const seconds = await left();
  if (seconds <= 0) return;
  if (!(await ledger.advance(seconds))) {
    access.say(`This node's clock cannot be moved, so this really waits ${seconds} s.`);
  }
  for (let rest = await left(); rest > 0; rest = await left()) {
    await pause(Math.max(ledger.pollMs, 500 * Math.min(rest, 10)));
  }
}
