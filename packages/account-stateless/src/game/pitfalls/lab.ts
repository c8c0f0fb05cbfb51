/** A local chain on which a story is played, by signed transactions alone. */

import { SOL, TRANSFER_UNITS } from "@paradigms/ledger-solana/network.ts";
import { type PitfallRun, type PitfallStep, type Player, rowAndCol } from "@paradigms/shared-game";
import { coins } from "@paradigms/shared-ledger";
import {
  type AccountMeta,
  type PublicKey,
  SystemProgram,
  TransactionInstruction,
} from "@solana/web3.js";
import type { Draft, Drafter } from "../client/drafter.ts";
import { SolanaChain } from "../solana-chain.ts";

export const TERMS = { stake: coins(5, SOL), timeLimit: 600, nonce: 0n };

export class Lab {
  readonly chain: SolanaChain;
  readonly client: Drafter;
  readonly victim: PublicKey;
  readonly attacker: PublicKey;
  readonly #steps: PitfallStep[] = [];
  /** What each party would have if nothing but fees had left their wallet. */
  readonly #baselines = new Map<Player, bigint>();

  private constructor(chain: SolanaChain) {
    this.chain = chain;
    this.client = chain.client;
    this.victim = chain.wallets.keyOf("victim");
    this.attacker = chain.wallets.keyOf("attacker");
  }

  static async start(program: string | undefined): Promise<Lab> {
    const lab = new Lab(new SolanaChain({ program }));
    for (const party of ["victim", "attacker"]) {
      await lab.chain.addPlayers([party]);
      lab.#baselines.set(party, await lab.chain.balance(party));
    }
    return lab;
  }

  async step(description: string, draft: Draft): Promise<void> {
    this.#steps.push({ description, error: await this.#send(draft) });
  }

  /** Starts a game in one step, and returns its address. */
  async startGame(host: PublicKey, guest: PublicKey): Promise<PublicKey> {
    const draft = this.client.draftJointFunding(host, { ...TERMS, opponent: guest });
    const who = host.equals(this.victim) ? "victim" : "attacker";
    await this.step(`Both stake 5 SOL, with the ${who} as host`, draft);
    return draft.game;
  }

  /** Has the players mark the cells in turn, as one step, up to the first refusal. */
  async play(
    description: string,
    game: PublicKey,
    [first, second]: readonly [PublicKey, PublicKey],
    cells: readonly number[],
  ): Promise<void> {
    let error: string | null = null;
    for (const [index, cell] of cells.entries()) {
      error ??= await this.#send(await this.move(index % 2 === 0 ? first : second, game, cell));
    }
    this.#steps.push({ description, error });
  }

  move(player: PublicKey, game: PublicKey, cell: number): Promise<Draft> {
    const { row, col } = rowAndCol(cell);
    return this.client.draftMove(player, game, row, col);
  }

  /** The attacker sends lamports straight to a game's address. */
  gift(game: PublicKey, lamports: bigint): Draft {
    const transfer = SystemProgram.transfer({
      fromPubkey: this.attacker,
      toPubkey: game,
      lamports,
    });
    return { game, payer: this.attacker, instructions: [transfer], computeUnits: TRANSFER_UNITS };
  }

  /** `harm`, if the victim has ended with less than they began with. */
  async ifVictimLost(harm: string): Promise<string | null> {
    return (await this.#change("victim")) < 0n ? harm : null;
  }

  async report(harm: string | null): Promise<PitfallRun> {
    const money = [];
    for (const who of this.#baselines.keys()) money.push({ who, change: await this.#change(who) });
    return { steps: this.#steps, money, harm };
  }

  async #send(draft: Draft): Promise<string | null> {
    const { error, payer, fee } = await this.chain.send(draft);
    this.#baselines.set(payer, (this.#baselines.get(payer) ?? 0n) - fee);
    return error;
  }

  async #change(who: Player): Promise<bigint> {
    return (await this.chain.balance(who)) - (this.#baselines.get(who) ?? 0n);
  }
}

/** The draft with one account of its instruction changed, or added at the end. */
export function withAccount(draft: Draft, index: number, change: Partial<AccountMeta>): Draft {
  const instructions = draft.instructions.map((instruction) => {
    const keys = [...instruction.keys];
    const added = { pubkey: draft.payer, isSigner: false, isWritable: false };
    keys[index] = { ...(keys[index] ?? added), ...change };
    return new TransactionInstruction({ ...instruction, keys });
  });
  return { ...draft, instructions };
}
