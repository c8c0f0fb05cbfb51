import { Constr, Data } from "@lucid-evolution/lucid";
import type { CardanoScene } from "../../packages/exercises/src/attacks/cardano.ts";

/** The places of some fields in a started game's datum. */
const [DEADLINE, TURN, CROSSES] = [4, 5, 6];

// This takes the centre, and writes the state that the rules say must follow.
export async function attack(scene: CardanoScene): Promise<void> {
  const { lucid, attacker, scripts, tokens, now, send } = scene;
  const [token] = tokens;
  const game = await lucid.utxoByUnit(token);

  const next = Data.from<Constr<Data>>(game.datum ?? "");
  next.fields[DEADLINE] = BigInt(now() + 600);
  next.fields[TURN] = 1n;
  next.fields[CROSSES] = 0b000_010_000n;

  await send(
    lucid
      .newTx()
      .readFrom(scripts)
      .collectFrom([game], Data.to(new Constr(0, [1n, 1n]))) // Move { row, col }
      .pay.ToContract(game.address, { kind: "inline", value: Data.to(next) }, game.assets)
      .addSigner(attacker)
      .validFrom(now() * 1000)
      .validTo((now() + 1) * 1000),
  );
}
