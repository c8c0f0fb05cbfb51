/** The exported files, driven by a client that Codama generates and by none of our own code. */
import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { join } from "node:path";
import { renderVisitor } from "@codama/renderers-js";
import { visit } from "@codama/visitors-core";
import { ALMOST_WON } from "@paradigms/shared-game";
import * as kit from "@solana/kit";
import { createFromJson } from "codama";
import { FailedTransactionMetadata, LiteSVM } from "litesvm";
import { afterAll, expect, it } from "vitest";
import { PACKAGE_DIR } from "../build/sources.ts";
import { stateless } from "../src/index.ts";

const files = new Map((await stateless.artifacts()).map((file) => [file.fileName, file.content]));
const programAddress = kit.address("Another111111111111111111111111111111111111");
const idl = JSON.parse(String(files.get("tictactoe.codama.json")));
idl.program.publicKey = programAddress;

// Inside the package, so that the generated code finds @solana/kit.
mkdirSync(join(PACKAGE_DIR, "target"), { recursive: true });
const folder = mkdtempSync(join(PACKAGE_DIR, "target", "codama-"));
afterAll(() => rmSync(folder, { recursive: true }));
const options = {
  formatCode: false,
  syncPackageJson: false,
  kitImportStrategy: "rootOnly",
} as const;
// The renderer fails on any IDL with Codama's packages from 1.10 on, so package.json pins earlier ones.
await visit(createFromJson(JSON.stringify(idl)).getRoot(), renderVisitor(folder, options));
const generated = await import(join(folder, "src/generated/index.ts"));

const svm = new LiteSVM();
svm.addProgram(programAddress, Buffer.from(files.get("tictactoe.so") ?? ""));

async function funded(seed: number) {
  const signer = await kit.createKeyPairSignerFromPrivateKeyBytes(new Uint8Array(32).fill(seed));
  svm.airdrop(signer.address, kit.lamports(10_000_000_000n));
  return signer;
}
const [host, guest] = [await funded(1), await funded(2)];
const terms = { stake: 1_000_000_000n, timeLimit: 600, opponent: guest.address };

async function send(payer: kit.KeyPairSigner, instruction: kit.Instruction) {
  const message = kit.pipe(
    kit.createTransactionMessage({ version: 0 }),
    (m) => kit.setTransactionMessageFeePayerSigner(payer, m),
    (m) => svm.setTransactionMessageLifetimeUsingLatestBlockhash(m),
    (m) => kit.appendTransactionMessageInstruction(instruction, m),
  );
  const answer = svm.sendTransaction(await kit.signTransactionMessageWithSigners(message));
  if (answer instanceof FailedTransactionMetadata) throw new Error(String(answer.err()));
  const data = answer.returnData().data();
  return data.length === 0 ? null : generated.getGameResultDecoder().decode(data);
}

async function open(nonce: bigint) {
  await send(host, await generated.getCreateInstructionAsync({ host, nonce, ...terms }));
  const [game] = await generated.findGamePda({ host: host.address, nonce, ...terms });
  return game;
}

async function start(nonce: bigint) {
  const game = await open(nonce);
  await send(guest, generated.getJoinInstruction({ guest, game, stake: terms.stake }));
  return game;
}

function move(player: kit.KeyPairSigner, game: kit.Address, row: number, col: number, more = {}) {
  return send(player, generated.getMoveInstruction({ player, game, row, col, ...more }));
}

it("plays to a win, decoding the account, an error and the result", async () => {
  const game = await start(1n);
  for (const [turn, cell] of ALMOST_WON.entries())
    await move(turn % 2 === 0 ? host : guest, game, Math.floor(cell / 3), cell % 3);
  expect(generated.decodeGame(svm.getAccount(game)).data).toEqual({
    phase: generated.Phase.Playing,
    host: host.address,
    guest: guest.address,
    stake: terms.stake,
    timeLimit: 600,
    deadline: svm.getClock().unixTimestamp + 600n,
    x: 0b000_011,
    o: 0b011_000,
    moves: 4,
  });
  const cellTaken = `code: ${generated.TICTACTOE_ERROR__CELL_TAKEN} `;
  await expect(move(host, game, 1, 1)).rejects.toThrow(cellTaken);

  const result = await move(host, game, 0, 2, { host: host.address, guest: guest.address });
  expect(result).toEqual({
    status: generated.Status.Won,
    x: 0b111,
    o: 0b011_000,
    winner: host.address,
  });
  expect(svm.getAccount(game).exists).toBe(false);
});

it("cancels", async () => {
  const game = await open(2n);
  const result = await send(host, generated.getCancelInstruction({ host, game }));
  expect(result).toMatchObject({ status: generated.Status.Cancelled });
});

it("claims a timeout", async () => {
  const game = await start(3n);
  const clock = svm.getClock();
  clock.unixTimestamp += 600n;
  svm.setClock(clock);
  const claim = generated.getTimeoutInstruction({ player: guest, game, host: host.address });
  const result = await send(guest, claim);
  expect(result).toMatchObject({ status: generated.Status.Forfeited, winner: guest.address });
});
