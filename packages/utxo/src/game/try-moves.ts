import { CML, type UTxO, withCMLScope } from "@lucid-evolution/lucid";
import { outputKey } from "@paradigms/ledger-cardano/blocks/access.ts";
import { decodeTransaction } from "@paradigms/ledger-cardano/decoded-transaction.ts";
import { CoinPicker, lovelaceOf, RESERVE } from "@paradigms/ledger-cardano/utxos.ts";
import { bareAiken } from "@paradigms/ledger-cardano/vm/evaluator.ts";
import { type GameId, type Move, type Player, RULE_ERRORS } from "@paradigms/shared-game";
import { encodeMove } from "./client/plutus-data.ts";
import type { LiveGame } from "./client/transactions.ts";
import { fixedBudget } from "./evaluator.ts";
import type { LocalNode } from "./node.ts";
import { prepare } from "./prepare.ts";
import { gameRefusalOf } from "./refusal.ts";

/** Runs the script on a move's transaction, and gives the rule that it names, if any. */
type Trial = (move: Move) => Promise<string | undefined>;

/**
 * The client's transactions for one player's illegal moves differ only in the redeemer, so one is
 * built and the script runs on it with each. Whatever breaks no rule goes to the whole ledger.
 */
export async function tryMoves(
  node: LocalNode,
  id: GameId,
  moves: readonly Move[],
): Promise<(string | null)[]> {
  const game = await node.client.game(id);
  const trials = new Map<Player, Trial | null>();
  const errors: (string | null)[] = [];
  for (const move of moves) {
    if (game && !trials.has(move.by)) trials.set(move.by, await trialFor(node, game, move.by));
    errors.push((await trials.get(move.by)?.(move)) ?? (await judge(node, id, move)));
  }
  return errors;
}

async function judge(node: LocalNode, game: GameId, move: Move): Promise<string | null> {
  const { raw } = await prepare(node, { ...move, game });
  const transaction = decodeTransaction(raw);
  const judgement = node.ledger.state.judge(raw, transaction);
  return judgement.accepted ? null : gameRefusalOf(judgement, transaction);
}

async function trialFor(node: LocalNode, game: LiveGame, player: Player): Promise<Trial | null> {
  const { utxos } = node.ledger;
  const account = node.accounts.of(player);
  const coins = new CoinPicker(utxos).pick(account, 0n);
  const { network, slotConfig, protocolParameters, costModels } = node.lucid.config();
  if (lovelaceOf(coins) < RESERVE || !(network && slotConfig && protocolParameters && costModels))
    return null;

  node.actAs(account, coins);
  const raw = await node.finish(await node.client.build.move(game, 3, 3), [account], fixedBudget);
  const { inputs, referenceInputs } = decodeTransaction(raw);
  const additionalUTxOs: UTxO[] = [...inputs, ...referenceInputs].flatMap(
    (ref) => utxos.known(outputKey(ref)) ?? [],
  );
  const context = { network, slotConfig, protocolParameters, costModels };
  return ({ row, col }) =>
    bareAiken
      .evaluate({ tx: withRedeemer(raw, encodeMove(row, col)), additionalUTxOs, context })
      .then(
        () => undefined,
        (failure) => RULE_ERRORS.find((error) => String(failure).includes(error)),
      );
}

function withRedeemer(raw: string, data: string): string {
  return withCMLScope((own) => {
    const tx = own(CML.Transaction.from_cbor_hex(raw));
    const witnesses = own(tx.witness_set());
    const redeemers = own(CML.LegacyRedeemerList.new());
    const old = own(own(own(witnesses.redeemers())?.to_flat_format())?.get(0));
    if (old === undefined) throw new Error("A move has no redeemer.");
    const redeemer = own(CML.PlutusData.from_cbor_hex(data));
    redeemers.add(
      own(CML.LegacyRedeemer.new(old.tag(), old.index(), redeemer, own(old.ex_units()))),
    );
    witnesses.set_redeemers(own(CML.Redeemers.new_arr_legacy_redeemer(redeemers)));
    return own(CML.Transaction.new(own(tx.body()), witnesses, true)).to_cbor_hex();
  });
}
