/** A game as the query of a URL: `?steps=host-create_guest-join_host-move-1-1_wait-600&at=3`. */
import { type ActionStep, DEFAULTS, type Step } from "@paradigms/game-runner/scenario/scenario.ts";
import { count, plain } from "@paradigms/report";

export interface Link {
  /** The name of a recorded game, which stands for its steps. */
  readonly example: string | null;
  readonly script: readonly Step[];
  /** How many steps are shown. */
  readonly at: number | null;
}

/** As many as the server plays. */
const MOST_STEPS = 100;
const MOST_CHARACTERS = 8000;
const LONGEST_QUOTE = 40;

const WAIT = /^wait-(\d{1,9})$/;
const ACTION =
  /^(host|guest|stranger)-(?:move-([0-2])-([0-2])|(create|join|cancel|timeout))(?=-|$)/;
/** What may follow an action, as in `-stake.2.5`, and which actions take it. */
const OPTIONS = [
  ["game", /^[a-z]{1,16}$/, /./],
  ["opponent", /^(host|guest|stranger)$/, /create/],
  ["stake", /^\d{1,9}(\.\d{1,6})?$/, /create|join/],
  ["timeLimit", /^\d{1,9}$/, /create/],
] as const;

export function formatLink({ example, script, at }: Link): string {
  if (script.length === 0) return "";
  const game =
    example === null ? `steps=${script.map(formatStep).join("_")}` : `example=${example}`;
  return at === null ? `?${game}` : `?${game}&at=${at}`;
}

/** Throws a sentence for the reader where the query is not a game. */
export function parseLink(query: string, examples: ReadonlyMap<string, readonly Step[]>): Link {
  const fields = new URLSearchParams(query);
  const [example, at] = [fields.get("example"), fields.get("at")];
  const words = fields.get("steps")?.split("_") ?? [];
  if (query.length > MOST_CHARACTERS || words.length > MOST_STEPS) {
    throw new Error(
      `This link is too long. One holds up to ${MOST_STEPS} steps, in ${count(MOST_CHARACTERS)} characters.`,
    );
  }
  if (example !== null && words.length > 0) damaged("it has both an example and steps");
  const script =
    example === null
      ? words.map((word, at) => parseStep(word) ?? damaged(`step ${at + 1} reads ${quote(word)}`))
      : (examples.get(example) ?? damaged(`there is no example ${quote(example)}`));
  if (at !== null && !(/^\d+$/.test(at) && Number(at) <= script.length)) {
    damaged(`its game has no step ${quote(at)}`);
  }
  return { example, script, at: at === null ? null : Number(at) };
}

function formatStep(step: Step): string {
  if ("wait" in step) return `wait-${step.wait}`;
  const values: Readonly<Record<string, unknown>> = step;
  const usual: Readonly<Record<string, unknown>> = defaultsOf(step.do);
  const options = OPTIONS.flatMap(([key]) =>
    values[key] === usual[key] ? [] : `${key}.${values[key]}`,
  );
  const cell = step.do === "move" ? [step.row, step.col] : [];
  return [step.by, step.do, ...cell, ...options].join("-");
}

function parseStep(word: string): Step | null {
  const wait = WAIT.exec(word)?.[1];
  if (wait !== undefined) return { wait: Number(wait) };
  const [head, by, row, col, action = "move"] = ACTION.exec(word) ?? [];
  if (head === undefined) return null;
  const cell = action === "move" && { row: Number(row), col: Number(col) };
  const step: Record<string, unknown> = { by, do: action, ...defaultsOf(action), ...cell };
  for (const option of word.slice(head.length).split("-").slice(1)) {
    const [, name, value = ""] = /^(\w+)\.(.*)$/.exec(option) ?? [];
    const [key, form, actions] = OPTIONS.find(([each]) => each === name) ?? [];
    if (key === undefined || !form?.test(value) || !actions?.test(action)) return null;
    step[key] = key === "timeLimit" ? Number(value) : value;
  }
  return step as ActionStep;
}

function defaultsOf(action: string): Partial<typeof DEFAULTS> {
  return action === "create" ? DEFAULTS : { game: DEFAULTS.game };
}

function quote(text: string): string {
  return `“${plain(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text)}”`;
}

function damaged(cause: string): never {
  throw new Error(`This link is damaged: ${cause}.`);
}
