import { Data, validatorToAddress } from "@lucid-evolution/lucid";
import { vi } from "vitest";
import { openHarness } from "../src/harness.ts";

/** (program 1.1.0 (lam context (con unit ()))) */
export const ACCEPTS = { type: "PlutusV3", script: "450101002499" };
/** (program 1.1.0 (lam context (error))) */
export const FAILS = { type: "PlutusV3", script: "450101002601" };

/** `ACCEPTS`, with a constant of so many bytes that it ignores. */
export function padded(length) {
  let chunks = "";
  for (let left = length; left > 0; left -= 255) {
    const size = Math.min(left, 255);
    chunks += size.toString(16).padStart(2, "0") + "ab".repeat(size);
  }
  const flat = `0101002324992201${chunks}0001`;
  return {
    type: "PlutusV3",
    script: `59${(flat.length / 2).toString(16).padStart(4, "0")}${flat}`,
  };
}

export async function send(builder) {
  return (await (await builder.complete()).sign.withWallet().complete()).submit();
}

export async function open(options = {}) {
  const harness = await openHarness(() => {}, options);
  const { tools, ledger } = harness;
  const sign = async (transaction) =>
    (await harness.signTogether([async () => ({ transaction })], { chained: false }))[0];
  return {
    ...tools,
    harness,
    ledger,
    sign,
    receiptOf: async (transaction, observe) => ledger.submit(await sign(transaction), observe),
    lock: (script, more = {}) =>
      tools.addOutput({
        address: validatorToAddress(tools.network, script),
        assets: { lovelace: 5_000_000n },
        datum: Data.void(),
        ...more,
      }),
  };
}

/** Lucid's Blockfrost provider sleeps for half a second after each list. */
export function skipLucidsPauses() {
  const later = setTimeout;
  vi.spyOn(globalThis, "setTimeout").mockImplementation((work, ms, ...rest) =>
    later(work, ms === 500 ? 0 : ms, ...rest),
  );
}
