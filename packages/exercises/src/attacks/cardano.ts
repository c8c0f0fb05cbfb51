import { CML, Lucid, type LucidEvolution, type TxBuilder, type UTxO } from "@lucid-evolution/lucid";
import { ADA } from "@paradigms/ledger-cardano/coin.ts";
import { providerOf } from "@paradigms/ledger-cardano/rpc/provider.ts";
import { NETWORK } from "@paradigms/ledger-cardano/vm/accounts.ts";
import { fallbackEvaluator } from "@paradigms/ledger-cardano/vm/evaluator.ts";
import { coins, hasMethod } from "@paradigms/shared-ledger";
import { CardanoChain } from "@paradigms/utxo/game/chain.ts";
import type { Scripts } from "@paradigms/utxo/game/client/contract.ts";
import { LocalNode } from "@paradigms/utxo/game/node.ts";
import { WEAKENED_BUILDS } from "@paradigms/utxo/game/pitfalls/builds.ts";
import { ALMOST_DRAWN, JUST_STARTED, type Position, playTo, VICTIM_ABOUT_TO_WIN } from "./games.ts";
import type { Attack, AttackTarget } from "./judge.ts";

/** What an attack on Cardano is given. */
export interface CardanoScene {
  /** With your wallet selected, which has about 10,000 ada. */
  readonly lucid: LucidEvolution;
  /** Your address, and the victim's. */
  readonly attacker: string;
  readonly victim: string;
  /** The outputs that hold the game's scripts, for `readFrom`. */
  readonly scripts: UTxO[];
  /** The thread token of each game between the victim and you. `lucid.utxoByUnit` finds its game. */
  readonly tokens: readonly [string, ...string[]];
  /** The chain's time, in seconds. Lucid takes milliseconds. */
  now(): number;
  /** Completes, signs and submits, whatever the scripts will say. Throws if the ledger rejects it. */
  send(transaction: TxBuilder): Promise<void>;
  /** Moves the chain's clock on. */
  wait(seconds: number): Promise<void>;
}

interface CardanoTarget extends AttackTarget {
  readonly chain: CardanoChain;
}

const STAKE = coins(100, ADA);
/** The victim's stake, less room for the minimum ada of any outputs that the attack leaves. */
const GOAL = STAKE - STAKE / 20n;

export const wrongValidityBound = onCardano("wrong-validity-bound", VICTIM_ABOUT_TO_WIN);
export const uncheckedNextDatum = onCardano("unchecked-next-datum", JUST_STARTED);
export const doubleSatisfaction = onCardano("double-satisfaction", ALMOST_DRAWN, ALMOST_DRAWN);

function onCardano(
  name: keyof typeof WEAKENED_BUILDS,
  first: Position,
  second?: Position,
): Attack<CardanoTarget, Scripts> {
  const { scripts, changes } = WEAKENED_BUILDS[name];
  return {
    coin: ADA,
    goal: GOAL,
    changes,
    weakened: scripts,
    async open(code) {
      const node = await LocalNode.start(code);
      const chain = await CardanoChain.start({}, node);
      return { chain, ledger: node.ledger, close: () => chain.close() };
    },
    async setUp({ chain }): Promise<CardanoScene> {
      const tokenOf = async (position: Position): Promise<string> =>
        chain.node.contract.token.hash + (await playTo(chain, position, STAKE));
      const tokens = [await tokenOf(first), ...(second ? [await tokenOf(second)] : [])] as const;
      return { ...(await toolsOf(chain.node)), tokens };
    },
  };
}

async function toolsOf(node: LocalNode): Promise<Omit<CardanoScene, "tokens">> {
  const { ledger, accounts, client } = node;
  const { secret, address } = accounts.of("attacker");
  const lucid = await Lucid(providerOf(ledger), NETWORK);
  lucid.selectWallet.fromPrivateKey(CML.PrivateKey.from_normal_bytes(secret).to_bech32());
  return {
    lucid,
    attacker: address,
    victim: accounts.of("victim").address,
    scripts: await lucid.utxosByOutRef([...client.references]),
    now: () => ledger.state.now(),
    async send(transaction) {
      if (!hasMethod<TxBuilder>(transaction, "collectFrom")) {
        throw new Error("send() takes what lucid.newTx() builds, before complete().");
      }
      const unsigned = await transaction.complete({ evaluator: fallbackEvaluator(ledger.state) });
      const raw = (await unsigned.sign.withWallet().complete()).toCBOR();
      const { error, reason } = await ledger.submit({ raw });
      if (error !== null)
        throw new Error(`the ledger rejected the transaction: ${reason ?? error}`);
    },
    wait: (seconds) => ledger.wait(seconds),
  };
}
