import { expect, it } from "vitest";
import { demangle } from "../src/inspect/demangle.ts";

it.each([
  ["_ZN4pool4math7part_up17h0123456789abcdefE", "pool::math::part_up"],
  ["_ZN20_$LT$a..B$u20$as$GT$3run17h0123456789abcdefE", "<a::B as>::run"],
  ["_RNvNtCsi1FYXsxfcrU_4pool4math7part_up", "pool::math::part_up"],
  ["_RNvMNtCsi1FYXsxfcrU_4pool8accountsNtB2_7Parties4take", "pool::accounts::Parties::take"],
  ["_RINvC4pool3sumyKj8_E", "pool::sum"],
  ["_RNCNvC4pool4swap0", "pool::swap::{closure}"],
  ["_RNvXC4poolyNtB2_4Half4half", "u64::half"],
  ["_RB_", "_RB_"],
  ["entrypoint", "entrypoint"],
])("reads %s", (symbol, name) => {
  expect(demangle(symbol)).toBe(name);
});
