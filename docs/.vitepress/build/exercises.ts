/** Each exercise's task, from the statement in its folder. */
import { readFileSync } from "node:fs";
import { EXERCISES } from "@paradigms/exercises/catalog.ts";
import { statementOf } from "@paradigms/exercises/files.ts";

export interface Task {
  readonly name: string;
  readonly chain: string;
  readonly kind: string;
  readonly task: string;
  /** The statement's first paragraph, and its goal. */
  readonly text: string;
}

export function tasks(): Task[] {
  return EXERCISES.map((exercise) => {
    const { name, chain, kind, task } = exercise;
    const [, story, ...rest] = readFileSync(statementOf(exercise), "utf8").split("\n\n");
    const goal = rest.find((each) => each.startsWith("**Goal:**"));
    const text = `${story} ${goal}`.replace(/\[(.*?)\]\(.*?\)/g, "$1").replace(/[*`]/g, "");
    return { name, chain, kind, task, text };
  });
}
