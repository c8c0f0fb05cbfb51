import { Constr, Data } from "@lucid-evolution/lucid";
import type { CardanoScene } from "../../packages/exercises/src/attacks/cardano.ts";

const STAKE = { lovelace: 100_000_000n };
const BURN = Data.to(new Constr(1, []));
// End { ending: LastMove { row, col }, result: Drawn { crosses, noughts } }
const DRAW = Data.to(
  new Constr(2, [new Constr(1, [2n, 2n]), new Constr(1, [0b110_011_100n, 0b001_100_011n])]),
);

// This draws both games honestly, so each player gets their own stakes back.
export async function attack(scene: CardanoScene): Promise<void> {
  const { lucid, attacker, victim, scripts, tokens, now, send } = scene;
  for (const token of tokens) {
    const game = await lucid.utxoByUnit(token);
    // A payout's datum is the reference of the game's output.
    const tag = Data.to(new Constr(0, [game.txHash, BigInt(game.outputIndex)]));
    await send(
      lucid
        .newTx()
        .readFrom(scripts)
        .collectFrom([game], DRAW)
        .mintAssets({ [token]: -1n }, BURN)
        .pay.ToAddressWithData(attacker, { kind: "inline", value: tag }, STAKE)
        .pay.ToAddressWithData(victim, { kind: "inline", value: tag }, STAKE)
        .addSigner(attacker)
        .validFrom(now() * 1000)
        .validTo((now() + 1) * 1000),
    );
  }
}
