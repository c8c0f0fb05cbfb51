import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { generateBlueprint } from "@blaze-cardano/blueprint";
import { CML, Data, validatorToAddress, validatorToScriptHash } from "@lucid-evolution/lucid";
import { twoWallets } from "@paradigms/ledger-cardano/test/wallets.ts";
import { describe, expect, it, onTestFinished } from "vitest";
import { TicTacToeClient } from "../src/game/client/index.ts";
import { utxo } from "../src/index.ts";

const files = Object.fromEntries(
  (await utxo.artifacts()).map(({ fileName, content }) => [fileName, content]),
);
const blueprint = JSON.parse(files["plutus.json"]);

/** With each `$ref` replaced by its definition, which is the form that Lucid encodes by. */
function resolved(schema) {
  return JSON.parse(JSON.stringify(schema), (_, value) => {
    if (!value?.$ref) return value;
    const { $ref, ...own } = value;
    return { ...resolved(blueprint.definitions[$ref.split("/").at(-1)]), ...own };
  });
}

describe("the exported files", () => {
  it("are read by Blaze's CIP-57 generator", async () => {
    const folder = mkdtempSync(join(tmpdir(), "blueprint-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const [infile, outfile] = [join(folder, "plutus.json"), join(folder, "plutus.ts")];
    writeFileSync(infile, files["plutus.json"]);
    await generateBlueprint({ infile, outfile });
    const generated = readFileSync(outfile, "utf8");
    expect(generated.match(/(?<=export class )\w+/g)).toEqual([
      "TictactoeLobbySpend",
      "TictactoePlaySpend",
      "TictactoeTokenMint",
    ]);
    expect(generated).toContain("crosses: Type.BigInt()");
    expect(generated).toContain('host: Type.Ref("Address")');
  });

  it.each(["lobby", "play", "token"])("give %s one hash, in blueprint and envelope", (name) => {
    const { compiledCode, hash } = blueprint.validators.find(({ title }) => title.includes(name));
    const { type, cborHex } = JSON.parse(files[`${name}.plutus`]);
    expect(type).toBe("PlutusScriptV3");
    expect(CML.PlutusV3Script.from_cbor_hex(cborHex).hash().to_hex()).toBe(hash);
    expect(validatorToScriptHash({ type: "PlutusV3", script: compiledCode })).toBe(hash);
  });

  it("are enough to play a move: script, datum and redeemer from the blueprint alone", async () => {
    const { ledger, host, guest } = await twoWallets();
    const now = ledger.now();
    const [crosses, noughts] = await Promise.all(
      [host, guest].map(({ lucid }) => TicTacToeClient.connect(lucid, { now: () => now })),
    );
    const { id } = await crosses.create({ stake: 5_000_000n, timeLimit: 600 });
    await noughts.join(id);

    const play = blueprint.validators.find(({ title }) => title === "tictactoe.play.spend");
    const script = { type: "PlutusV3", script: play.compiledCode };
    const [Game, Action] = [resolved(play.datum.schema), resolved(play.redeemer.schema)];
    const address = validatorToAddress("Mainnet", script);
    const [game] = await host.lucid.utxosAt(address);
    const { Playing } = Data.from(game.datum, Game);
    const next = {
      ...Playing,
      turn: 1n,
      crosses: 1n << 5n,
      deadline: BigInt(now + 59) + Playing.timeLimit,
    };
    const tx = await host.lucid
      .newTx()
      .collectFrom([game], Data.to({ Move: { row: 1n, col: 2n } }, Action))
      .attach.Script(script)
      .pay.ToContract(
        address,
        { kind: "inline", value: Data.to({ Playing: next }, Game) },
        game.assets,
      )
      .addSigner(host.address)
      .validFrom(now * 1000)
      .validTo((now + 60) * 1000)
      .complete();
    await (await tx.sign.withWallet().complete()).submit();

    expect((await noughts.game(id)).state.board).toBe(".....X...");
  });
});
