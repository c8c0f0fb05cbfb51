/** Compiles the validators into `artifacts/`, so that no command has to load plu-ts. */
import { mkdirSync, writeFileSync } from "node:fs";
import { counter } from "../validators/counter.ts";
import { token } from "../validators/minting.ts";
import { oracle, reader } from "../validators/oracle.ts";
import { lobby, play } from "../validators/spending.ts";
import { blueprintOf } from "./blueprint.ts";
import { compile, link, serialise } from "./compile.ts";
import { ORACLE_EDIT, PATCHES } from "./patches.ts";
import { ARTIFACTS, weaken, withPatched } from "./weaken.ts";

function write(name: string, content: object): void {
  writeFileSync(new URL(name, ARTIFACTS), `${JSON.stringify(content, null, 2)}\n`);
}

const real = { lobby: compile(lobby), play: compile(play), token: compile(token) };
const scripts = link(real);
mkdirSync(ARTIFACTS, { recursive: true });
write("scripts.json", scripts);
write("blueprint.json", blueprintOf(scripts));
write("counter.json", { counter: serialise(compile(counter)) });

const weakened: Record<string, object> = {};
for (const [name, patch] of Object.entries(PATCHES)) weakened[name] = await weaken(real, patch);
write("weakened.json", weakened);

const pool = await (await import("./pool.ts")).buildPool();
write("pool.json", pool.real);
write("pool-weakened.json", pool.weakened);

write("oracle.json", { oracle: serialise(compile(oracle)), reader: serialise(compile(reader)) });
const forgeable = await withPatched(ORACLE_EDIT, async (copy) => ({
  oracle: serialise(compile((await import(new URL("oracle.ts", copy).href)).oracle)),
}));
write("oracle-weakened.json", forgeable);
