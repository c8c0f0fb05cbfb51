/** The half of the client that sends nothing: it reads games and builds transactions. */

import { BUDGET_UNITS } from "@paradigms/ledger-solana/network.ts";
import {
  type Game,
  hasLine,
  isFull,
  markToMove,
  type PlayingGame,
  place,
  playerToMove,
} from "@paradigms/shared-game";
import {
  type AccountInfo,
  type Commitment,
  ComputeBudgetProgram,
  type DataSlice,
  type GetProgramAccountsConfig,
  type GetProgramAccountsResponse,
  Message,
  PublicKey,
  TransactionInstruction,
  VersionedTransaction,
} from "@solana/web3.js";
import {
  cancelInstruction,
  createInstruction,
  findGameAddress,
  INSTRUCTIONS,
  joinInstruction,
  moveInstruction,
  type Target,
  timeoutInstruction,
} from "./instructions.ts";
import { decodeGame, GAME_SIZE } from "./layout.ts";

/** Stated in every request: a connection's default, `finalized`, would not show the last move yet. */
export const COMMITMENT = "confirmed";

export interface AccountReader {
  getAccountInfo(
    address: PublicKey,
    commitment: Commitment,
    dataSlice?: DataSlice,
  ): Promise<AccountInfo<Buffer> | null>;
  getProgramAccounts(
    programId: PublicKey,
    config: GetProgramAccountsConfig,
  ): Promise<GetProgramAccountsResponse>;
}

export interface NewGame {
  /** In lamports. */
  readonly stake: bigint;
  /** Seconds for each move. */
  readonly timeLimit: number;
  /** The only player who may join. Without one, anyone but the host may. */
  readonly opponent?: PublicKey;
  /** Where the search for the game's nonce starts. Random by default. */
  readonly nonce?: bigint;
}

/** An action before it has a blockhash. Spread it to change the payer or add instructions. */
export interface Draft {
  /** The game that it acts on or would create. */
  readonly game: PublicKey;
  readonly payer: PublicKey;
  readonly instructions: readonly TransactionInstruction[];
  /** The compute units to ask for on behalf of `instructions`. */
  readonly computeUnits: number;
}

/**
 * The priority fee is charged on the units asked for, so each is only about one and a half times
 * the dearest path. That of `create` is a pre-funded address, or else a stranger could make it run out.
 */
const COMPUTE_UNITS = {
  create: 8_000,
  cancel: 400,
  join: 2_200,
  move: 550,
  lastMove: 850,
  timeout: 700,
} as const;

export class Drafter {
  readonly programId: PublicKey;
  readonly #accounts: AccountReader;
  readonly #mayLag: boolean;

  /** `mayLag` is for a reader that can be behind the chain, as a cluster's nodes are. */
  constructor(accounts: AccountReader, programId: PublicKey, { mayLag = false } = {}) {
    this.#mayLag = mayLag;
    this.programId = programId;
    this.#accounts = accounts;
  }

  /** Null where it was never created or is over. Players are addresses in base58. */
  async game(address: PublicKey): Promise<Game | null> {
    const account = await this.#accounts.getAccountInfo(address, COMMITMENT);
    return account?.owner.equals(this.programId) ? decodeGame(account.data) : null;
  }

  /** Every live game, by its address in base58. */
  async games(): Promise<Map<string, Game>> {
    const config: GetProgramAccountsConfig = {
      commitment: COMMITMENT,
      filters: [{ dataSize: GAME_SIZE }],
    };
    const accounts = await this.#accounts.getProgramAccounts(this.programId, config);
    const games = new Map<string, Game>();
    for (const { pubkey, account } of accounts) {
      const game = decodeGame(account.data);
      if (game !== null) games.set(pubkey.toBase58(), game);
    }
    return games;
  }

  draftCreate(host: PublicKey, newGame: NewGame): Draft {
    const {
      stake,
      timeLimit,
      opponent = PublicKey.default,
      nonce: first = randomNonce(),
    } = newGame;
    // The program pays for each bump that it tries, from 255 down. Every other nonce needs only
    // the first, so taking one of those makes the cost of `create` a constant.
    for (let nonce = first; ; nonce = BigInt.asUintN(64, nonce + 1n)) {
      const fields = { nonce, stake, timeLimit, opponent };
      const [game, bump] = findGameAddress(this.programId, host, fields);
      if (bump !== 255) continue;
      return this.#draft(host, game, "create", (target) => createInstruction(target, fields));
    }
  }

  draftCancel(host: PublicKey, game: PublicKey): Draft {
    return this.#draft(host, game, "cancel", cancelInstruction);
  }

  /** `stake` is what the guest agrees to pay. The address fixes the other terms. */
  draftJoin(guest: PublicKey, game: PublicKey, stake: bigint): Draft {
    return this.#draft(guest, game, "join", (target) => joinInstruction(target, stake));
  }

  /** `create` and `join` in one transaction, which both sign. The host pays the fee. */
  draftJointFunding(host: PublicKey, newGame: NewGame & { readonly opponent: PublicKey }): Draft {
    const create = this.draftCreate(host, newGame);
    const join = this.draftJoin(newGame.opponent, create.game, newGame.stake);
    return together(create, join);
  }

  /** Reads the board, because a transaction must name in advance the wallets that it will pay. */
  async draftMove(player: PublicKey, game: PublicKey, row: number, col: number): Promise<Draft> {
    const state = await this.game(game);
    const ends = state?.phase === "playing" && this.#mayEnd(state, player, row * 3 + col);
    const payees = ends ? [new PublicKey(state.host), new PublicKey(state.guest)] : [];
    return this.#draft(player, game, payees.length > 0 ? "lastMove" : "move", (target) =>
      moveInstruction(target, { row, col }, payees),
    );
  }

  async draftTimeout(player: PublicKey, game: PublicKey): Promise<Draft> {
    const host = new PublicKey((await this.game(game))?.host ?? player);
    return this.#draft(player, game, "timeout", (target) => timeoutInstruction(target, host));
  }

  /**
   * The same action, with its fee paid by another account, which must sign too. The player of a
   * move that pays nobody is then a read-only signer, so their moves in other games do not conflict
   * with it. Every other action changes the player's balance, and still locks it for writing.
   */
  paidBy(draft: Draft, feePayer: PublicKey): Draft {
    const instructions = draft.instructions.map((instruction) => {
      const { programId, keys, data } = instruction;
      if (!programId.equals(this.programId) || INSTRUCTIONS[data[0] ?? -1] !== "move") {
        return instruction;
      }
      // A move that ends the game names the player again, as a writable payee.
      const demoted = keys.map((key) => (key.isSigner ? { ...key, isWritable: false } : key));
      return new TransactionInstruction({ programId, keys: demoted, data });
    });
    return { ...draft, payer: feePayer, instructions };
  }

  /** Whether marking the cell would end the game. Whether it is legal is not asked. */
  #mayEnd(game: PlayingGame, player: PublicKey, cell: number): boolean {
    // A board on which it is not the player's turn may only lack the opponent's last move.
    if (this.#mayLag && playerToMove(game) !== player.toBase58()) return true;
    const board = place(game.board, cell);
    return hasLine(board, markToMove(game.board)) || isFull(board);
  }

  #draft(
    player: PublicKey,
    game: PublicKey,
    action: keyof typeof COMPUTE_UNITS,
    build: (target: Target) => TransactionInstruction,
  ): Draft {
    const instructions = [build({ programId: this.programId, player, game })];
    return { game, payer: player, instructions, computeUnits: COMPUTE_UNITS[action] };
  }
}

/** Two drafts as one transaction, in which both happen or neither. */
export function together(
  first: Draft,
  second: Pick<Draft, "instructions" | "computeUnits">,
): Draft {
  const instructions = [...first.instructions, ...second.instructions];
  return { ...first, instructions, computeUnits: first.computeUnits + second.computeUnits };
}

/** The price is stated even when it is 0, so that size and units are the same at any price. */
export function compileDraft(
  { payer, instructions, computeUnits }: Omit<Draft, "game">,
  recentBlockhash: string,
  priorityFee: bigint,
): VersionedTransaction {
  const budget = [
    ComputeBudgetProgram.setComputeUnitLimit({ units: BUDGET_UNITS + computeUnits }),
    ComputeBudgetProgram.setComputeUnitPrice({ microLamports: priorityFee }),
  ];
  return new VersionedTransaction(
    Message.compile({
      payerKey: payer,
      instructions: [...budget, ...instructions],
      recentBlockhash,
    }),
  );
}

function randomNonce(): bigint {
  return Buffer.from(crypto.getRandomValues(new Uint8Array(8))).readBigUInt64LE();
}
