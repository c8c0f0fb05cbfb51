import { readFileSync } from "node:fs";
import { RULE_ERRORS } from "@paradigms/shared-game";
import { expect, it } from "vitest";
import { formatLink, parseLink } from "../.vitepress/theme/playground/link.ts";
import { positionAfter } from "../.vitepress/theme/playground/position.ts";
import { explainRefusal } from "../.vitepress/theme/playground/refusals.ts";

const games = JSON.parse(
  readFileSync(new URL("../.vitepress/generated/games.json", import.meta.url), "utf8"),
);
const examples = new Map(Object.keys(games).map((name) => [name, games[name].scenarios[0].script]));

it.each([...examples])("keeps every step of %s in a link", (_, steps) => {
  const script = steps.map(({ expect: _expected, ...step }) => step);
  const link = { example: null, script, at: 2 };
  expect(parseLink(formatLink(link), examples)).toEqual(link);
});

it.each([
  ["?steps=", "step 1 reads “”"],
  ["?steps=host-create_guest-jo", "step 2 reads “guest-jo”"],
  ["?steps=host-move-3-0", "step 1 reads"],
  ["?steps=host-move-1-1-stake.5", "step 1 reads"],
  ["?steps=host-create-__proto__.1", "step 1 reads"],
  ["?steps=%E2%80%AE%", "step 1 reads “\\u202e%”"],
  ["?steps=host-create&at=2", "no step “2”"],
  ["?steps=host-create&at=-1", "no step “-1”"],
  ["?example=constructor", "no example “constructor”"],
  ["?example=draw&steps=host-create", "both an example and steps"],
  [`?steps=${Array(101).fill("wait-1").join("_")}`, "too long"],
  [`?example=${"a".repeat(8000)}`, "too long"],
])("names the fault of link %#", (query, cause) => {
  expect(() => parseLink(query, examples)).toThrow(cause);
});

it("has a sentence of its own for each refusal", () => {
  const step = { by: "guest", do: "join", game: "main" } as const;
  const errors = [...RULE_ERRORS, "InsufficientFunds", "constructor"];
  const sentences = errors.map((error) => explainRefusal(error, step, positionAfter([])));
  expect(new Set(sentences).size).toBe(errors.length);
});
