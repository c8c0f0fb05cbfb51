import { dirname, resolve } from "node:path";
import type { GameKey } from "@paradigms/account-stateful/client";
import { gameAbi } from "@paradigms/account-stateful/game/client/encoding.ts";
import { keyOf } from "@paradigms/account-stateful/game/game-id.ts";
import { type LocalChain, startChain } from "@paradigms/account-stateful/game/local-chain.ts";
import { WEAKENED_BUILDS } from "@paradigms/account-stateful/game/pitfalls/builds.ts";
import { ETHER, inEther } from "@paradigms/ledger-ethereum/coin.ts";
import { type EthereumTools, harnessOf } from "@paradigms/ledger-ethereum/harness.ts";
import { coins, sum } from "@paradigms/shared-ledger";
import {
  type AddressLike,
  Contract,
  ContractFactory,
  getCreateAddress,
  Interface,
  resolveAddress,
  type Wallet,
} from "ethers";
import { compile } from "../solidity.ts";
import { ATTACKERS, OTHERS_PLAYING, playTo, VICTIM_ABOUT_TO_WIN } from "./games.ts";
import type { Attack, AttackTarget } from "./judge.ts";

/** What an attack on Ethereum is given. A transaction that reverts throws. */
export interface EthereumScene {
  /** The game's contract, connected to `attacker`. */
  readonly game: Contract;
  /** Your two wallets, with 10,000 ether each. */
  readonly attacker: Wallet;
  readonly accomplice: Wallet;
  /**
   * Compiles a Solidity file beside yours, and deploys from `attacker` the contract that is named
   * like the file. Its ether counts as yours.
   */
  deploy(file: string, ...constructorArguments: unknown[]): Promise<Contract>;
  /** Moves the chain's clock on. */
  wait(seconds: number): Promise<void>;
}

export interface GiftScene extends EthereumScene {
  /** The game between the victim and you. */
  readonly key: GameKey;
  /** The victim calls `claimGift()` on this contract. If it is still their turn, they then win. */
  offerGift(contract: AddressLike): Promise<void>;
}

interface EthereumTarget extends AttackTarget {
  readonly chain: LocalChain;
  readonly tools: EthereumTools;
}

const STAKE = coins(5, ETHER);
const CLAIM_GIFT = new Interface(["function claimGift()"]).encodeFunctionData("claimGift");

export const wholeBalance = onEthereum("whole-balance", 2n * STAKE, besideAnotherGame);
export const reentrancy = onEthereum("reentrancy", 2n * STAKE, besideAnotherGame);

export const txOrigin = onEthereum("tx-origin", STAKE, async (target, file): Promise<GiftScene> => {
  const { chain } = target;
  const game = await playTo(chain, VICTIM_ABOUT_TO_WIN, STAKE);
  const key = keyOf(game);
  return {
    ...(await sceneOf(target, file)),
    key,
    async offerGift(contract) {
      await chain.send("victim", { to: await resolveAddress(contract), data: CLAIM_GIFT });
      const state = await chain.game(game);
      const marks = state?.phase === "playing" ? state.board.replaceAll(".", "").length : null;
      if (marks === VICTIM_ABOUT_TO_WIN.cells.length) {
        await chain.send("victim", chain.client.build.move(key, 0, 2));
      }
    },
  };
});

async function besideAnotherGame(target: EthereumTarget, file: string): Promise<EthereumScene> {
  await playTo(target.chain, OTHERS_PLAYING, STAKE);
  return sceneOf(target, file);
}

async function sceneOf({ chain, tools }: EthereumTarget, file: string): Promise<EthereumScene> {
  const attacker = await tools.wallet("attacker");
  return {
    game: new Contract(chain.client.address, gameAbi, attacker),
    attacker,
    accomplice: await tools.wallet("accomplice"),
    async deploy(source, ...values) {
      const artifact = await compile(resolve(dirname(file), source));
      const factory = new ContractFactory(artifact.abi, artifact.bytecode, attacker);
      const contract = new Contract(
        (await factory.deploy(...values)).target,
        artifact.abi,
        attacker,
      );
      tools.label(contract, source, artifact);
      return contract;
    },
    wait: (seconds) => chain.wait(seconds),
  };
}

function onEthereum(
  name: keyof typeof WEAKENED_BUILDS,
  goal: bigint,
  setUp: (target: EthereumTarget, file: string) => Promise<EthereumScene>,
): Attack<EthereumTarget, string> {
  const { bytecode, changes } = WEAKENED_BUILDS[name];
  return {
    coin: ETHER,
    goal,
    changes,
    weakened: bytecode,
    setUp,
    async open(code) {
      const chain = await startChain({}, code);
      const harness = await harnessOf(chain.ledger, () => {});
      return {
        chain,
        ledger: chain.ledger,
        tools: harness.tools,
        heldByContracts: () => sumOverContracts(chain, (address) => chain.node.balance(address)),
        notes: () => deferredPayments(chain),
        async close() {
          await harness.close?.();
          await chain.close();
        },
      };
    },
  };
}

/** The game hides a payment's failure from its transaction, so a student would not see it. */
async function deferredPayments(chain: LocalChain): Promise<string[]> {
  const game = new Contract(chain.client.address, gameAbi, chain.node.provider);
  const owed = await sumOverContracts(chain, (address) => game.getFunction("owed")(address));
  if (owed === 0n) return [];
  return [
    `The game could not pay your contract ${inEther(owed)}, and keeps that in "owed". Its receive() is missing, reverted or ran out of gas.`,
  ];
}

/** Over the attacker's contracts, whose addresses follow from a wallet's address and nonce. */
async function sumOverContracts(
  { node, players }: LocalChain,
  read: (address: string) => Promise<bigint>,
): Promise<bigint> {
  const amounts: bigint[] = [];
  for (const from of ATTACKERS.map((player) => players.address(player))) {
    const sent = await node.nonce(from);
    for (let nonce = 0; nonce < sent; nonce++) {
      amounts.push(await read(getCreateAddress({ from, nonce })));
    }
  }
  return sum(amounts);
}
