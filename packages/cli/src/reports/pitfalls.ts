import type { PitfallReport, PitfallsReport, RunReport } from "@paradigms/game-runner/pitfalls";
import type { SourceChange } from "@paradigms/shared-game";
import { type Cell, table } from "../terminal/table.ts";
import { colour, heading, note, paragraph, sections } from "../terminal/text.ts";
import { signed } from "./phrases.ts";

export function renderPitfalls({ pitfalls, about, ok }: PitfallsReport): string {
  const lessons = pitfalls.map((each) => renderLesson(each, about[each.chain]?.coin.symbol ?? ""));
  const overview = table(
    ["pitfall", "chain", "weakened build", "real contract"].map((title) => ({ title })),
    pitfalls.map(({ name, chain, weakened, real }) => [name, chain, weakened, real]),
  );
  return sections(
    ...lessons,
    pitfalls.length > 1 ? overview : "",
    ok
      ? colour.green("✓ Each weakened build was exploited, and the real contracts were safe.")
      : colour.red("✗ A real contract was exploited, or a weakened build was not."),
  );
}

function renderLesson(pitfall: PitfallReport, symbol: string): string {
  const { weakened, real } = pitfall.runs;
  return sections(
    `${heading(`${pitfall.title} (${pitfall.name}, ${pitfall.chain})`)}\n${paragraph(pitfall.summary)}`,
    ...pitfall.changes.map(renderChange),
    table(
      [{ title: "" }, { title: "weakened build" }, { title: "real contract" }],
      [
        ["what happened", story(weakened), story(real)],
        ["the money", money(weakened, symbol), money(real, symbol)],
        ["verdict", verdict(weakened), verdict(real)],
      ],
    ),
    note(`Elsewhere: ${pitfall.elsewhere}`),
  );
}

function renderChange({ file, line, real, weakened }: SourceChange): string {
  const marked = (code: string, mark: string): string[] =>
    code === "" ? [] : code.split("\n").map((each) => paragraph(each, mark));
  return [
    note(`${file}:${line} (- weakened, + real)`),
    ...marked(weakened, "- ").map(colour.red),
    ...marked(real, "+ ").map(colour.green),
  ].join("\n");
}

function story({ steps }: RunReport): Cell {
  return steps.map(({ description, error }) =>
    error === null ? `✓ ${description}` : `✗ ${description}: ${error}`,
  );
}

function money(run: RunReport, symbol: string): Cell {
  return run.money.map(({ who, change }) => `${who} ${signed(change)} ${symbol}`);
}

function verdict({ harm }: RunReport): Cell {
  return harm === null
    ? { text: "safe", tone: "good" }
    : { text: `exploited: ${harm}`, tone: "bad" };
}
