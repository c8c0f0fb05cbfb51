import {
  type Content,
  chainName,
  chainParts,
  grouped,
  list,
  listing,
  note,
  paragraph,
  type Report,
  right,
  section,
  table,
  together,
  verdict,
} from "@paradigms/report";
import type { Counterexample, VerifyReport } from "./report.ts";

const COUNTS = [
  ["positions", "positions reached"],
  ["legalMoves", "legal moves played"],
  ["illegalMoves", "illegal moves refused"],
  ["timeouts", "live positions ended by timeout"],
  ["mismatches", "mismatches"],
] as const;

export function verifyView(report: VerifyReport): Report {
  const { chains, ok, seed } = report;
  const scope = seed === null ? "every position" : `a sample of positions (seed ${seed})`;
  const title = `The chains against the rules, on ${scope}`;
  const content = section(
    title,
    countsTable(report),
    Object.entries(chains).map(
      ([chain, { counterexample }]) => counterexample && mismatch(chain, counterexample),
    ),
    ok && paragraph(verdict(true, "Every verdict, state and payout equals the rules'.")),
    note("This is testing on local virtual machines, not an audit."),
  );
  return { command: "verify", title, content };
}

export function countsTable(report: VerifyReport): Content {
  const chains = chainParts(report, report.chains);
  const rows = COUNTS.map(([key, label]) => [
    label,
    ...chains.map(({ data }) => grouped(data[key])),
  ]);
  return {
    ...table("What verify checked", ["", ...chains.map(chainName).map(right)], rows),
    byChain: true,
  };
}

function mismatch(chain: string, { problems, scenario }: Counterexample): Content {
  const advice = `# Save this as mismatch.yaml, then run: paradigms compare mismatch.yaml --chain ${chain}`;
  return [
    together(
      paragraph(
        verdict(false, `${chain} leaves the rules in the last step of the scenario below.`),
      ),
      list(problems, "  - "),
    ),
    listing(`${advice}\n${scenario.trimEnd()}`),
  ];
}
