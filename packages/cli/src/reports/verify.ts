import type { Counterexample, VerifyReport } from "@paradigms/game-runner/verify";
import { right, table } from "../terminal/table.ts";
import { colour, grouped, heading, note, paragraph, sections } from "../terminal/text.ts";

const COUNTS = [
  ["positions", "positions reached"],
  ["legalMoves", "legal moves played"],
  ["illegalMoves", "moves onto a taken cell refused"],
  ["timeouts", "live positions ended by timeout"],
  ["mismatches", "mismatches"],
] as const;

export function renderVerify({ chains, ok, seed }: VerifyReport): string {
  const results = Object.entries(chains);
  const scope = seed === null ? "every position" : `a sample of positions (seed ${seed})`;
  return sections(
    heading(`The chains against the rules, on ${scope}`),
    table(
      [{ title: "" }, ...results.map(([title]) => right(title))],
      COUNTS.map(([key, label]) => [label, ...results.map(([, result]) => grouped(result[key]))]),
    ),
    ...results.map(([chain, { counterexample }]) => renderMismatch(chain, counterexample)),
    ok ? colour.green("✓ Every verdict, state and payout equals the rules'.") : "",
    note("This is testing on local virtual machines, not an audit."),
  );
}

function renderMismatch(chain: string, counterexample: Counterexample | null): string {
  if (counterexample === null) return "";
  return [
    colour.red(`✗ ${chain} leaves the rules in the last step of the scenario below.`),
    ...counterexample.problems.map((problem) => paragraph(problem, "  - ")),
    "",
    `# Save this as mismatch.yaml, then run: paradigms compare mismatch.yaml --chain ${chain}`,
    counterexample.scenario.trimEnd(),
  ].join("\n");
}
