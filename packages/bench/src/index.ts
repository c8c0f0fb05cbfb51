export { describeFileFault, listChoices, quote } from "./input/wording.ts";
export * from "./platforms.ts";
export type { OnProgress } from "./progress.ts";
export { slices } from "./slices.ts";
export { startWorkers } from "./workers.ts";
