import type { OnProgress } from "@paradigms/bench";
import { grouped, plain } from "@paradigms/report";

const BAR_WIDTH = 30;
const REDRAW_MS = 100;
const CLEAR_LINE = "\r\u001b[2K";

/** Runs `work` under a bar on standard error, if that is a terminal. A pipe or a log gets nothing. */
export async function withProgress<Result>(
  title: string,
  work: (onProgress: OnProgress) => Promise<Result>,
): Promise<Result> {
  if (process.stderr.isTTY !== true || process.env.TERM === "dumb") return work(() => {});
  let drawnAt = 0;
  try {
    return await work((done, total, label = "") => {
      if (Date.now() - drawnAt < REDRAW_MS) return;
      drawnAt = Date.now();
      const filled = Math.round(BAR_WIDTH * Math.min(1, done / Math.max(1, total)));
      const bar = "█".repeat(filled) + "░".repeat(BAR_WIDTH - filled);
      const line = plain(`${title} ${bar} ${grouped(done)}/${grouped(total)} ${label}`).trimEnd();
      process.stderr.write(CLEAR_LINE + line.slice(0, (process.stderr.columns || 80) - 1));
    });
  } finally {
    process.stderr.write(CLEAR_LINE);
  }
}
