import { buildOfArtifact, projectBuild } from "@paradigms/ledger-ethereum/builds/build.ts";
import { SourceFile } from "@paradigms/ledger-ethereum/builds/source-file.ts";
import { Account, type Accounts } from "@paradigms/ledger-ethereum/vm/accounts.ts";
import { fund } from "@paradigms/ledger-ethereum/vm/faucet.ts";
import type { HardhatNode } from "@paradigms/ledger-ethereum/vm/hardhat-node.ts";
import { EvmLedger } from "@paradigms/ledger-ethereum/vm/ledger.ts";
import type {
  Chain,
  ChainOptions,
  Footprint,
  Game,
  GameId,
  Observe,
  Player,
  Receipt,
  Request,
  Transaction,
} from "@paradigms/shared-game";
import { namePlayers } from "@paradigms/shared-game";
import type { Seconds, SignedTransaction, Snapshot } from "@paradigms/shared-ledger";
import { getCreateAddress, type TransactionRequest } from "ethers";
import game from "../../artifacts/game.json" with { type: "json" };
import lines from "../../artifacts/game-lines.json" with { type: "json" };
import { gameAbi } from "./client/encoding.ts";
import { TicTacToeClient } from "./client/index.ts";
import { COUNTER_SLOT, countedBytecode } from "./counter.ts";
import type { GameDeployment } from "./deployed.ts";
import { idOf, keyOf } from "./game-id.ts";
import { submit } from "./receipts.ts";
import { RequestSigner } from "./requests.ts";
import { StateReader } from "./state-reader.ts";

/** Ample for any contract of this package. */
const AMPLE_GAS = 16_000_000n;

/** Apart from any player of that name. */
const deployer = new Account("deployer");

/** Gives a breakdown its lines of source. */
const gameBuild = projectBuild(
  { ...lines, abi: game.abi },
  () => undefined,
  (number) => {
    const file = lines.files.find(({ id }) => id === number);
    return file && new SourceFile(file.path, file.text);
  },
);

/** Starts Hardhat's EVM and deploys `bytecode`, which is the game unless an experiment says so. */
export async function startChain(
  { counter = false, hardfork }: ChainOptions = {},
  bytecode = counter ? countedBytecode : game.bytecode,
): Promise<LocalChain> {
  const ledger = await EvmLedger.start({ hardfork });
  const { node, accounts: players } = ledger;
  const address = getCreateAddress({ from: deployer.address, nonce: 0 });
  ledger.label(deployer.address, "the deployer");
  ledger.label(address, "the contract", buildOfArtifact({ abi: gameAbi.fragments }));
  ledger.builds.add([gameBuild]);
  await fund(node, deployer.address);

  const deployed = { ledger, node, players, client: new TicTacToeClient(address, node.provider) };
  const raw = deployer.sign({ data: bytecode, gasLimit: AMPLE_GAS }, 0);
  const deployment = await submit(deployed, raw);
  if (!deployment.accepted) throw new Error(`The deployment failed with ${deployment.error}.`);
  return new LocalChain({ ...deployed, deployment, counter });
}

interface Parts extends GameDeployment {
  readonly deployment: Receipt;
  readonly counter: boolean;
}

export class LocalChain implements Chain {
  readonly ledger: EvmLedger;
  readonly node: HardhatNode;
  readonly players: Accounts;
  /** It holds nothing but the contract's address, so it has nothing to forget. */
  readonly client: TicTacToeClient;
  readonly deployment: Receipt;
  readonly #hasCounter: boolean;
  readonly #state: StateReader;
  readonly #signer: RequestSigner;

  constructor(parts: Parts) {
    this.ledger = parts.ledger;
    this.node = parts.node;
    this.players = parts.players;
    this.client = parts.client;
    this.deployment = parts.deployment;
    this.#hasCounter = parts.counter;
    this.#state = new StateReader(parts);
    this.#signer = new RequestSigner(parts);
  }

  addPlayers(players: readonly Player[]): Promise<void> {
    return this.ledger.addAccounts(players);
  }

  async now(): Promise<Seconds> {
    return this.node.now;
  }

  wait(seconds: Seconds): Promise<void> {
    return this.node.wait(seconds);
  }

  async prepare(request: Request): Promise<Transaction> {
    return this.#sign(request, await this.#nonce(request.by));
  }

  async prepareTogether(requests: readonly Request[]): Promise<Transaction[]> {
    const nonces = new Map<Player, number>();
    const transactions: Transaction[] = [];
    for (const request of requests) {
      const nonce = nonces.get(request.by) ?? (await this.#nonce(request.by));
      nonces.set(request.by, nonce + 1);
      transactions.push(this.#sign(request, nonce));
    }
    return transactions;
  }

  submit({ raw }: SignedTransaction, observe?: Observe): Promise<Receipt> {
    return submit(this, raw.startsWith("0x") ? raw : `0x${raw}`, observe);
  }

  /** Signs and submits any call, for experiments that go beyond a `Request`. */
  async send(by: Player, call: TransactionRequest, observe?: Observe): Promise<Receipt> {
    const nonce = await this.#nonce(by);
    const raw = this.players.account(by).sign({ gasLimit: AMPLE_GAS, ...call }, nonce);
    return submit(this, raw, observe);
  }

  async game(id: GameId): Promise<Game | null> {
    const game = await this.client.game(keyOf(id));
    return game && this.#named(game);
  }

  async rediscover(): Promise<Map<GameId, Game>> {
    const found = await this.client.findGames();
    return new Map(found.map(({ key, game }) => [idOf(key), this.#named(game)]));
  }

  balance(player: Player): Promise<bigint> {
    return this.node.balance(this.players.address(player));
  }

  footprint(): Promise<Footprint> {
    return this.#state.footprint();
  }

  async counter(): Promise<number> {
    this.#requireCounter();
    return Number(await this.node.storage(this.client.address, COUNTER_SLOT));
  }

  read(keys: readonly string[]): Promise<string[]> {
    return this.ledger.read(keys);
  }

  describe(key: string): Promise<string> {
    return this.#state.describe(key);
  }

  snapshot(): Promise<Snapshot> {
    return this.ledger.snapshot();
  }

  close(): Promise<void> {
    return this.node.close();
  }

  #named(game: Game): Game {
    return namePlayers(game, (address) => this.players.name(address));
  }

  #nonce(player: Player): Promise<number> {
    return this.node.nonce(this.players.address(player));
  }

  #sign(request: Request, nonce: number): Transaction {
    if (request.do === "move" && request.counted) this.#requireCounter();
    return this.#signer.sign(request, nonce);
  }

  #requireCounter(): void {
    if (!this.#hasCounter) throw new Error("This chain has no counter. Start it with one.");
  }
}
