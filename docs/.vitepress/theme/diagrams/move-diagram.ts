/** The same move in each model: the guest answers a corner with the centre. */

import { drawBoard } from "@paradigms/game-runner/compare/view-board.ts";
import { type Content, el } from "@paradigms/report";
import { drawn } from "../drawing.ts";

const oldBoard = (): Content => drawBoard("X........");
const newBoard = (): Content => drawBoard("X...O....", "X........");

interface Diagram {
  /** Its colour. */
  readonly place: number;
  readonly before: Content;
  readonly transaction: Content;
  readonly after: Content;
  readonly moral: string;
}

const DIAGRAMS = {
  stateful: (): Diagram => ({
    place: 0,
    before: [contract(box("", "our game's slot", oldBoard())), box("", "guest", "nonce n")],
    transaction: [
      line("from", "guest, signed"),
      line("to", "the contract"),
      line("call", "move(key, 1, 1)"),
      remark("It does not say what it will touch. The code finds out as it runs."),
    ],
    after: [
      contract(box("changed", "our game's slot", newBoard(), tag("overwritten"))),
      box("changed", "guest", "nonce n + 1, less the fee"),
    ],
    moral: "The contract holds the code, every game and all the money, and changes itself.",
  }),
  stateless: (): Diagram => ({
    place: 1,
    before: accounts(
      box("", "our game's account", oldBoard(), "both stakes, and rent"),
      box("", "guest's wallet"),
    ),
    transaction: [
      line("program", "the game's"),
      line("accounts", "guest ", tag("signer"), " ", tag("writable")),
      line("", "our game ", tag("writable")),
      line("data", "move, 1, 1"),
      remark("It lists every account. The program can reach no other."),
    ],
    after: accounts(
      box("changed", "our game's account", newBoard(), tag("overwritten")),
      box("changed", "guest's wallet", "less the fee"),
    ),
    moral: "The program holds only code. It changes the account that it is handed, and owns.",
  }),
  utxo: (): Diagram => ({
    place: 2,
    before: [
      box("spent", "our game's output", oldBoard(), "both stakes, the thread token", tag("spent")),
      box("spent", "a UTXO of the guest", tag("spent")),
      box("idle", "the script's output", "only referred to"),
    ],
    transaction: [
      line("spends", "game, guest's UTXO"),
      line("makes", "next game, change"),
      line("redeemer", "Move 1, 1"),
      line("valid", "from … until …"),
      line("signer", "guest"),
      remark("It holds the whole result. The script says only yes or no."),
    ],
    after: [
      box("changed", "a new game output", newBoard(), "both stakes, the thread token", tag("new")),
      box("changed", "the guest's change", tag("new")),
      box("idle", "the script's output", "still unspent"),
    ],
    moral: "Nothing is overwritten. The old state is used up, and the sender builds the new one.",
  }),
};

export default drawn((model: keyof typeof DIAGRAMS) => {
  const { place, before, transaction, after, moral } = DIAGRAMS[model]();
  const stage = (title: string, content: Content): Content =>
    el("div.stage", el("small", title), el("div", content));
  return el(
    `figure.move.chain-${place}`,
    el(
      "div.stages",
      stage("Before", before),
      stage("The transaction", el("div.box.transaction", transaction)),
      stage("After", after),
    ),
    el("figcaption", moral),
  );
});

function contract(slot: Content): Content {
  const parts = [box("idle", "code"), box("idle", "other games' slots"), slot];
  return box("holder", "the contract", parts, box("idle", "balance", "the stakes of all games"));
}

function accounts(game: Content, wallet: Content): Content {
  return [box("idle", "the program", "code only"), game, wallet, box("idle", "other games")];
}

function box(kind: string, name: string, ...content: Content[]): Content {
  const parts = content.map((part) => (typeof part === "string" ? el("span", part) : part));
  return el(`div.box.${kind}`, el("b", name), parts);
}

function line(name: string, ...value: Content[]): Content {
  return el("p", el("small", name), el("span", value));
}

function remark(text: string): Content {
  return el("em", text);
}

function tag(text: string): Content {
  return el("span.tag", text);
}
