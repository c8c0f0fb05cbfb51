export {
  BASELINE_FILE,
  type Baseline,
  baselineOf,
  idOf,
  merged,
  readBaseline,
} from "./baseline.ts";
export { type Change, changesSince, unrepeatable } from "./changes.ts";
export { planFork, saveState } from "./fork.ts";
export type * from "./report.ts";
export { runStudyFiles, type StudyFile } from "./run-study.ts";
