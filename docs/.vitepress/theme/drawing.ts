import type { Content } from "@paradigms/report";
import { toHtml } from "@paradigms/report/html";
import { type Component, defineComponent, h, type VNode } from "vue";

/**
 * Puts a drawing into a Vue tree as markup, so that the built page has it before any script runs.
 * All text in it is escaped.
 */
export function drawing(...content: readonly Content[]): VNode {
  return h("div", { class: "drawing", innerHTML: toHtml(content, 3) });
}

/** A component that only draws. Where `draw` takes a value, a page gives it as `of="..."`. */
export function drawn<Of extends string>(draw: (of: Of) => Content): Component {
  return defineComponent((props: { of: Of }) => () => drawing(draw(props.of)), { props: ["of"] });
}
