/** Each request, as the client drafts it. */

import { TRANSFER_UNITS } from "@paradigms/ledger-solana/network.ts";
import type { Wallets } from "@paradigms/ledger-solana/vm/wallets.ts";
import type { Request } from "@paradigms/shared-game";
import { PublicKey, SystemProgram } from "@solana/web3.js";
import type { Draft, Drafter } from "./client/drafter.ts";
import { counted } from "./counter.ts";

const NEVER_CREATED = new PublicKey("NoGame1111111111111111111111111111111111111");

export async function draftRequest(
  request: Request,
  client: Drafter,
  wallets: Wallets,
  nonce: bigint,
): Promise<Omit<Draft, "game"> & { readonly game?: PublicKey }> {
  const by = wallets.keyOf(request.by);
  if (request.do === "pay") {
    const toPubkey = wallets.keyOf(request.to);
    const transfer = SystemProgram.transfer({ fromPubkey: by, toPubkey, lamports: request.amount });
    return { payer: by, instructions: [transfer], computeUnits: TRANSFER_UNITS };
  }
  if (request.do === "fundJointly") {
    const opponent = wallets.keyOf(request.opponent);
    return client.draftJointFunding(by, { ...request, opponent, nonce });
  }
  if (request.do === "create") {
    const opponent = request.opponent === undefined ? undefined : wallets.keyOf(request.opponent);
    return client.draftCreate(by, { ...request, opponent, nonce });
  }

  const game = request.game === null ? NEVER_CREATED : new PublicKey(request.game);
  switch (request.do) {
    case "cancel":
      return client.draftCancel(by, game);
    case "join":
      return client.draftJoin(by, game, request.stake ?? (await client.game(game))?.stake ?? 0n);
    case "move": {
      const own = await client.draftMove(by, game, request.row, request.col);
      const { feePayer } = request;
      const move = feePayer === undefined ? own : client.paidBy(own, wallets.keyOf(feePayer));
      return request.counted ? counted(move) : move;
    }
    case "timeout":
      return client.draftTimeout(by, game);
  }
}
