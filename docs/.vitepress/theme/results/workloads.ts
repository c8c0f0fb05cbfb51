import report from "@data/parallel.json";
import type { Execution } from "@paradigms/bench/conflicts";
import { capitalised, count, fold, paragraph } from "@paradigms/report";
import type { WorkloadReport } from "@paradigms/studies/game";
import { workloadFigures } from "@paradigms/studies/game/view.ts";
import { drawResult } from "@paradigms/studies/game/view-charts.ts";
import { drawLanes } from "@paradigms/studies/game/view-lanes.ts";
import { defineComponent, h, reactive, ref, type VNode } from "vue";
import { button, choice } from "../controls.ts";
import { drawing } from "../drawing.ts";
import { named } from "./named.ts";

const CORES = [1, 2, 4, 8, 16, 32, 64].map((cores) => [cores, String(cores)] as const);
const DISCOVERY: readonly (readonly [Execution, string])[] = [
  ["optimistic", "optimistically"],
  ["scheduled", "with conflicts known"],
];
const WORKLOADS = report.workloads
  .filter(({ chains }) => Object.values(chains).some(({ trace }) => trace !== null))
  .map(({ name }) => [name, name] as const);

/** One workload at a time: its speed-ups, its schedule on some cores, and all its figures. */
export default defineComponent(() => {
  const view = reactive({
    workload: "scoreboard",
    cores: 8,
    discovery: "optimistic" as Execution,
    variant: "",
  });
  const drops = ref(0);

  function control<Key extends keyof typeof view>(
    key: Key,
    legend: string,
    options: readonly (readonly [(typeof view)[Key], string])[],
  ): VNode {
    return choice(legend, options, view[key], (value) => {
      if (key === "workload") view.variant = "";
      view[key] = value;
    });
  }

  return () => {
    const workload = named(report.workloads, view.workload);
    const variants = variantsOf(workload);
    return h("div", { class: "lanes-picture" }, [
      control("workload", "Workload", WORKLOADS),
      drawing(
        paragraph(`${capitalised(workload.description)}, ${count(workload.size)} at once.`),
        drawResult(report, workload),
      ),
      h("p", [
        h("b", "The predicted schedule for building. "),
        "Each column is a core, and each brick is a measured transaction, as tall as its work.",
      ]),
      h("div", { class: "controls" }, [
        control("cores", "Cores", CORES),
        control("discovery", "The EVM is scheduled", DISCOVERY),
        variants.length > 0 && control("variant", "Sent", [["", "plainly"], ...variants]),
        button("Replay", () => drops.value++),
      ]),
      h("div", { key: drops.value }, drawing(drawLanes(report, workload, view))),
      drawing(fold(`All figures of ${workload.name}`, workloadFigures(report, workload))),
    ]);
  };
});

function variantsOf({ chains }: WorkloadReport): [name: string, label: string][] {
  const traced = Object.values(chains).flatMap(({ variants }) => variants.filter((v) => v.trace));
  return [...new Map(traced.map(({ name, label }) => [name, label]))];
}
