export { baselineOf, judgedWith, RECORD_BASELINE } from "./baseline.ts";
export { matcher, matching } from "./matching.ts";
export { record } from "./record.ts";
export { RECORDING_FILE } from "./recording-writer.ts";
export type * from "./report.ts";
export { checkFindings, recordView } from "./view/index.ts";
