/** The programs that a transaction ran, from its log. */

export interface Invocation {
  readonly program: string;
  /** With those of the programs that it called. A built-in program logs none. */
  consumed?: number;
  /** Of the instruction, where the program logs it as Anchor and the token programs do. */
  name?: string | undefined;
  readonly calls: Invocation[];
}

const NAMED = /^Program log: (\w*)Instruction(?:: |::)(\w+)$/;

/** Null where the runtime cut the log short. */
export function invocationsIn(logs: readonly string[]): Invocation[] | null {
  if (logs.includes("Log truncated")) return null;
  const top: Invocation[] = [];
  const open: Invocation[] = [];
  for (const line of logs) {
    const [, program, event, units] =
      /^Program (\w{32,44}) (invoke|success|failed|consumed)(?: (\d+) of)?/.exec(line) ?? [];
    const current = open.at(-1);
    if (current) current.name ??= NAMED.exec(line)?.slice(1).join(" ").trim();
    if (program === undefined) continue;
    if (event === "invoke") {
      const invocation = { program, calls: [] };
      (current?.calls ?? top).push(invocation);
      open.push(invocation);
    } else if (event !== "consumed") open.pop();
    else if (current !== undefined) current.consumed = Number(units);
  }
  return top;
}

/** Each invocation, and after it those that it made. */
export function flatten(invocations: readonly Invocation[]): Invocation[] {
  return invocations.flatMap((each) => [each, ...flatten(each.calls)]);
}

/** What it consumed, less what the programs below it logged. */
export function ownUnits({ consumed = 0, calls }: Invocation): number {
  return calls.reduce((left, call) => left - (call.consumed ?? 0), consumed);
}
