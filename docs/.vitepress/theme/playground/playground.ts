import recordings from "@generated/games.json";
import { agreementView, moneyRows } from "@paradigms/game-runner/compare/view.ts";
import {
  drawAnswers,
  drawInsides,
  narrateStep,
  type PlayedStep,
} from "@paradigms/game-runner/compare/view-step.ts";
import { type Content, chainParts, chainTable, el, priceNote } from "@paradigms/report";
import { defineComponent, h, onMounted, ref, shallowRef, triggerRef, type VNode } from "vue";
import { button } from "../controls.ts";
import { drawing } from "../drawing.ts";
import { noticeOf } from "./notice.ts";
import { drawPanel } from "./panel.ts";
import type { Sender } from "./position.ts";
import { Session } from "./session.ts";

const WAITING =
  "Only the clock moved. No contract wakes up when a deadline passes, on any of the three " +
  "chains: the game stays as it is until the waiting player claims the timeout.";

export default defineComponent(() => {
  const state = shallowRef(new Session(recordings[0], (): void => triggerRef(state)));
  const sender = ref<Sender>("in turn");
  onMounted(() => state.value.start(document.querySelector("meta[name=playground]") !== null));

  return () => {
    const session = state.value;
    const busy = session.live === null || session.pending > 0;
    return h("div", { class: "playground", "data-busy": busy }, [
      h("div", { class: "mode" }, [h("p", drawMode(session)), drawRecordings(session)]),
      drawPanel(session, sender),
      h("div", { class: "chains", "aria-busy": busy }, drawStep(session)),
    ]);
  };
});

function drawMode({ live }: Session): (VNode | string)[] {
  if (live === null) return ["Loading the playground…"];
  if (live) {
    return [
      h("b", "Live"),
      "Click a cell. The move is signed and sent to three local chains, legal or not.",
    ];
  }
  return [
    h("b", "Recorded"),
    "These games ran on the local chains when the site was built. To play your own, run ",
    h("code", "npm start -- docs"),
    " in a checkout, or ",
    h("code", "paradigms docs"),
    ".",
  ];
}

function drawRecordings(session: Session): VNode {
  const chosen = recordings.indexOf(session.played);
  const onChange = ({ target }: Event): void => {
    const recording = recordings[Number((target as HTMLSelectElement).value)];
    if (recording) session.open(recording);
  };
  return h("select", { "aria-label": "Game", value: chosen, onChange }, [
    chosen < 0 && h("option", { value: chosen }, "Your own game, or open an example…"),
    ...recordings.map(({ scenarios }, value) => h("option", { value }, scenarios[0]?.name)),
  ]);
}

function drawStep(session: Session): VNode[] {
  const { played, steps, shown, position, opened } = session;
  const [current, scenario] = [steps[shown - 1], played.scenarios[0]];
  if (current === undefined || scenario === undefined) return [];
  const chains = chainParts(played, scenario.chains);
  const isLive = position.game?.status === "open" || position.game?.status === "playing";
  const toggle = opened
    ? button("Back to the transactions", () => session.closeInside())
    : button("Raw bytes and breakdown", () => session.lookInside());
  return [
    h("div", { class: "step-head" }, [
      h("h2", [h("small", `Step ${shown}`), " ", narrateStep(current.step)]),
      current.answers.length > 0 && toggle,
    ]),
    drawing(
      !scenario.ok && agreementView(scenario),
      opened ? drawOpened(opened) : drawClosed(current),
      // The report has the balances after its last step only.
      shown === steps.length &&
        !isLive &&
        chainTable("Winnings and fees", chains, moneyRows(chains)),
      el("p.note", priceNote(played)),
    ),
  ];
}

function drawClosed({ step, answers }: PlayedStep): Content {
  if ("wait" in step) return el("p.waiting", WAITING);
  const plain = answers.map((answer) => {
    const { breakdown, raw, ...data } = answer.data;
    return { ...answer, data };
  });
  return drawAnswers(plain, (answer) => el("p.lesson", noticeOf(step, answer)));
}

function drawOpened({ answers }: PlayedStep): Content {
  return [
    !answers.some(({ data }) => data.breakdown) &&
      el("p.note", "Only the first recorded game has breakdowns. In the live playground, all do."),
    drawInsides(answers),
  ];
}
