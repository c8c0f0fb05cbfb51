/** A development node on which a study runs, in place of the embedded ledger. */
import {
  type Harness,
  type HarnessOptions,
  InputError,
  type NodeAddress,
  type Platform,
} from "@paradigms/shared-ledger";
import { Endpoint } from "@paradigms/shared-ledger/rpc";
import { listChoices } from "../input/wording.ts";
import { type NodeCredentials, openWallet } from "../keys/index.ts";
import { PLATFORMS } from "../platforms.ts";

export interface Backend {
  readonly address: NodeAddress;
  readonly key: readonly number[];
}

export async function findBackend(
  platforms: readonly Platform[],
  access: NodeCredentials,
  keyFile: string,
): Promise<{ backend: Backend; node: { network: string; software: string } }> {
  const studyNode = platforms.length === 1 ? await platforms[0]?.studyNode?.() : undefined;
  if (studyNode === undefined) {
    const flags = PLATFORMS.flatMap((each) =>
      each.studyNode ? `--chain ${each.networkName}` : [],
    );
    throw new InputError(`study: --rpc goes with ${listChoices(flags)} alone.`);
  }
  const ledger = await studyNode.connect(access.node);
  try {
    const { name, isPublic, isTest } = ledger.network;
    if (isPublic || !(isTest ?? new Endpoint(access.node.url).isLoopback)) {
      throw new InputError(
        `a study sends hundreds of transactions, so it needs a development node, not ${name}.`,
      );
    }
    const { key } = await openWallet(ledger, studyNode.keys, access, keyFile);
    return {
      backend: { address: access.node, key: [...key] },
      node: { network: name, software: ledger.software },
    };
  } finally {
    ledger.close();
  }
}

export async function openHarness(
  platform: Platform,
  backend: Backend | undefined,
  onActivity: () => void,
  options: HarnessOptions,
): Promise<Harness> {
  if (backend === undefined || platform.studyNode === undefined)
    return platform.harness(onActivity, options);
  return (await platform.studyNode()).harness(
    backend.address,
    Uint8Array.from(backend.key),
    onActivity,
    options,
  );
}
