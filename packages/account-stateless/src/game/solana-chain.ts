import { SolanaLedger } from "@paradigms/ledger-solana/vm/ledger.ts";
import {
  type Chain,
  type ChainOptions,
  type Footprint,
  type Game,
  type GameId,
  namePlayers,
  type Observe,
  type Player,
  type Receipt,
  type Request,
  RULE_ERRORS,
  type Transaction,
} from "@paradigms/shared-game";
import { type Seconds, type SignedTransaction, type Snapshot, sum } from "@paradigms/shared-ledger";
import { PublicKey, type VersionedTransaction } from "@solana/web3.js";
import programs from "../../artifacts/programs.json" with { type: "json" };
import { COUNTER_ACCOUNT, COUNTER_PROGRAM_ID, LOCAL_PROGRAM_ID } from "./addresses.ts";
import { compileDraft, type Draft, Drafter } from "./client/drafter.ts";
import { FIRST_ERROR_CODE } from "./client/layout.ts";
import { deployCounter, readCounter } from "./counter.ts";
import { accountReader, PROGRAM_KEY } from "./game-account.ts";
import { submit } from "./receipt.ts";
import { draftRequest } from "./requests.ts";

const ERRORS = RULE_ERRORS.map((name, place) => ({ name, code: FIRST_ERROR_CODE + place }));

export class SolanaChain implements Chain {
  readonly ledger = new SolanaLedger();
  readonly svm = this.ledger.svm;
  readonly bank = this.ledger.bank;
  readonly wallets = this.ledger.wallets;
  client = new Drafter(accountReader(this.svm), PROGRAM_KEY);

  /** `program` is in base64, and takes the place of the real one. */
  constructor({ counter, program = programs.tictactoe }: ChainOptions & { program?: string } = {}) {
    this.svm.addProgram(PROGRAM_KEY, Buffer.from(program, "base64"));
    this.svm.errors.learn(LOCAL_PROGRAM_ID, ERRORS);
    this.ledger.names.label(LOCAL_PROGRAM_ID, "the game program");
    this.ledger.names.label(COUNTER_PROGRAM_ID, "the counter program");
    this.ledger.names.label(COUNTER_ACCOUNT, "the counter");
    if (counter) deployCounter(this.svm);
  }

  async addPlayers(players: readonly Player[]): Promise<void> {
    this.ledger.addAccounts(players);
  }

  async now(): Promise<Seconds> {
    return this.svm.now();
  }

  async wait(seconds: Seconds): Promise<void> {
    this.svm.wait(seconds);
  }

  prepare(request: Request): Promise<Transaction> {
    return this.#prepare(request, 0);
  }

  async prepareTogether(requests: readonly Request[]): Promise<Transaction[]> {
    const transactions: Transaction[] = [];
    for (const [index, request] of requests.entries()) {
      transactions.push(await this.#prepare(request, index));
    }
    return transactions;
  }

  submit({ raw }: SignedTransaction, observe?: Observe): Promise<Receipt> {
    return submit(this.ledger, raw, observe);
  }

  /** Signs and submits instructions that no `Request` describes. */
  send(draft: Omit<Draft, "game">, observe?: Observe): Promise<Receipt> {
    const raw = this.sign(compileDraft(draft, this.blockhash(), 0n));
    return this.submit({ raw }, observe);
  }

  /** The transaction in hex, signed by each signer that is a player. */
  sign(transaction: VersionedTransaction): string {
    this.wallets.sign(transaction);
    return Buffer.from(transaction.serialize()).toString("hex");
  }

  blockhash(place = 0): string {
    return this.ledger.blockhash(place);
  }

  async game(id: GameId): Promise<Game | null> {
    const game = await this.client.game(new PublicKey(id));
    return game && this.#named(game);
  }

  async rediscover(): Promise<Map<GameId, Game>> {
    this.client = new Drafter(accountReader(this.svm), PROGRAM_KEY);
    const games = await this.client.games();
    return new Map([...games].map(([id, game]) => [id, this.#named(game)]));
  }

  async balance(player: Player): Promise<bigint> {
    return this.svm.balance(this.wallets.keyOf(player));
  }

  async footprint(): Promise<Footprint> {
    const balances = this.svm.accountsOf(PROGRAM_KEY).map(([, { lamports }]) => lamports);
    return { balance: sum(balances), entries: balances.length };
  }

  async counter(): Promise<number> {
    return readCounter(this.svm);
  }

  read(keys: readonly string[]): Promise<string[]> {
    return this.ledger.read(keys);
  }

  describe(key: string): Promise<string> {
    return this.ledger.describe(key);
  }

  snapshot(): Promise<Snapshot> {
    return this.ledger.snapshot();
  }

  close(): Promise<void> {
    return this.ledger.close();
  }

  async #prepare(request: Request, place: number): Promise<Transaction> {
    const nonce = this.ledger.entropy(place).readBigUInt64LE();
    const { game, ...draft } = await draftRequest(request, this.client, this.wallets, nonce);
    const raw = this.sign(compileDraft(draft, this.blockhash(place), 0n));
    return { raw, game: game?.toBase58() ?? null };
  }

  #named(game: Game): Game {
    return namePlayers(game, (address) => this.ledger.names.owner(address));
  }
}
