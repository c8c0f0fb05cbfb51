import report from "@data/tokens.json";
import { counted, dollars, el, inRoundCoins, priceNote, stacked, work } from "@paradigms/report";
import { drawn } from "../drawing.ts";
import { type Cell, contention, studyTable } from "./study-figures.ts";

const deposit = ({ data, about }: Parameters<Cell>[0]): string | false =>
  data.deposit !== "0" && `deposit: ${inRoundCoins(data.deposit, about)}`;

const each: Cell = (chain) =>
  stacked(dollars(chain.data.usd), ...work(chain.data.units, chain.about), deposit(chain));

const all: Cell = (chain) =>
  stacked(
    dollars(chain.data.totalUsd),
    counted(chain.data.submitted, "transaction"),
    deposit(chain),
  );

export default drawn((part: "contention" | "costs") =>
  part === "contention"
    ? studyTable(report, "Token transfers sent at once", [
        ["Separate pairs", "separate", contention],
        ["To one recipient", "one-recipient", contention],
        ["From one sender", "one-sender", contention],
      ])
    : [
        studyTable(report, "What a token transfer costs", [
          ["To a holder", "separate", each],
          ["To a new holder", "new-holder", each],
          ["1 asset", "assets-1", all],
          ["10 assets", "assets-10", all],
          ["50 assets", "assets-50", all],
        ]),
        el("p.note", priceNote(report)),
      ],
);
