import {
  type AboutChain,
  type Content,
  capitalised,
  change,
  lines,
  list,
  note,
  paragraph,
  type Report,
  section,
  type Tone,
  table,
  together,
  toned,
  verdict,
} from "@paradigms/report";
import type { SourceChange } from "@paradigms/shared-game";
import type { PitfallReport, PitfallsReport, RunReport } from "./report.ts";

const BUILDS = ["weakened build", "real contract"];

export function pitfallsView({ pitfalls, about, ok }: PitfallsReport): Report {
  const rows = pitfalls.map(({ name, chain, weakened, real }) => [
    name,
    capitalised(about[chain]?.network ?? chain),
    weakened,
    real,
  ]);
  const outcome = ok
    ? "Each weakened build was exploited, and the real contracts were safe."
    : "A real contract was exploited, or a weakened build was not.";
  const content = [
    pitfalls.map((each) => lesson(each, about[each.chain])),
    pitfalls.length > 1 && table("Every pitfall", ["pitfall", "chain", ...BUILDS], rows),
    paragraph(verdict(ok, outcome)),
  ];
  return { command: "pitfalls", title: "What is lost without each check", content };
}

function lesson(pitfall: PitfallReport, about: AboutChain | undefined): Content {
  const { title, name, chain, summary, changes, runs, elsewhere } = pitfall;
  const row = (heading: string, cell: (run: RunReport) => Content[]): Content[] => [
    heading,
    ...[runs.weakened, runs.real].map((run) => lines(...cell(run))),
  ];
  return [
    together(section(`${title} (${name}, ${chain})`, paragraph(summary))),
    changes.map(sourceChange),
    table(
      title,
      ["", ...BUILDS],
      [
        row("what happened", ({ steps }) =>
          steps.map(({ description, error }) =>
            error === null ? `✓ ${description}` : `✗ ${description}: ${error}`,
          ),
        ),
        row("balances", ({ money }) =>
          money.length === 0
            ? ["unchanged"]
            : money.map((each) => [`${each.who} `, about && change(each.change, about)]),
        ),
        row("verdict", ({ harm }) => [
          harm === null ? toned("good", "safe") : toned("bad", `exploited: ${harm}`),
        ]),
      ],
    ),
    note(`Elsewhere: ${elsewhere}`),
  ];
}

function sourceChange({ file, line, real, weakened }: SourceChange): Content {
  const marked = (source: string, tone: Tone, mark: string): Content =>
    source !== "" &&
    list(
      source.split("\n").map((each) => toned(tone, each)),
      mark,
    );
  return together(
    note(`${file}:${line} (- weakened, + real)`),
    marked(weakened, "bad", "- "),
    marked(real, "good", "+ "),
  );
}
