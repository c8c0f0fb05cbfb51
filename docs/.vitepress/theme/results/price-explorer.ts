import costs from "@data/costs.json";
import {
  type ChainRow,
  type Content,
  chainParts,
  chainTable,
  el,
  grouped,
  stacked,
} from "@paradigms/report";
import { defineComponent, h, ref, type VNode } from "vue";
import { button, choice } from "../controls.ts";
import { drawing } from "../drawing.ts";
import { ACTIONS, amount, HEADINGS, QUIET } from "./fee-rows.ts";
import { BUSY, dollarsOf, type Prices, turningPoint } from "./outlay.ts";

const FORKS = [
  ["osaka", "before Glamsterdam"],
  ["amsterdam", "after it"],
] as const;
const RANKS = ["cheapest", "second", "dearest"];
const chains = chainParts(costs, costs.about);

const threeDigits = (value: number): number => Number(value.toPrecision(3));

/** Its scale is logarithmic, from 10 to the power of `least` to 10 to the power of `most`. */
function slider(
  label: string,
  value: number,
  [least, most]: readonly [number, number],
  set: (value: number) => void,
): VNode {
  const text = grouped(String(value));
  const input = h("input", {
    type: "range",
    min: least,
    max: most,
    step: 0.05,
    value: Math.max(least, Math.log10(value)),
    "aria-valuetext": text,
    onInput: ({ target }: Event) =>
      set(threeDigits(10 ** Number((target as HTMLInputElement).value))),
  });
  return h("label", { class: "slider" }, [h("span", [`${label}: `, h("b", text)]), input]);
}

function ranking(prices: Prices): Content {
  const rows = Object.entries(ACTIONS).map(([key, action]): ChainRow<unknown> => {
    const all = chains.map(({ name }) => dollarsOf(action, name, prices));
    const turn = threeDigits(turningPoint(action, prices));
    return [
      stacked(
        HEADINGS[key as keyof typeof ACTIONS],
        turn > 0 && `Ethereum passes Cardano at ${turn} gwei`,
      ),
      ({ name }) => {
        const own = dollarsOf(action, name, prices);
        const rank = all.filter((each) => each < own).length;
        return stacked(rank === 0 ? el("b", amount(own)) : amount(own), RANKS[rank] ?? null);
      },
    ];
  });
  return chainTable("What the sender parts with", chains, rows);
}

/** The reader moves the prices, and the ranking follows. */
export default defineComponent(() => {
  const prices = ref(QUIET);
  const set = (change: Partial<Prices>): void => {
    prices.value = { ...prices.value, ...change };
  };
  const coinSlider = ({ name, about }: (typeof chains)[number]): VNode => {
    const usual = Math.round(Math.log10(QUIET.coins[name] ?? 1));
    return slider(
      `${about.coin.symbol}, in dollars`,
      prices.value.coins[name] ?? 0,
      [usual - 1, usual + 2],
      (usd) => set({ coins: { ...prices.value.coins, [name]: usd } }),
    );
  };
  return () => {
    const { gas, priority, fork } = prices.value;
    return h("div", { class: "lanes-picture" }, [
      h("div", { class: "controls" }, [
        button("A quiet day", () => set({ ...QUIET, fork })),
        button("A busy day", () => set({ ...QUIET, ...BUSY, fork })),
        choice<string>("Ethereum", FORKS, fork, (chosen) => set({ fork: chosen })),
      ]),
      h("div", { class: "sliders" }, [
        slider("Gas, in gwei", gas, [-2, 3], (value) => set({ gas: value })),
        slider("Solana's priority fee, in micro-lamports", priority, [0, 9], (value) =>
          set({ priority: Math.round(value) }),
        ),
        ...chains.map(coinSlider),
      ]),
      drawing(ranking(prices.value)),
    ]);
  };
});
