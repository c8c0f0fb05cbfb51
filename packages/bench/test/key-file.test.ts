import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, it, onTestFinished, vi } from "vitest";
import { openKeyFile } from "../src/keys/key-file.ts";

const format = { generate: () => "key", read: async (text) => Buffer.from(text) };

it("leaves no file behind when the disk is full, so the next run makes a key", async () => {
  const folder = fs.mkdtempSync(join(tmpdir(), "paradigms-key-"));
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  const path = join(folder, "me.key");

  const write = vi.spyOn(fs, "writeFileSync").mockImplementation((file) => {
    fs.closeSync(fs.openSync(file, "w"));
    throw Object.assign(new Error("no space left on device"), { code: "ENOSPC" });
  });
  syncBuiltinESMExports();
  const fault = await openKeyFile(path, format).catch((error) => error);
  write.mockRestore();
  syncBuiltinESMExports();

  expect(fault.name).toBe("InputError");
  expect(fs.readdirSync(folder)).toEqual([]);
  expect((await openKeyFile(path, format)).isNew).toBe(true);
  expect(fs.readdirSync(folder)).toEqual(["me.key"]);
});
