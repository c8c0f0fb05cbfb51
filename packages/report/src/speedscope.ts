import type { Breakdown } from "@paradigms/shared-ledger";
import { placeOf } from "./figures.ts";

/** speedscope's file format, with a profile for each unit of each breakdown. It has no place for a refund. */
export function toSpeedscope(
  all: readonly { readonly name: string; readonly breakdown: Breakdown }[],
): string {
  const frames = new Map<string, number>();
  const numberOf = (frame: object): number => {
    const id = JSON.stringify(frame);
    if (!frames.has(id)) frames.set(id, frames.size);
    return frames.get(id) ?? 0;
  };
  const profiles = all.flatMap(({ name, breakdown: { units } }) =>
    [...new Set(units.flatMap((part) => Object.keys(part.units)))].map((unit) => {
      const parts = units.filter((part) => (part.units[unit] ?? 0) > 0);
      const weights = parts.map((part) => part.units[unit] ?? 0);
      const samples = parts.map(({ name, within, source }) =>
        [
          ...within.map((call) => ({ name: call })),
          ...(source?.function ? [{ name: source.function, file: source.file }] : []),
          ...(source ? [{ name: placeOf(source), file: source.file, line: source.line }] : []),
          { name },
        ].map(numberOf),
      );
      const endValue = weights.reduce((sum, each) => sum + each, 0);
      return {
        type: "sampled",
        name: `${name} (${unit})`,
        unit: "none",
        startValue: 0,
        endValue,
        samples,
        weights,
      };
    }),
  );
  return JSON.stringify({
    exporter: "paradigms",
    $schema: "https://www.speedscope.app/file-format-schema.json",
    shared: { frames: [...frames.keys()].map((id) => JSON.parse(id)) },
    profiles,
  });
}
