import report from "@data/forks.json";
import { capitalised, count, el, table } from "@paradigms/report";
import { drawn } from "../drawing.ts";

export default drawn(() => {
  const { forks, software } = report;
  const rows = report.rows.map(({ contract, action, gas }) => {
    const amounts = forks.map((fork) => gas[fork] ?? 0);
    const ratio = (amounts.at(-1) ?? 0) / (amounts[0] ?? 1);
    return [
      `${contract}: ${action}`,
      ...amounts.map((amount) => count(amount)),
      `${ratio.toFixed(2)}×`,
    ];
  });
  return [
    table("Gas under each fork", ["", ...forks.map(capitalised), "Ratio"], rows),
    el("p.note", `Gas, measured on ${software} in development mode.`),
  ];
});
