import games from "@generated/games.json";
import { agreementView, winningsRows } from "@paradigms/game-runner/compare/view.ts";
import {
  drawAnswers,
  drawInsides,
  narrateStep,
  type PlayedStep,
} from "@paradigms/game-runner/compare/view-step.ts";
import { type Content, chainParts, chainTable, el, priceNote } from "@paradigms/report";
import { useRouter } from "vitepress";
import {
  defineComponent,
  h,
  onMounted,
  onUnmounted,
  shallowRef,
  triggerRef,
  type VNode,
} from "vue";
import { button } from "../controls.ts";
import { drawing } from "../drawing.ts";
import { noticeOf } from "./notice.ts";
import { drawPanel } from "./panel.ts";
import { RECORDINGS, Session } from "./session.ts";
import { drawTotals } from "./totals.ts";
import { howToStart } from "./trouble.ts";

const BEFORE_ANY_STEP =
  "Each step's transaction appears here, as Ethereum, Solana and Cardano ran it. " +
  "A game starts when the host creates it with a stake, and a guest joins with the same.";
const WAITING =
  "Only the clock moved. No contract wakes up when a deadline passes, on any of the three " +
  "chains: the game stays as it is until the waiting player claims the timeout.";

export default defineComponent(() => {
  const state = shallowRef(new Session((): void => triggerRef(state)));
  const router = useRouter();
  onMounted(() => {
    const [live, path] = [
      document.querySelector("meta[name=playground]") !== null,
      router.route.path,
    ];
    // Back, Forward and a link to an example change only the query. The router would fetch the page
    // again, and show a 404 if the server were gone.
    router.onBeforePageLoad = (href) => {
      if (href.split(/[?#]/)[0] !== path) return true;
      state.value.follow(live);
      return false;
    };
    state.value.follow(live);
  });
  onUnmounted(() => {
    delete router.onBeforePageLoad;
    state.value.stop();
  });

  return () => {
    const session = state.value;
    const busy = session.live === null || session.pending > 0;
    return h("div", { class: "playground", "data-busy": busy }, [
      h("div", { class: "mode" }, [h("p", drawMode(session)), drawExamples(session)]),
      drawTotals(session.played ?? games["quick-win"], session),
      h("div", { class: "game" }, [
        drawPanel(session),
        h("div", { class: "chains", "aria-busy": busy }, drawStep(session)),
      ]),
    ]);
  };
});

function drawMode({ live }: Session): (VNode | string)[] {
  if (live === null) return ["Loading the playground…"];
  if (live) {
    return [
      h("b", "Live"),
      "Create a game, join it, and click a cell. Each step is signed and sent to three local chains, legal or not.",
    ];
  }
  return [
    h("b", "Recorded"),
    "These games ran on the local chains when the site was built. To play your own, run ",
    ...howToStart(),
    ".",
  ];
}

function drawExamples({ link: { example }, played }: Session): VNode {
  const links = [...RECORDINGS].map(([name, { scenarios }]) =>
    h("li", h("a", { href: `?example=${name}` }, scenarios[0]?.name)),
  );
  const title =
    example === null ? "Open an example" : `Example: ${played?.scenarios[0]?.name ?? ""}`;
  // A new key closes it.
  return h("details", { class: "examples", key: example ?? "" }, [
    h("summary", title),
    h("ul", links),
  ]);
}

function drawStep(session: Session): VNode[] {
  const { played, steps, shown, position, opened } = session;
  const [current, scenario] = [steps[shown - 1], played?.scenarios[0]];
  if (!played || !current || !scenario) return [drawing(el("p.waiting", BEFORE_ANY_STEP))];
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
      // The report has the balances after its last step only.
      shown === steps.length && !isLive && chainTable("Winnings", chains, winningsRows(chains)),
      opened ? drawOpened(opened) : drawClosed(current),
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
