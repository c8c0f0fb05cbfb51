import { expect, it } from "vitest";
import { csv } from "../src/output/csv.ts";
import { jsonPieces } from "../src/output/json.ts";
import { grouped, wrap } from "../src/terminal/text.ts";

it("keeps text as text in CSV, and numbers as numbers", () => {
  const row = ["=1+1", "@a", " +1", "-5", "-5+a", 'a,"b"', "a\nb", "\u001b[2J", 7, null];
  expect(csv([row])).toBe(`'=1+1,'@a,' +1,-5,'-5+a,"a,""b""",a\\u000ab,\\u001b[2J,7,`);
});

it("gives JSON in pieces that add up to the usual text, each with one item of a list", () => {
  const blocks = [{ name: "a\nb", keys: [1, [2]] }, undefined, { name: "李" }];
  const report = { absent: undefined, blocks, errors: [], about: { price: null }, 'a"b': 1 };
  const pieces = [...jsonPieces(report)];
  expect(pieces.join("")).toBe(`${JSON.stringify(report, null, 2)}\n`);
  expect(pieces.filter((piece) => piece.includes('"name"'))).toHaveLength(2);
});

it("wraps by the width on screen", () => {
  expect(wrap("ab 李李李 c", 4)).toEqual(["ab", "李李", "李 c"]);
  expect(wrap("block-1.json.gz", 14)).toEqual(["block-1.json.", "gz"]);
});

it("groups the digits before the point only", () => {
  expect([grouped(-1234567n), grouped("1234.56789")]).toEqual(["-1,234,567", "1,234.56789"]);
});
