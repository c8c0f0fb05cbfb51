import type { Harness } from "../src/index.ts";

/** A chain as a study meets it, with a way to send what a workload would return. */
export async function open(load: Promise<{ openHarness(tell: () => void): Promise<Harness> }>) {
  const harness = await (await load).openHarness(() => {});
  const { ledger, tools } = harness;
  async function submit(built) {
    const [signed] = await harness.signTogether([async () => built], { chained: false });
    return ledger.submit(signed);
  }
  return { ...tools, ledger, submit };
}
