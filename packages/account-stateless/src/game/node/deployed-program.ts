import type { Run, SolanaNode } from "@paradigms/ledger-solana/remote/solana-node.ts";
import {
  type Deployed,
  type Game,
  type GameEffect,
  type GameId,
  type GameTransaction,
  type Order,
  RULE_ERRORS,
  type Tried,
} from "@paradigms/shared-game";
import { INSUFFICIENT_FUNDS, InputError, type Key } from "@paradigms/shared-ledger";
import { PublicKey, SystemProgram, VersionedTransaction } from "@solana/web3.js";
import { type AccountReader, compileDraft, type Draft, Drafter } from "../client/drafter.ts";
import { decodeResult, FIRST_ERROR_CODE, GAME_SIZE } from "../client/layout.ts";
import { limitLoadedData } from "../client/loaded-data.ts";

/** Nobody has this address's key or seeds, so it holds no game. */
const NEVER_CREATED = new PublicKey("NoGame1111111111111111111111111111111111111");

export class DeployedProgram implements Deployed {
  readonly #node: SolanaNode;
  readonly #accounts: AccountReader;
  readonly #drafter: Drafter;

  constructor(node: SolanaNode, programId: PublicKey) {
    this.#node = node;
    this.#accounts = {
      getAccountInfo: (address, _commitment, slice) => node.account(address, slice),
      getProgramAccounts: (owner, { filters }) => node.accountsOf(owner, filters),
    };
    this.#drafter = new Drafter(this.#accounts, programId, { mayLag: true });
  }

  isId(text: string): boolean {
    return this.#node.readAddress(text) === text;
  }

  game(id: GameId): Promise<Game | null> {
    return this.#drafter.game(new PublicKey(id));
  }

  games(): Promise<Map<GameId, Game>> {
    return this.#drafter.games();
  }

  async prepare(key: Key, order: Order, { asEmbedded = false } = {}): Promise<Tried> {
    const { programId } = this.#drafter;
    const plain = await this.#draft(
      asEmbedded ? new Drafter(this.#accounts, programId) : this.#drafter,
      order,
    );
    const draft = asEmbedded ? plain : await limitLoadedData(plain, programId, this.#accounts);
    const signed = await this.#node.sign((blockhash) => compileDraft(draft, blockhash, 0n), [key]);
    const transaction = { ...signed, game: draft.game.toBase58(), by: order.by };
    const trial = await this.#node.simulate(signed);
    if (trial.err === null) return { refusal: null, transaction };
    // A leader drops a transaction whose fee cannot be paid, and so runs nothing of it.
    return { refusal: nameOf(trial), transaction: trial.logs.length > 0 ? transaction : null };
  }

  async effectOf({ id, raw, game }: GameTransaction): Promise<GameEffect> {
    const meta = await this.#node.meta(id);
    if (meta === null) throw new InputError(`the node has no log of transaction ${id}. Try again.`);
    if (meta.err !== null) return { error: nameOf(meta), result: null, deposit: 0n };
    const result = decodeResult(meta.logs, this.#drafter.programId.toBase58());
    const { message } = VersionedTransaction.deserialize(Buffer.from(raw, "hex"));
    const index = message.staticAccountKeys.findIndex((key) => key.toBase58() === game);
    const opened = Number(meta.preBalances[index] === 0) - Number(meta.postBalances[index] === 0);
    const deposit =
      opened === 0 ? 0n : BigInt(opened) * (await this.#node.rentExemption(GAME_SIZE));
    return { error: null, result, deposit };
  }

  async #draft(drafter: Drafter, order: Order): Promise<Draft> {
    const by = new PublicKey(order.by);
    const game = order.game === null ? NEVER_CREATED : new PublicKey(order.game);
    switch (order.do) {
      case "create": {
        const opponent = order.opponent === undefined ? undefined : new PublicKey(order.opponent);
        return drafter.draftCreate(by, { ...order, opponent });
      }
      case "cancel":
        return drafter.draftCancel(by, game);
      case "join":
        return drafter.draftJoin(by, game, order.stake ?? (await drafter.game(game))?.stake ?? 0n);
      case "move":
        return drafter.draftMove(by, game, order.row, order.col);
      case "timeout":
        return drafter.draftTimeout(by, game);
    }
  }
}

/** `err` is a name, or reads like `{"InstructionError":[2,{"Custom":6009}]}`. */
function nameOf({ err, logs }: Run): string {
  const words = JSON.stringify(err).match(/\w+/g) ?? [];
  const [kind = "Refused", , inner = kind, code] = words;
  if (/^(AccountNotFound|InsufficientFundsFor)/.test(kind)) return INSUFFICIENT_FUNDS;
  if (kind !== "InstructionError") return kind;
  if (inner !== "Custom") return inner;
  const isSystem = logs.some((line) =>
    line.startsWith(`Program ${SystemProgram.programId} failed`),
  );
  if (isSystem && code === "1") return INSUFFICIENT_FUNDS;
  return RULE_ERRORS[Number(code) - FIRST_ERROR_CODE] ?? `Custom(${code})`;
}
