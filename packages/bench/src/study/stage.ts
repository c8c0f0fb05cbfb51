/** Runs the study's own code: a chain's set-up, and then a workload's set-up and builders. */
import { createHash } from "node:crypto";
import { type Harness, InputError, type SignedTransaction } from "@paradigms/shared-ledger";
import type { ChainStudy, CommonTools } from "./definition.ts";
import type { Heartbeat } from "./heartbeat.ts";
import { dealKinds, type Traffic } from "./mix.ts";
import { checkWorkloads } from "./shape.ts";

export async function setUpChain(
  part: ChainStudy<object, unknown>,
  { ledger, tools }: Harness,
  size: number,
  heartbeat: Heartbeat,
): Promise<ReturnType<typeof checkWorkloads>> {
  const common: CommonTools = {
    size,
    now: () => ledger.now(),
    async wait(seconds) {
      if (Number.isSafeInteger(seconds) && seconds >= 0) return ledger.wait(seconds);
      throw new InputError(`wait() takes a whole number of seconds from 0, not ${seconds}.`);
    },
  };
  return checkWorkloads(await heartbeat.ofStudy(() => part({ ...tools, ...common })));
}

export interface Prepared {
  /** Of a mix: the kind of each transaction. */
  readonly kinds: readonly string[] | undefined;
  readonly builds: readonly (() => Promise<unknown>)[];
  readonly sign: Harness["signTogether"];
  readonly transactions: readonly SignedTransaction[];
}

export async function prepareWorkload(
  harness: Harness,
  { build, size: ownSize, setUp, chained = false, mix }: Traffic,
  usualSize: number,
  heartbeat: Heartbeat,
): Promise<Prepared> {
  const size = ownSize ?? usualSize;
  for (const { workload } of mix?.kinds ?? []) await heartbeat.ofStudy(() => workload.setUp?.());
  await heartbeat.ofStudy(() => setUp?.());
  await harness.endSetUp?.();

  const order = mix && dealKinds(mix, size);
  const builds = Array.from({ length: size }, (_, index) => async () => {
    heartbeat.report();
    return (order?.[index]?.workload.build ?? build)(index);
  });
  // Signing calls the study's own signers and builders.
  const sign: Harness["signTogether"] = (those, options) =>
    heartbeat.ofStudy(() => harness.signTogether(those, options));
  const transactions = await sign(builds, { chained });
  return { kinds: order?.map(({ name }) => name), builds, sign, transactions };
}

export function digestOf(transactions: readonly SignedTransaction[]): string {
  const digest = createHash("sha256");
  for (const { raw } of transactions) digest.update(raw);
  return digest.digest("hex").slice(0, 16);
}
