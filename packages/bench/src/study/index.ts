export { baselineOf, STUDY_BASELINE } from "./baseline.ts";
export { planFork, saveState } from "./fork.ts";
export { unrepeatable } from "./repeatability.ts";
export type * from "./report.ts";
export { runStudyFiles, type StudyFile } from "./run-study.ts";
