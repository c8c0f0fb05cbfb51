import { changesSince } from "../src/guard/index.ts";
import { baselineOf, RECORD_BASELINE } from "../src/record/index.ts";

/** What `record --check` finds between two reports, with default settings. */
export const changes = (older, newer) =>
  changesSince(RECORD_BASELINE, baselineOf(older).entries, baselineOf(newer).entries, 0);
