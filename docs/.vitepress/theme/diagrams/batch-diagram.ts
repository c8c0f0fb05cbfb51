import { h, type VNode } from "vue";

const ROWS = [
  ["the pool", "the pool, after both"],
  ["order 1: 10 ada", "payout 1: tokens"],
  ["order 2: 7 tokens", "payout 2: ada"],
  ["the batcher's ada", "change, with the tips"],
];

const LABEL =
  "One transaction spends the pool, two orders and the batcher's ada. It makes the pool's next " +
  "output, a payout for each order, and the batcher's change. A withdrawal of zero runs the " +
  "stake validator, which checks every payout.";

function box(x: number, y: number, width: number, text: string, kind: string): VNode {
  return h("g", { class: kind }, [
    h("rect", { x: x - width / 2, y: y - 17, width, height: 34, rx: 6 }),
    h("text", { x, y: y + 5 }, text),
  ]);
}

export default function BatchDiagram(): VNode {
  const tip = { id: "tip", viewBox: "0 0 8 8", refX: 6, refY: 4, orient: "auto", markerWidth: 6 };
  const arrow = (d: string): VNode => h("g", { class: "action" }, h("path", { d }));
  const rows = ROWS.flatMap(([input = "", output = ""], at) => {
    const y = 46 + 46 * at;
    const kind = at === ROWS.length - 1 ? "over" : "";
    return [
      box(78, y, 152, input, kind),
      arrow(`M154 ${y}H181`),
      arrow(`M236 ${y}H263`),
      box(342, y, 152, output, kind),
    ];
  });
  const frame = { class: "states batch", viewBox: "0 0 420 282", role: "img", "aria-label": LABEL };
  return h("svg", frame, [
    h("marker", { ...tip, markerHeight: 6 }, h("path", { d: "M0 0 8 4 0 8z" })),
    h("text", { x: 78, y: 16, class: "state" }, "inputs"),
    h("text", { x: 342, y: 16, class: "state" }, "outputs"),
    h("g", { class: "over" }, h("rect", { x: 184, y: 29, width: 52, height: 172, rx: 6 })),
    h("text", { x: 210, y: 120, class: "state" }, "batch"),
    ...rows,
    arrow("M210 244V204"),
    box(210, 261, 330, "withdraw 0 ada: the stake validator runs once", ""),
  ]);
}
