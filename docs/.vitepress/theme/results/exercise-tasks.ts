import tasks from "@generated/exercises.json";
import { el } from "@paradigms/report";
import { drawn } from "../drawing.ts";

/** The exercises of one chain. */
export default drawn((network: string) =>
  el(
    "ul",
    tasks
      .filter(({ chain }) => chain === network)
      .map(({ name, kind, task, text }) =>
        el("li", el("code", name), ` (${kind}). `, el("b", `${task}.`), ` ${text}`),
      ),
  ),
);
