import { expect, it } from "vitest";
import { collectIfGrown } from "../../src/analyze/garbage.ts";

it("can still make V8 collect, which Node has no API for", async () => {
  const garbage = new WeakRef(Buffer.alloc(64 * 2 ** 20));
  await new Promise(setImmediate);
  collectIfGrown();
  expect(garbage.deref()).toBeUndefined();
});
