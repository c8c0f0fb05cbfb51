/** What the command prints. */
import {
  type Content,
  verdict as judged,
  lines,
  list,
  listing,
  note,
  paragraph,
  right,
  section,
  table,
  together,
} from "@paradigms/report";
import type { SourceChange } from "@paradigms/shared-game";
import { type Coin, formatCoins } from "@paradigms/shared-ledger";
import { EXERCISES, type Exercise } from "./catalog.ts";
import { shown, starterOf, statementOf } from "./files.ts";
import type {
  AttackRun,
  AttackVerdict,
  Contention,
  FixVerdict,
  Grade,
  PatchVerdict,
  Verdict,
} from "./verdict.ts";

const MOST_ROWS = 8;
const PARTIES = [
  ["attacker", "you"],
  ["victims", "the victims"],
  ["games", "still in the game"],
  ["elsewhere", "other addresses"],
] as const;

export function viewCatalog(): Content {
  const rows = EXERCISES.map(({ name, chain, kind, task }) => [name, chain, kind, task]);
  return [
    table("Exercises", ["name", "chain", "kind", "task"], rows),
    lines(
      "Read exercises/NAME/README.md, and edit the files beside it. Then run:",
      "npm run exercise -- NAME",
    ),
  ];
}

export function viewVerdict(exercise: Exercise, file: string, verdict: Verdict): Content {
  return section(
    `${exercise.name}: ${exercise.task}`,
    note(`Judging ${shown(file)}`),
    verdict.kind === "attack" && viewAttack(verdict),
    verdict.kind === "patch" && viewPatch(verdict),
    verdict.kind === "fix" && viewFix(verdict),
    verdict.result !== "passed" && viewHelp(exercise),
  );
}

export function viewHelp(exercise: Exercise): Content {
  const { name } = exercise;
  return listing(
    [
      `The task:     ${shown(statementOf(exercise))}`,
      `A hint:       npm run exercise -- ${name} --hint 1`,
      `Start again:  ${exercise.hole ? `rm ${shown(starterOf(exercise))}` : `git restore exercises/${name}`}    (discards your edits)`,
    ].join("\n"),
  );
}

function viewAttack(verdict: AttackVerdict): Content {
  const { changes, coin, weakened, real } = verdict;
  const runs = real ? [weakened, real] : [weakened];
  const rows = PARTIES.filter(
    ([party]) => party !== "elsewhere" || runs.some(({ money }) => money.elsewhere !== 0n),
  ).map(([party, words]) => [words, ...runs.map(({ money }) => signed(money[party], coin))]);
  const builds = ["weakened build", "real build"].slice(0, runs.length).map(right);
  return [
    together("What was weakened (- the weakened build, + the real one):", changes.map(viewChange)),
    viewRun("On the weakened build:", weakened),
    real && viewRun("On the real build:", real),
    table("Balances", ["since before the stakes, fees aside", ...builds], rows),
    paragraph(judged(verdict.result === "passed", concludeAttack(verdict))),
  ];
}

function viewChange({ file, line, real, weakened }: SourceChange): Content {
  const indent = real.length - real.trimStart().length;
  const marked = (mark: string, text: string): string[] =>
    text === "" ? [] : text.split("\n").map((each) => `  ${mark} ${each.slice(indent)}`);
  return listing([`  ${file}:${line}`, ...marked("-", weakened), ...marked("+", real)].join("\n"));
}

function viewRun(title: string, { transactions, thrown, notes }: AttackRun): Content {
  const steps = transactions.map(({ payer, error }, place) => [
    `${place + 1}. ${payer}: `,
    judged(error === null, error ?? "accepted"),
  ]);
  const skipped = steps.length - MOST_ROWS;
  return together(
    title,
    list(
      [
        ...(steps.length === 0 ? ["No transaction was sent."] : []),
        ...(skipped > 0 ? [`… ${skipped} before these`] : []),
        ...steps.slice(-MOST_ROWS),
        ...(thrown === null ? [] : [`It stopped at ${thrown}`]),
        ...notes,
      ],
      "  ",
    ),
  );
}

function concludeAttack({ result, coin, goal, weakened, real }: AttackVerdict): string {
  const amount = (value: bigint): string => formatCoins(value, coin);
  const { taken, money } = weakened;
  if (result === "passed") {
    return `Passed. You took ${amount(taken)} from the weakened build, and nothing from the real one.`;
  }
  if (real !== null) {
    return `Not yet. You took ${amount(real.taken)} from the real build too, so this does not depend on the fault.`;
  }
  return [
    taken > 0n ? `Not yet. You took ${amount(taken)},` : "Not yet. You took nothing,",
    `and the goal is ${amount(goal)}.`,
    money.games > 0n && `The game still holds ${amount(money.games)}.`,
    money.games === 0n && money.victims >= 0n && "The victims got all of their stakes back.",
    money.elsewhere > 0n && `${amount(money.elsewhere)} went to addresses that are not yours.`,
    money.elsewhere < 0n && `${amount(-money.elsewhere)} came from elsewhere, and does not count.`,
  ]
    .filter(Boolean)
    .join(" ");
}

function signed(amount: bigint, coin: Coin): string {
  return `${amount > 0n ? "+" : ""}${formatCoins(amount, coin)}`;
}

function viewPatch({ result, coin, attack, played, mismatches }: PatchVerdict): Content {
  const conclusions = {
    passed: `Passed. The attack takes nothing, and all ${played} actions agree with the rules.`,
    "still exploitable": `Not yet. The attack still takes ${formatCoins(attack.taken, coin)}.`,
    "breaks the game":
      "Not yet. The attack takes nothing, but the game no longer follows the rules.",
  };
  return [
    viewRun("The attack, on your build:", attack),
    mismatches.length > 0 && together("Against the rules:", list(mismatches, "  ")),
    paragraph(judged(result === "passed", conclusions[result])),
  ];
}

export function viewGrades(grades: readonly Grade[]): Content {
  const rows = grades.map(({ name, result, passed }) => [name, judged(passed, result)]);
  const passed = grades.filter((each) => each.passed).length;
  return [
    table("Grades", ["exercise", "result"], rows),
    paragraph(`${passed} of ${grades.length} passed.`),
  ];
}

function viewFix(verdict: FixVerdict): Content {
  const { result, original, fixed, differences } = verdict;
  const row = (heading: string, field: Exclude<keyof Contention, "hotKeys">): string[] => [
    heading,
    String(original[field]),
    String(fixed[field]),
  ];
  const hotKeys = fixed.hotKeys
    .filter(({ writers }) => writers > verdict.goal)
    .map(({ name, writers }) => `${name}, written by ${writers} of ${fixed.sent}`);
  return [
    table(
      "Contention",
      [`${fixed.sent} transactions at once`, right("original"), right("yours")],
      [row("accepted", "accepted"), row("rounds", "rounds"), row("critical path", "criticalPath")],
    ),
    result === "still queues" &&
      hotKeys.length > 0 &&
      together("Held back by:", list(hotKeys, "  ")),
    differences.length > 0 &&
      table(
        "Differences",
        ["behaviour", "original", "yours"],
        differences.slice(0, MOST_ROWS).map(({ fact, original, fixed }) => [fact, original, fixed]),
      ),
    paragraph(judged(result === "passed", concludeFix(verdict))),
  ];
}

function concludeFix({ result, goal, original, fixed, compared, differences }: FixVerdict): string {
  if (result === "passed") {
    return `Passed. All ${compared} checks of behaviour agree, and the critical path fell from ${original.criticalPath} to ${fixed.criticalPath}.`;
  }
  if (result === "behaves differently") {
    return `Not yet. ${differences.length} of ${compared} checks of behaviour differ from the original.`;
  }
  return fixed.rounds > goal
    ? `Not yet. It behaves the same, but transactions spent the same input and were built again: ${fixed.rounds} rounds, and the goal is at most ${goal}.`
    : `Not yet. It behaves the same, but the critical path is ${fixed.criticalPath}, and the goal is at most ${goal}.`;
}
