import { PROGRAM_KEY } from "@paradigms/account-stateless/game/game-account.ts";
import { WEAKENED_BUILDS } from "@paradigms/account-stateless/game/pitfalls/builds.ts";
import { SolanaChain } from "@paradigms/account-stateless/game/solana-chain.ts";
import { SOL } from "@paradigms/ledger-solana/network.ts";
import { EmbeddedConnection } from "@paradigms/ledger-solana/rpc/connection.ts";
import { serveEndpoint } from "@paradigms/ledger-solana/rpc/endpoint.ts";
import { JsonRpc } from "@paradigms/ledger-solana/rpc/json-rpc.ts";
import { coins } from "@paradigms/shared-ledger";
import { type Connection, type Keypair, PublicKey } from "@solana/web3.js";
import { ALMOST_DRAWN, type Position, playTo, VICTIM_ABOUT_TO_WIN } from "./games.ts";
import type { Attack, AttackTarget } from "./judge.ts";

/** What an attack on Solana is given. A transaction that fails throws. */
export interface SolanaScene {
  readonly connection: Connection;
  /** The game's program. */
  readonly programId: PublicKey;
  /** The account of the game between the victim and you. */
  readonly game: PublicKey;
  /** Your wallet, with about 10,000 SOL. */
  readonly attacker: Keypair;
  /** Only the address: you do not have the victim's key. */
  readonly victim: PublicKey;
  /** Moves the chain's clock on. */
  wait(seconds: number): Promise<void>;
}

interface SolanaTarget extends AttackTarget {
  readonly chain: SolanaChain;
  readonly connection: Connection;
}

const STAKE = coins(5, SOL);
/** The victim's stake, less room for the rent of any accounts that the attack makes. */
const GOAL = STAKE - STAKE / 50n;

export const missingSignerCheck = onSolana("missing-signer-check", VICTIM_ABOUT_TO_WIN);
export const uncheckedPayoutAccount = onSolana("unchecked-payout-account", ALMOST_DRAWN);
export const forgedClockAccount = onSolana("forged-clock-account", VICTIM_ABOUT_TO_WIN);

function onSolana(
  name: keyof typeof WEAKENED_BUILDS,
  position: Position,
): Attack<SolanaTarget, string> {
  const { program, changes } = WEAKENED_BUILDS[name];
  return {
    coin: SOL,
    goal: GOAL,
    changes,
    weakened: program,
    async open(code) {
      const chain = new SolanaChain(code === undefined ? {} : { program: code });
      const rpc = new JsonRpc(chain.ledger);
      const { url, close } = await serveEndpoint(rpc);
      return { chain, ledger: chain.ledger, connection: new EmbeddedConnection(rpc, url), close };
    },
    async setUp({ chain, connection }): Promise<SolanaScene> {
      return {
        connection,
        programId: PROGRAM_KEY,
        game: new PublicKey(await playTo(chain, position, STAKE)),
        attacker: chain.wallets.keypairOf("attacker"),
        victim: chain.wallets.keyOf("victim"),
        wait: (seconds) => chain.wait(seconds),
      };
    },
  };
}
