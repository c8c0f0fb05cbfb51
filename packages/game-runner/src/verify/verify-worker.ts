import { findParadigm } from "../paradigms.ts";
import type { Position } from "./positions.ts";
import { type Mismatch, type Tally, Walker } from "./walker.ts";

process.once("disconnect", () => process.exit());

const walkers = new Map<string, Promise<Walker>>();

function walkerOn(chain: string): Promise<Walker> {
  const walker = walkers.get(chain) ?? Walker.start(findParadigm(chain));
  walkers.set(chain, walker);
  return walker;
}

export async function check(task: { chain: string; positions: Position[] }): Promise<Tally> {
  return (await walkerOn(task.chain)).check(task.positions);
}

export async function shorten(task: { chain: string; mismatch: Mismatch }): Promise<Mismatch> {
  return (await walkerOn(task.chain)).shorten(task.mismatch);
}
