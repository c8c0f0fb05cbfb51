import costs from "@data/costs.json";
import {
  type ChainRow,
  type Content,
  capitalised,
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

const FORKS = Object.keys(ACTIONS.move("stateful")[0]?.gasByFork ?? {})
  .map((fork) => [fork, capitalised(fork)] as const)
  .reverse();
const RANKS = ["cheapest", "second", "most expensive"];
/** In micro-lamports. Whole numbers, so that each step of the slider is another price. */
const PRIORITY_FEES = [
  0,
  ...Array.from({ length: 9 }, (_, power) => [1, 2, 5].map((each) => each * 10 ** power)).flat(),
];
const chains = chainParts(costs, costs.about);

const threeDigits = (value: number): number => Number(value.toPrecision(3));

/** A slider's positions, and the value at each. */
interface Scale {
  readonly min: number;
  readonly max: number;
  readonly step: number;
  positionOf(value: number): number;
  valueAt(position: number): number;
}

/** From 10 to the power of `min` to 10 to the power of `max`. */
function logarithmic(min: number, max: number): Scale {
  return {
    min,
    max,
    step: 0.05,
    positionOf: Math.log10,
    valueAt: (power) => threeDigits(10 ** power),
  };
}

const PRIORITY_SCALE: Scale = {
  min: 0,
  max: PRIORITY_FEES.length - 1,
  step: 1,
  positionOf: (fee) => PRIORITY_FEES.indexOf(fee),
  valueAt: (place) => PRIORITY_FEES[place] ?? 0,
};

function slider(
  label: string,
  value: number,
  { positionOf, valueAt, ...range }: Scale,
  set: (value: number) => void,
): VNode {
  const text = grouped(String(value));
  const input = h("input", {
    type: "range",
    ...range,
    value: positionOf(value),
    "aria-valuetext": text,
    onInput: ({ target }: Event) => set(valueAt(Number((target as HTMLInputElement).value))),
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
  return chainTable("Cost in USD", chains, rows);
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
      logarithmic(usual - 1, usual + 2),
      (usd) => set({ coins: { ...prices.value.coins, [name]: usd } }),
    );
  };
  return () => {
    const { gas, priority, fork } = prices.value;
    return h("div", { class: "lanes-picture" }, [
      h("div", { class: "controls" }, [
        button("Low congestion", () => set({ gas: QUIET.gas, priority: QUIET.priority })),
        button("High congestion", () => set(BUSY)),
        choice<string>("Ethereum's fork", FORKS, fork, (chosen) => set({ fork: chosen })),
      ]),
      h("div", { class: "sliders" }, [
        slider("Gas, in gwei", gas, logarithmic(-2, 3), (value) => set({ gas: value })),
        slider("Solana's priority fee, in micro-lamports", priority, PRIORITY_SCALE, (value) =>
          set({ priority: value }),
        ),
        ...chains.map(coinSlider),
      ]),
      drawing(ranking(prices.value)),
    ]);
  };
});
