import { rowAndCol } from "@paradigms/shared-game";
import type { PublicKey } from "@solana/web3.js";
import { beforeEach, expect } from "vitest";
import type { Draft, NewGame } from "../src/game/client/drafter.ts";
import { SolanaChain } from "../src/game/solana-chain.ts";

export const STAKE = 5_000_000_000n;
export const TERMS = { stake: STAKE, timeLimit: 600, nonce: 0n };

/** A chain that is as new for each test. A sponsor pays the fees, so balances show only the game. */
export async function fixture() {
  const chain = new SolanaChain();
  const key = (name: string) => chain.wallets.keyOf(name);
  await chain.addPlayers(["host", "guest", "stranger", "sponsor"]);
  const fresh = await chain.snapshot();
  beforeEach(() => fresh.restore());

  const { client } = chain;
  const [host, guest, stranger] = [key("host"), key("guest"), key("stranger")];
  const send = (draft: Omit<Draft, "game" | "payer">) =>
    chain.send({ ...draft, payer: key("sponsor") });
  const accept = async (draft: Omit<Draft, "game" | "payer">) => {
    const receipt = await send(draft);
    expect(receipt.error).toBeNull();
    return receipt;
  };
  const open = async (changes?: Partial<NewGame>) => {
    const draft = client.draftCreate(host, { ...TERMS, opponent: guest, ...changes });
    await accept(draft);
    return draft.game;
  };
  const start = async (stake = STAKE) => {
    const game = await open({ stake });
    await accept(client.draftJoin(guest, game, stake));
    return game;
  };
  /** Plays all the cells but the last, and drafts that one. */
  const upTo = async (game: PublicKey, cells: readonly number[]): Promise<Draft> => {
    const earlier = cells.slice(0, -1);
    if (earlier.length > 0) await accept(await upTo(game, earlier));
    const { row, col } = rowAndCol(cells.at(-1) ?? 0);
    return client.draftMove(cells.length % 2 === 1 ? host : guest, game, row, col);
  };
  return { chain, client, key, host, guest, stranger, send, accept, open, start, upTo };
}
