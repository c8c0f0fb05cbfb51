import { capitalised, chainParts, inRoundCoins, type ReportHead, worth } from "@paradigms/report";
import { sum } from "@paradigms/shared-ledger";
import { h, type VNode } from "vue";
import type { Session } from "./session.ts";

/** What the steps shown have cost on each chain, added up from their receipts. */
export function drawTotals(head: ReportHead, { steps, shown }: Session): VNode {
  const answers = steps.slice(0, shown).flatMap((step) => step.answers);
  const chains = chainParts(head, head.about).map(({ name, about, place }) => {
    const own = answers.filter((each) => each.name === name);
    const fees = String(sum(own.map(({ data }) => BigInt(data.fee))));
    return h("li", { class: `chain-${place}` }, [
      h("span", { class: "chain-name" }, capitalised(about.network)),
      " ",
      h("b", worth(fees, about)),
      " ",
      h("small", inRoundCoins(fees, about)),
    ]);
  });
  return h("div", { class: "totals" }, [h("b", "Fees so far"), h("ul", chains)]);
}
