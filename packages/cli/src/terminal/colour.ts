import { createColors } from "picocolors";

function usesColour(stream: NodeJS.WriteStream): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  if (FORCE_COLOR) return !["0", "false"].includes(FORCE_COLOR.toLowerCase());
  return stream.isTTY === true && TERM !== "dumb";
}

export const colour: ReturnType<typeof createColors> = createColors(usesColour(process.stdout));
