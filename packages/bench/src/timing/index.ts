/** Checks a predicted speed-up on worker processes, each with a VM of its own. */
export { Replayer } from "./replayer.ts";
export { type SerialRun, serialRunOf, TIMED_MS, type Timing, timeOnWorkers } from "./timing.ts";
