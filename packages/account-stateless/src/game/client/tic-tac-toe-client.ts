import {
  afterSending,
  type Result,
  RULE_ERRORS,
  type RuleError,
  UnknownOutcome,
} from "@paradigms/shared-game";
import type { WaitOptions } from "@paradigms/shared-ledger";
import type { PublicKey, Signer, VersionedTransaction } from "@solana/web3.js";
import { deliver, signatureOf } from "./delivery.ts";
import { compileDraft, type Draft, Drafter, type NewGame } from "./drafter.ts";
import { decodeResult, FIRST_ERROR_CODE } from "./layout.ts";
import { limitLoadedData } from "./loaded-data.ts";
import { type GameConnection, NodeView } from "./node-view.ts";

export interface ClientOptions extends WaitOptions {
  /** In micro-lamports for each compute unit asked for. The default is 0. */
  readonly priorityFee?: bigint;
  /** Pays the fee of each action in the player's place. Stakes and rent are still the player's. */
  readonly feePayer?: Signer;
}

/** The program refused an action by one of the game's rules. */
export class RuleRefusal extends Error {
  override readonly name = "RuleRefusal";
  readonly rule: RuleError;

  constructor(rule: RuleError, options?: ErrorOptions) {
    super(`The program refused the action: ${rule}.`, options);
    this.rule = rule;
  }
}

/**
 * Plays the game on any cluster. It judges nothing: whatever is asked is sent, and the program
 * decides. Each action resolves to its signature once it is confirmed. For a wallet that keeps
 * its key, pass one of the `draft` methods' results to `build` and have the wallet send that.
 * An error after sending has the `transactionId` and the `game`, and is an `UnknownOutcome` unless
 * the action is known to have failed.
 */
export class TicTacToeClient extends Drafter {
  readonly #node: NodeView;
  readonly #options: ClientOptions;

  constructor(connection: GameConnection, programId: PublicKey, options: ClientOptions = {}) {
    const node = new NodeView(connection);
    super(node, programId, { mayLag: true });
    this.#node = node;
    this.#options = options;
  }

  async create(host: Signer, newGame: NewGame): Promise<{ game: PublicKey; signature: string }> {
    const draft = this.draftCreate(host.publicKey, newGame);
    return { game: draft.game, signature: await this.#act(draft, [host]) };
  }

  async cancel(host: Signer, game: PublicKey): Promise<string> {
    return this.#act(this.draftCancel(host.publicKey, game), [host]);
  }

  async join(guest: Signer, game: PublicKey, stake: bigint): Promise<string> {
    return this.#act(this.draftJoin(guest.publicKey, game, stake), [guest]);
  }

  async fundJointly(
    host: Signer,
    guest: Signer,
    terms: Omit<NewGame, "opponent">,
  ): Promise<{ game: PublicKey; signature: string }> {
    const draft = this.draftJointFunding(host.publicKey, { ...terms, opponent: guest.publicKey });
    return { game: draft.game, signature: await this.#act(draft, [host, guest]) };
  }

  async move(player: Signer, game: PublicKey, row: number, col: number): Promise<string> {
    const attempt = async () =>
      this.#act(await this.draftMove(player.publicKey, game, row, col), [player]);
    return attempt().catch((error) => {
      // The program ended the game where the board that was read did not: that read was old.
      if (/insufficient account keys|NotEnoughAccountKeys/.test(error.message)) return attempt();
      throw error;
    });
  }

  async timeout(player: Signer, game: PublicKey): Promise<string> {
    return this.#act(await this.draftTimeout(player.publicKey, game), [player]);
  }

  /** How a confirmed transaction ended its game, or null if it ended none. */
  async result(signature: string): Promise<Result | null> {
    const meta = await this.#node.metaOf(signature);
    if (!meta?.logMessages) throw new Error(`The node has no log of transaction ${signature}.`);
    return meta.err ? null : decodeResult(meta.logMessages, this.programId.toBase58());
  }

  /** Unsigned, with a fresh blockhash, the priority fee, and limits on compute and loaded data. */
  async build(
    draft: Draft,
  ): Promise<{ transaction: VersionedTransaction; lastValidBlockHeight: number }> {
    const limited = await limitLoadedData(draft, this.programId, this.#node);
    const { blockhash, lastValidBlockHeight } = await this.#node.latestBlockhash();
    const transaction = compileDraft(limited, blockhash, this.#options.priorityFee ?? 0n);
    return { transaction, lastValidBlockHeight };
  }

  /** Builds, signs, sends and waits. Throws if it is refused, or its blockhash expires first. */
  async send(draft: Draft, signers: readonly Signer[]): Promise<string> {
    const { transaction, lastValidBlockHeight } = await this.build(draft);
    transaction.sign([...signers]);
    const sent = { transactionId: signatureOf(transaction), game: draft.game };
    try {
      await deliver(this.#node, { transaction, lastValidBlockHeight }, sent, this.#options);
    } catch (error) {
      throw error instanceof UnknownOutcome ? error : afterSending(asRefusal(error), sent);
    }
    return sent.transactionId;
  }

  #act(draft: Draft, signers: readonly Signer[]): Promise<string> {
    const { feePayer } = this.#options;
    if (feePayer === undefined) return this.send(draft, signers);
    return this.send(this.paidBy(draft, feePayer.publicKey), [feePayer, ...signers]);
  }
}

/** The code is in hex where a simulation failed, and in JSON where a block has the failure. */
function asRefusal(cause: unknown): unknown {
  const [, hex, decimal] = /custom program error: (0x\w+)|"Custom":(\d+)/.exec(String(cause)) ?? [];
  const rule = RULE_ERRORS[Number(hex ?? decimal) - FIRST_ERROR_CODE];
  return rule === undefined ? cause : new RuleRefusal(rule, { cause });
}
