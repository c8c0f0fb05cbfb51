import { narrateStep, type PlayedStep } from "@paradigms/game-runner/compare/view-step.ts";
import { formatScenario } from "@paradigms/game-runner/scenario/format.ts";
import { capitalised, worth } from "@paradigms/report";
import { EMPTY_BOARD, rowAndCol } from "@paradigms/shared-game";
import { h, type VNode } from "vue";
import { button, choice } from "../controls.ts";
import { GameBoard } from "./board.ts";
import { narrateAnswers, narratePosition, narrateRefusal } from "./narration.ts";
import { type ActionInput, stepFor } from "./position.ts";
import { NAME, type Session } from "./session.ts";
import { drawTrouble } from "./trouble.ts";

const SENDERS = ["in turn", "host", "guest", "stranger"].map((name) => [name, name] as const);
const ONLY_RECORDED = "A recording has no other moves. Use Step forward, or run the live one.";

/** The board, and all that the reader can do with it. */
export function drawPanel(session: Session): VNode {
  const { live, steps, shown, position, link, unplayed, trouble } = session;
  // Beside a fault, the last step's verdict would read as that of the click that failed.
  const current = trouble === null ? steps[shown - 1] : undefined;
  const next = live ? null : cellOf(steps[shown], position.name);
  const cell = cellOf(current, position.name);
  const send = (input: ActionInput): void => {
    const { sender } = session;
    // A second press of Create may have been queued before the first was answered.
    session.add((now) =>
      input.do === "create" && now.game !== null ? null : stepFor(input, now, sender),
    );
  };
  const pick = (picked: number): void => {
    if (live) send({ do: "move", ...rowAndCol(picked) });
    else if (picked === next) session.show((now) => now + 1);
    else session.tell(ONLY_RECORDED);
  };

  return h("div", { class: "panel" }, [
    h(GameBoard, {
      board: position.game?.board ?? EMPTY_BOARD,
      last: cell === null ? null : { cell, accepted: !isRefused(current) },
      next,
      pick,
    }),
    // These stand above all that changes height, so that none moves under the pointer.
    live && h("div", { class: "actions" }, liveButtons(session, send)),
    h("div", { class: "actions steps" }, [
      button("Step back", () => session.show((now) => now - 1), shown > 1),
      button("Step forward", () => session.show((now) => now + 1), shown < steps.length),
    ]),
    drawTrouble(session),
    h("div", { class: "status", role: "status" }, [
      h("b", unplayed ? "Not played yet" : narratePosition(position)),
      current && h("span", { class: { bad: isRefused(current) } }, narrateAnswers(current)),
      current && h("span", { class: "reason" }, narrateRefusal(current, position)),
      session.notice !== "" && h("span", { class: "notice" }, session.notice),
    ]),
    h("ul", { class: "verdicts", "aria-label": "Verdicts" }, current?.answers.map(drawVerdict)),
    live && choice("Sent by", SENDERS, session.sender, (name) => session.sendAs(name)),
    h("div", { class: "actions steps" }, [
      live && button("New game", () => session.newGame()),
      button("Download all steps", () => download(session), link.script.length > 0),
    ]),
    h("ol", { class: "history", "aria-label": "Steps" }, drawHistory(session)),
  ]);
}

/** On a phone the cards are far below the board, so their verdicts also stand near it. */
function drawVerdict({ place, about, data }: PlayedStep["answers"][number]): VNode {
  return h("li", { class: `chain-${place}` }, [
    h("b", { class: "chain-name" }, capitalised(about.network)),
    h("span", { class: { bad: !data.accepted } }, data.accepted ? "✓ Accepted" : "✗ Refused"),
    h("span", data.fee === "0" ? "no fee" : `fee ${worth(data.fee, about)}`),
  ]);
}

/** Each keeps its place, and the one that the game waits for stands out. */
function liveButtons(session: Session, send: (input: ActionInput) => void): VNode[] {
  const { position, unplayed } = session;
  const action = (label: string, act: () => void, isNext = false, usable = true): VNode =>
    h(
      button(label, (event) => event.detail < 2 && act(), usable && !unplayed),
      { class: { next: isNext && !unplayed } },
    );
  const isNew = position.game === null;
  return [
    action("Create", () => send({ do: "create" }), isNew, isNew),
    action("Join", () => send({ do: "join" }), position.game?.status === "open"),
    action("Cancel", () => send({ do: "cancel" })),
    action("Run out the clock", () => session.add(({ timeLimit }) => ({ wait: timeLimit }))),
    action("Claim timeout", () => send({ do: "timeout" })),
  ];
}

function drawHistory(session: Session): VNode[] {
  return session.steps.map((played, index) => {
    const attributes = {
      type: "button",
      class: { step: true, ahead: index >= session.shown },
      "aria-current": index === session.shown - 1 ? "step" : undefined,
      onClick: () => session.show(() => index + 1),
    };
    const refused = isRefused(played) && h("span", { class: "bad" }, " ✗ refused");
    return h("li", h("button", attributes, [`${index + 1}. ${narrateStep(played.step)}`, refused]));
  });
}

function isRefused(played: PlayedStep | undefined): boolean {
  return played?.answers.some(({ data }) => !data.accepted) ?? false;
}

function cellOf(played: PlayedStep | undefined, game: string): number | null {
  const step = played?.step;
  return step && "row" in step && step.game === game ? step.row * 3 + step.col : null;
}

/** Needs no server. */
function download({ played, link: { script } }: Session): void {
  const file = played?.file ?? formatScenario({ name: NAME, steps: script });
  const link = document.createElement("a");
  link.href = `data:application/yaml;charset=utf-8,${encodeURIComponent(file)}`;
  link.download = "playground.yaml";
  link.click();
}
