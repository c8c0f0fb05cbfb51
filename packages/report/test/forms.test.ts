import { expect, it } from "vitest";
import { toHtml, toPage } from "../src/html/index.ts";
import * as report from "../src/index.ts";
import { toTerminal } from "../src/terminal/index.ts";
import { wrap } from "../src/terminal/wrap.ts";

const { barChart, chainBar, chainParts, lineChart, list, right, section, stacked, table } = report;

const about = (network) => ({
  network,
  unitLabels: { gas: "gas" },
  coin: { symbol: "X", decimals: 0 },
});
const chainsOf = (...networks) => {
  const all = Object.fromEntries(networks.map((network) => [network, about(network)]));
  return chainParts({ about: all }, all);
};

it("draws one table in every form", () => {
  const fees = section(
    "Fees",
    table("Fees", ["action", right("gas")], [["move", stacked("28,950", "cold")]]),
  );
  expect(toTerminal(fees)).toBe(
    "Fees\n\naction     gas\n──────  ──────\nmove    28,950\n          cold",
  );
  expect(report.toMarkdown(fees)).toBe(
    "## Fees\n\n| action | gas |\n| --- | ---: |\n| move | 28,950<br>cold |",
  );
  expect(toHtml(fees)).toMatch(/^<h2>Fees<\/h2>.*>Gas<\/th>.*>move<\/th>.*28,950.*<small>cold/);
});

it("keeps users' text as text in every part of every form", () => {
  const name = '\u001b[2J\u202e"><img src=x>|[a](b)';
  const [chain] = chainsOf(name);
  const content = section(
    name,
    report.paragraph(report.bold(name)),
    list([name]),
    report.statements([[report.chainName(chain), name]]),
    table(name, [name, name], [[name, stacked(name, name)]]),
    barChart(name, [chainBar(chain, 1, name)]),
    lineChart(name, [{ chain, points: [[1, 1]] }], { x: { label: name }, y: { label: name } }),
  );
  const page = toPage({ command: "study", title: name, content });
  const markdown = report.toMarkdown(content);
  for (const text of [toTerminal(content), markdown, page]) {
    expect(text).toContain("u001b");
    for (const character of ["\u001b", "\u202e"]) expect(text).not.toContain(character);
  }
  expect(page + markdown).not.toContain("<img");
  expect(markdown).not.toContain("[a]");
  expect(report.toMarkdown(list(["- a", "1. b"]))).toBe("- &#45; a\n- 1&#46; b");
  expect(page).toMatch(/^<!doctype html>.*A report of <code>paradigms study/s);
});

it("keeps text as text in CSV, and numbers as numbers", () => {
  const row = ["=1+1", "@a", " +1", "-5", "-5+a", 'a,"b"', "a\nb", "\u001b[2J", 7, null];
  expect(report.toCsv([row])).toBe(`'=1+1,'@a,' +1,-5,'-5+a,"a,""b""",a\\u000ab,\\u001b[2J,7,`);
});

it("gives a chain the same colour alone as among the others", () => {
  const colours = (...networks) =>
    chainsOf(...networks).map((chain) => chainBar(chain, 1, "").colour);
  expect(colours("solana")).toEqual([colours("ethereum", "solana")[1]]);
  expect(new Set(colours("ethereum", "solana", "cardano", "toynet")).size).toBe(4);
});

it("draws equal curves at the same place", () => {
  const speedUps = [1, 2].map((cores) => ({ cores, speedUp: cores }));
  const curves = chainsOf("ethereum", "cardano").map((chain) => ({ chain, speedUps }));
  const html = toHtml(report.speedUpChart("", curves));
  const drawn = [...html.matchAll(/<g([^>]*stroke="var[^>]*)><path d="([^"]+)"/g)].map(
    ([, group, path]) => [/transform="[^"]*"/.exec(group)?.[0], path],
  );
  expect(drawn).toEqual([drawn[0], drawn[0]]);
});

it("names each large part of a cost in full, and adds up the small ones", () => {
  const part = (name, gas, ...within) => ({ name, within, units: { gas } });
  const units = [
    part("headList", 90, "spend"),
    part("a", 1, "spend"),
    part("b", 2, "spend"),
    part("intrinsic gas", 7),
  ];
  const view = report.breakdownView(
    { units, fee: [{ name: "gas", amount: "1" }] },
    chainsOf("ethereum")[0],
  );
  expect(toHtml(view)).toContain("spend, 93; headList, 90; 2 smaller parts, 3; intrinsic gas, 7");
});

it("wraps by the width on screen", () => {
  expect(wrap("ab 李李李 c", 4)).toEqual(["ab", "李李", "李 c"]);
  expect(wrap("block-1.json.gz", 14)).toEqual(["block-1.json.", "gz"]);
});

it("groups the digits before the point only", () => {
  expect([-1234567n, "1234.56789"].map(report.grouped)).toEqual(["-1,234,567", "1,234.56789"]);
});
