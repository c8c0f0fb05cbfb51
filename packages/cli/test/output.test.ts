import { expect, it } from "vitest";
import { jsonPieces } from "../src/output/json.ts";

it("gives JSON in pieces that add up to the usual text, each with one item of a list", () => {
  const blocks = [{ name: "a\nb", keys: [1, [2]] }, undefined, { name: "李" }];
  const report = { absent: undefined, blocks, errors: [], about: { price: null }, 'a"b': 1 };
  const pieces = [...jsonPieces(report)];
  expect(pieces.join("")).toBe(`${JSON.stringify(report, null, 2)}\n`);
  expect(pieces.filter((piece) => piece.includes('"name"'))).toHaveLength(2);
});
