import { traceCalls, traceDiff } from "@paradigms/ledger-ethereum/inspect/traces.ts";
import type { RpcReceipt } from "@paradigms/ledger-ethereum/vm/evm-node.ts";
import { decodeSigned } from "@paradigms/ledger-ethereum/vm/impersonation.ts";
import { type Anatomy, nameWinner, type Observe, type Receipt } from "@paradigms/shared-game";
import { effectSections, requestSections } from "./anatomy.ts";
import type { GameDeployment } from "./deployed.ts";

/** Sends a signed transaction, and adds to the ledger's receipt what it meant for the game. */
export async function submit(
  deployed: GameDeployment,
  raw: string,
  observe: Observe = {},
): Promise<Receipt> {
  const { ledger, client, players } = deployed;
  const { receipt, mined } = await ledger.execute(raw, observe);
  const result = mined && client.resultIn(mined.logs);
  return {
    ...receipt,
    // A scenario expects an error by a bare name.
    error: receipt.error?.replace(/^(Panic|Reverted) .*/, "$1") ?? null,
    result: result && nameWinner(result, (address) => players.name(address)),
    ...(observe.anatomy && { anatomy: await anatomyOf(deployed, raw, mined) }),
  };
}

async function anatomyOf(
  deployed: GameDeployment,
  raw: string,
  mined: RpcReceipt | null,
): Promise<Anatomy> {
  const signed = decodeSigned(raw);
  const id = signed?.transaction.hash ?? "";
  const sections = signed ? requestSections(deployed, signed.transaction, signed.from) : [];
  if (mined === null) return { id, sections };
  const [diff, calls] = [await traceDiff(deployed.node, id), await traceCalls(deployed.node, id)];
  return {
    id,
    sections: [...sections, ...effectSections(deployed, { diff, calls, logs: mined.logs })],
  };
}
