import { h, type VNode } from "vue";
import { button } from "../controls.ts";
import type { Session } from "./session.ts";

const DEFAULT_PORT = "4333";

/** The commands that start the server. */
export function howToStart(port = DEFAULT_PORT): (VNode | string)[] {
  const docs = port === DEFAULT_PORT ? "docs" : `docs --port ${port}`;
  return [
    h("code", `npm start -- ${docs}`),
    " in a checkout, or ",
    h("code", `npx --no-install paradigms ${docs}`),
    " where the package is installed",
  ];
}

/** What went wrong, and what to do. */
export function drawTrouble(session: Session): VNode | null {
  if (session.trouble === null) return null;
  // On a phone it can be below the fold.
  const onVnodeMounted = ({ el }: VNode): void => el?.scrollIntoView({ block: "nearest" });
  return h("div", { class: "trouble", role: "alert", onVnodeMounted }, [
    h("p", adviceOf(session)),
    session.trouble === "gone" && session.unplayed && button("Try again", () => session.load()),
  ]);
}

function adviceOf({ trouble, unplayed, live }: Session): (VNode | string)[] {
  const kept = "Your game is in this page's address, and Download still saves it.";
  const start = howToStart(location.port || "80");
  switch (trouble) {
    case "gone":
      return [
        h("b", "The server does not answer. "),
        "Run ",
        ...start,
        `, and then ${unplayed ? "try" : "click"} again. ${kept}`,
      ];
    case "slow":
      return [
        h("b", "The server has not answered yet. "),
        "If it hangs, stop it with Ctrl-C, and run ",
        ...start,
        `. ${kept}`,
      ];
    case "static":
      return [
        h("b", "This link's game needs the live playground. "),
        "Run ",
        ...howToStart(),
        ", and then ",
        h("a", { href: liveAddress(), target: "_self" }, "open the game there"),
        ". Download saves it as a scenario.",
      ];
    default:
      return [
        h("b", trouble?.message),
        live ? " Start a new game, or open an example." : " You can open an example.",
      ];
  }
}

function liveAddress(): string {
  return `http://127.0.0.1:${DEFAULT_PORT}/playground.html${location.search}`;
}
