import { execFileSync, spawnSync } from "node:child_process";
import { expect, it } from "vitest";

const MODULE = new URL("../src/timing/affinity.ts", import.meta.url).href;

/** In a process of its own: whether it was pinned, and its cores before and after. */
function pin(place: number, env = process.env) {
  const script = `
    import { availableParallelism } from "node:os";
    import { pinToCore } from "${MODULE}";
    const before = availableParallelism();
    console.log(JSON.stringify({ before, pinned: pinToCore(${place}), after: availableParallelism() }));`;
  const args = ["--input-type=module", "--eval", script];
  return JSON.parse(execFileSync(process.execPath, args, { encoding: "utf8", env }));
}

it.skipIf(spawnSync("taskset", ["--version"]).status !== 0)("leaves a process one core", () => {
  expect(pin(0)).toMatchObject({ pinned: true, after: 1 });
});

it("says so, and changes nothing, without taskset or without that core", () => {
  for (const { before, pinned, after } of [pin(0, { PATH: "" }), pin(100_000)]) {
    expect([pinned, after]).toEqual([false, before]);
  }
});
