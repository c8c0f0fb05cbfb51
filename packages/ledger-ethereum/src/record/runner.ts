/** The test runner with an EVM of its own that a command starts, if any. */
export function runnerOf(command: readonly string[]): "hardhat" | "forge" | undefined {
  const at = toolIn(command);
  if (at < 0 || !["test", "t", "coverage"].some((each) => command.includes(each, at + 1)))
    return undefined;
  if (isForge(command[at])) return "forge";
  const network = /(?:^| )--network[ =](\S+)/.exec(command.join(" "))?.[1];
  return network === "localhost" ? undefined : "hardhat";
}

/** The words that start forge, such as `npx forge`. Empty where the command does not. */
export function forgeIn(command: readonly string[]): string[] {
  const at = toolIn(command);
  return isForge(command[at]) ? command.slice(0, at + 1) : [];
}

/** Such a run compiles other code than the project's, so its gas and its lines are not real. */
export function isCoverageRun(command: readonly string[]): boolean {
  const at = toolIn(command);
  return at >= 0 && (command[at + 1] === "coverage" || command.includes("--coverage", at));
}

function toolIn(command: readonly string[]): number {
  return command.findIndex(
    (word) => isForge(word) || /(^|[\\/])(hardhat|hh)(@.*|\.cmd|[\\/].*cli\.js)?$/.test(word),
  );
}

function isForge(word = ""): boolean {
  return /(^|[\\/])forge(@.*|\.exe)?$/.test(word);
}
