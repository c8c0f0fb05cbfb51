import report from "@data/oracle.json";
import { dollars, el, priceNote, stacked, work } from "@paradigms/report";
import { drawn } from "../drawing.ts";
import { type Cell, contention, studyTable } from "./study-figures.ts";

const fee: Cell = ({ data, about }) => stacked(dollars(data.usd), ...work(data.units, about));

export default drawn(() => [
  studyTable(report, "Many transactions read one price", [
    ["All read", "readers", contention],
    ["An update goes first", "update-first", contention],
    ["Fee of a read", "readers", fee],
    ["The same in Aiken", "readers-in-aiken", fee],
  ]),
  el("p.note", priceNote(report)),
]);
