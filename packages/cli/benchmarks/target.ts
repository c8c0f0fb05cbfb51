/** Prints one line of a benchmark. A miss sets the exit status, and the others still run. */
export function reportTarget(target: string, measured: string, met: boolean): void {
  console.log(`${met ? "met   " : "MISSED"}  ${target}: ${measured}`);
  if (!met) process.exitCode = 1;
}
