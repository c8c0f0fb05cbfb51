import { ETHER, inEther } from "@paradigms/ledger-ethereum/coin.ts";
import {
  type Pitfall,
  type PitfallRun,
  type PitfallStep,
  type Player,
  type Receipt,
  rowAndCol,
} from "@paradigms/shared-game";
import { coins, STARTING_COINS } from "@paradigms/shared-ledger";
import type { TransactionRequest } from "ethers";
import weakened from "../../../artifacts/weakened.json" with { type: "json" };
import type { GameKey, Transactions } from "../client/index.ts";
import type { LabContract } from "../lab-contract.ts";
import { type LocalChain, startChain } from "../local-chain.ts";
import { deployWallet, type Wallet } from "./wallet.ts";

export const STAKE = coins(5, ETHER);
export const TIME_LIMIT = 600;

/** What a story may use: ordinary transactions and the passing of time. */
class Lab {
  readonly chain: LocalChain;
  readonly build: Transactions;
  readonly steps: PitfallStep[] = [];
  readonly #fees = new Map<Player, bigint>();
  readonly #contracts = new Map<Player, string>();

  constructor(chain: LocalChain) {
    this.chain = chain;
    this.build = chain.client.build;
  }

  /** Sends the transactions of one step of the story, up to the first that is refused. */
  async step(description: string, ...calls: SentCall[]): Promise<void> {
    let error: string | null = null;
    for (const [by, call] of calls) error ??= this.#book(await this.chain.send(by, call));
    this.steps.push({ description, error });
  }

  /** Records a deployment as a step. From then on the contract's ether counts as its owner's. */
  adopt<Contract extends LabContract>(description: string, contract: Contract): Contract {
    this.#contracts.set(contract.deployment.payer, contract.address);
    this.steps.push({ description, error: this.#book(contract.deployment) });
    return contract;
  }

  async wallet(owner: Player): Promise<Wallet> {
    const wallet = await deployWallet(this.chain, owner);
    return this.adopt(`The ${owner} deploys a contract wallet`, wallet);
  }

  key(host: Player, stake = STAKE): GameKey {
    return { host: this.chain.players.address(host), stake, timeLimit: TIME_LIMIT, salt: 0n };
  }

  move(key: GameKey, cell: number): TransactionRequest {
    const { row, col } = rowAndCol(cell);
    return this.build.move(key, row, col);
  }

  /** The player's change of balance, fees set aside. */
  async change(player: Player): Promise<bigint> {
    const contract = this.#contracts.get(player);
    const held = contract === undefined ? 0n : await this.chain.node.balance(contract);
    const fees = this.#fees.get(player) ?? 0n;
    return (await this.chain.balance(player)) + held + fees - coins(STARTING_COINS, ETHER);
  }

  /** How far the player's change of balance is below `due`, in ether. Null where it is not. */
  async shortfall(player: Player, due: bigint): Promise<string | null> {
    const missing = due - (await this.change(player));
    return missing > 0n ? inEther(missing) : null;
  }

  #book({ payer, fee, error }: Receipt): string | null {
    this.#fees.set(payer, (this.#fees.get(payer) ?? 0n) + fee);
    return error;
  }
}

export type SentCall = readonly [by: Player, call: TransactionRequest];

export interface Story extends Omit<Pitfall, "changes" | "run"> {
  readonly name: keyof typeof weakened;
  readonly cast: readonly Player[];
  /** Is never told which build it plays on. Returns the harm that the balances show. */
  play(lab: Lab): Promise<string | null>;
}

export function pitfallOf({ cast, play, ...lesson }: Story): Pitfall {
  const { bytecode, changes } = weakened[lesson.name];
  return {
    ...lesson,
    changes,
    async run(build): Promise<PitfallRun> {
      const chain = await startChain({}, build === "weakened" ? bytecode : undefined);
      try {
        await chain.addPlayers(cast);
        const lab = new Lab(chain);
        const harm = await play(lab);
        const money = [];
        for (const who of cast) money.push({ who, change: await lab.change(who) });
        money.push({ who: "the contract", change: await chain.node.balance(chain.client.address) });
        return { steps: lab.steps, money, harm };
      } finally {
        await chain.close();
      }
    },
  };
}
