import report from "@data/oracle.json";
import { dollars, el, priceNote, stacked, work } from "@paradigms/report";
import { drawn } from "../drawing.ts";
import { contention, studyTable } from "./study-figures.ts";

export default drawn(() => [
  studyTable(report, "Many transactions read one price", [
    ["All read", "readers", contention],
    ["An update goes first", "update-first", contention],
    [
      "Fee of a read",
      "readers",
      ({ data, about }) => stacked(dollars(data.usd), ...work(data.units, about)),
    ],
  ]),
  el("p.note", priceNote(report)),
]);
