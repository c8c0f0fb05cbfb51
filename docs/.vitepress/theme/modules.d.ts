declare module "*.css";

/** What `build/record.ts` writes. */
declare module "@generated/games.json" {
  import type { PlayedScenario } from "@paradigms/game-runner/compare";

  const games: Readonly<Record<string, PlayedScenario> & { "quick-win": PlayedScenario }>;
  export default games;
}

declare module "@generated/one-move.json" {
  import type { PlayedScenario } from "@paradigms/game-runner/compare";

  const played: PlayedScenario;
  export default played;
}

declare module "@generated/breakdowns.json" {
  const report: import("@paradigms/game-runner/compare").CompareReport;
  export default report;
}

/** The output of the command of the same name, with `--json`. */
declare module "@data/costs.json" {
  const report: import("@paradigms/game-runner/costs").CostsReport;
  export default report;
}

declare module "@data/parallel.json" {
  const report: import("@paradigms/studies/game").ParallelReport;
  export default report;
}

declare module "@data/analyze.json" {
  const report: import("@paradigms/bench/analyze").AnalyzeReport;
  export default report;
}

/** What `scripts/forks.ts` writes. */
declare module "@data/forks.json" {
  const report: {
    software: string;
    forks: string[];
    rows: { contract: string; action: string; gas: Record<string, number> }[];
  };
  export default report;
}

declare module "@data/pitfalls.json" {
  const report: import("@paradigms/game-runner/pitfalls").PitfallsReport;
  export default report;
}

declare module "@data/verify.json" {
  const report: import("@paradigms/game-runner/verify").VerifyReport;
  export default report;
}

declare module "@data/tokens.json" {
  const report: import("./results/study-figures.ts").StudyFigures;
  export default report;
}

declare module "@data/swap.json" {
  const report: import("./results/study-figures.ts").StudyFigures;
  export default report;
}

declare module "@data/oracle.json" {
  const report: import("./results/study-figures.ts").StudyFigures;
  export default report;
}

declare module "@data/remedies.json" {
  const report: import("./results/study-figures.ts").StudyFigures;
  export default report;
}

declare module "@generated/exercises.json" {
  const tasks: import("../build/exercises.ts").Task[];
  export default tasks;
}
