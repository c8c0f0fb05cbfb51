import { Constr, Data } from "@lucid-evolution/lucid";
import { entryOf } from "@paradigms/ledger-cardano/vm/utxo-set.ts";
import { rowAndCol } from "@paradigms/shared-game";
import { beforeEach } from "vitest";
import { CardanoChain } from "../src/game/chain.ts";
import { draftOf, signDraft } from "../src/game/pitfalls/draft.ts";

export const STAKE = 5_000_000n;
export const TERMS = { stake: STAKE, timeLimit: 600 };
export const FOREIGN = `${"f0".repeat(28)}aa`;

export const chain = await CardanoChain.start({ counter: true });
export const { node } = chain;
export const [host, guest, stranger] = ["host", "guest", "stranger"].map((name) =>
  node.accounts.of(name),
);
await chain.addPlayers(["host", "guest", "stranger"]);

export async function accepted(request) {
  const transaction = await chain.prepare(request);
  const { error } = await chain.submit(transaction);
  if (error !== null) throw new Error(`An honest transaction was refused: ${error}`);
  return transaction.game;
}

export const open = () => accepted({ do: "create", by: "host", ...TERMS });

export async function started(cells = []) {
  const game = await open();
  await accepted({ do: "join", by: "guest", game });
  for (const [turn, cell] of cells.entries()) {
    await accepted({ do: "move", by: turn % 2 ? "guest" : "host", game, ...rowAndCol(cell) });
  }
  return game;
}

/** Every test starts from the state that the chain has when this is called. */
export async function keepState() {
  const snapshot = await chain.snapshot();
  beforeEach(() => snapshot.restore());
}

/** Gives everyone a coin with a token of another policy. */
export function handOutForeignTokens() {
  for (const [outputIndex, { address }] of [host, guest].entries()) {
    const assets = { lovelace: 2_000_000n, [FOREIGN]: 1n };
    node.ledger.utxos.add(entryOf({ txHash: "ff".repeat(32), outputIndex, address, assets }));
  }
}

/** The client's transaction, to be changed at will. */
export async function draft(request) {
  return structuredClone(await draftOf(node, request));
}

/** The chain's answer to the client's transaction for `request`, after `change`. */
export async function answer(request, change, ...cosigners) {
  const changed = await draft(request);
  await change(changed);
  return (await chain.submit(await signDraft(node, changed, ...cosigners))).error;
}

/** Replaces the part of some Plutus data at a path of field indices. */
export function edited(cbor, path, change) {
  const root = new Constr(0, [Data.from(cbor)]);
  const steps = [0, ...path];
  const parent = steps.slice(0, -1).reduce((data, index) => data.fields[index], root);
  parent.fields[steps.at(-1)] = change(parent.fields[steps.at(-1)]);
  return Data.to(root.fields[0]);
}

export const editDatum = (path, change) => (tx) => {
  tx.outputs[0].datum = edited(tx.outputs[0].datum, path, change);
};

export const editAction = (path, change) => (tx) => {
  const input = tx.inputs.find(({ redeemer }) => redeemer);
  input.redeemer = edited(input.redeemer, path, change);
};

export const editMinting = (path, change) => (tx) => {
  tx.mint.redeemer = edited(tx.mint.redeemer, path, change);
};

export const both =
  (...changes) =>
  (tx) => {
    for (const change of changes) change(tx);
  };

export const tokenOf = (game) => node.contract.token.hash + game;
