import { expect, it, vi } from "vitest";

it("can still make V8 collect, which Node has no API for", async () => {
  vi.resetModules();
  const { collectIfGrown } = await import("../../src/analyze/garbage.ts");
  const garbage = new WeakRef(Buffer.alloc(64 * 2 ** 20));
  await new Promise(setImmediate);
  collectIfGrown();
  expect(garbage.deref()?.length).toBeUndefined();
});
