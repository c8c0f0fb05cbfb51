import report from "@data/remedies.json";
import { chainParts, count, dollars, el, priceNote, stacked, table, work } from "@paradigms/report";
import { drawn } from "../drawing.ts";

export default drawn((remedy: string) => {
  const rows = ["before", "after"].flatMap((when) =>
    chainParts(report, report.workloads[`${remedy}-${when}`] ?? {}).map(({ data, about }) => [
      when,
      `${count(data.acceptedAtOnce)} of ${count(data.submitted)}`,
      count(data.criticalPath),
      stacked(
        dollars(data.usd),
        ...(data.batch ? ["with its share of the batch"] : work(data.units, about)),
      ),
    ]),
  );
  return [
    table("Before and after the remedy", ["", "at once", "critical path", "median cost"], rows),
    remedy === "orders" && el("p.note", priceNote(report)),
  ];
});
