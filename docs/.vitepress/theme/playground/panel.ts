import { narrateStep, type PlayedStep } from "@paradigms/game-runner/compare/view-step.ts";
import { capitalised, worth } from "@paradigms/report";
import { EMPTY_BOARD, rowAndCol } from "@paradigms/shared-game";
import { h, type Ref, type VNode } from "vue";
import { button, choice } from "../controls.ts";
import { GameBoard } from "./board.ts";
import { narrateAnswers, narratePosition } from "./narration.ts";
import { type Sender, stepFor, type Wish } from "./position.ts";
import type { Session } from "./session.ts";

const SENDERS = ["in turn", "host", "guest", "stranger"].map((name) => [name, name] as const);
const ONLY_RECORDED = "A recording has no other moves. Use Step forward, or run the live one.";

/** The board, and all that the reader can do with it. */
export function drawPanel(session: Session, sender: Ref<Sender>): VNode {
  const { live, steps, shown, position } = session;
  const current = steps[shown - 1];
  const next = live ? null : cellOf(steps[shown], position.name);
  const cell = cellOf(current, position.name);
  const send = (wish: Wish): void => {
    const by = sender.value;
    session.add((now) => stepFor(wish, now, by));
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
    h("ul", { class: "verdicts", "aria-label": "Verdicts" }, current?.answers.map(drawVerdict)),
    h("div", { class: "status", role: "status" }, [
      h("b", narratePosition(position)),
      current && h("span", { class: { bad: isRefused(current) } }, narrateAnswers(current)),
      session.notice !== "" && h("span", { class: "notice" }, session.notice),
    ]),
    live &&
      choice("Sent by", SENDERS, sender.value, (name) => {
        sender.value = name;
      }),
    h("div", { class: "actions" }, [
      ...(live ? liveButtons(session, send) : []),
      button("Step back", () => session.show((now) => now - 1), shown > 1),
      button("Step forward", () => session.show((now) => now + 1), shown < steps.length),
      live && button("New game", () => session.newGame()),
      button("Download scenario", () => session.save(download)),
    ]),
    h("ol", { class: "history", "aria-label": "Steps" }, drawHistory(session)),
  ]);
}

/** On a phone the cards are far below the board, so their verdicts also stand beside it. */
function drawVerdict({ place, about, data }: PlayedStep["answers"][number]): VNode {
  return h("li", { class: `chain-${place}` }, [
    h("b", { class: "chain-name" }, capitalised(about.network)),
    h("span", { class: { bad: !data.accepted } }, data.accepted ? "✓ Accepted" : "✗ Refused"),
    h("span", data.fee === "0" ? "no fee" : `fee ${worth(data.fee, about)}`),
  ]);
}

function liveButtons(session: Session, send: (wish: Wish) => void): VNode[] {
  if (session.position.game?.status === "open") {
    return [
      button("Join", () => send({ do: "join" })),
      button("Cancel", () => send({ do: "cancel" })),
    ];
  }
  return [
    button("Run out the clock", () => session.add(({ timeLimit }) => ({ wait: timeLimit }))),
    button("Claim timeout", () => send({ do: "timeout" })),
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

function download(file: string): void {
  const link = document.createElement("a");
  link.href = `data:application/yaml;charset=utf-8,${encodeURIComponent(file)}`;
  link.download = "playground.yaml";
  link.click();
}
