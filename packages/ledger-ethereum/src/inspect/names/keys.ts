/** The keys that lead to a slot, each with its taint. */
import {
  cut,
  joined,
  keptOf,
  type MaybeTaint,
  type Run,
  type Taint,
  WORD,
} from "../taint/taint.ts";
import { nearest, type Path, type Preimages, type Step } from "./slot-path.ts";

/** Gives each key and index of a path the taint that it had where the slot was worked out. */
export function withTaints(path: Path, slot: MaybeTaint): Path {
  let rest = slot;
  const within = (runs: readonly Run[], start: number, length: number): MaybeTaint =>
    cut(runs, start, length).map(keptOf).reduce(joined, undefined);
  const tainted = path.toReversed().map((step): Step => {
    if (typeof step === "string" || rest === undefined) return step;
    const { hash, index } = rest;
    if ("index" in step) {
      const taint = hash ? index?.taint : rest;
      const isOpen = hash?.hex.length === 2 * WORD;
      rest = hash && (isOpen ? within(hash.runs, 0, WORD) : { ...rest, index: undefined });
      return { ...step, taint: taint && { ...taint, offset: undefined } };
    }
    const { hex = "", runs = [] } = hash ?? {};
    const length = step.key.length / 2;
    const isFirst = hex.startsWith(step.key);
    rest = within(runs, isFirst ? length : 0, WORD);
    return { ...step, taint: within(runs, isFirst ? 0 : WORD, length) };
  });
  return tainted.reverse();
}

/**
 * For a slot that assembly worked out by a formula of its own. The `formula` is all that went into it
 * apart from the keys, and so tells one mapping from another. Undefined where no hash led to it.
 */
export function handWritten(
  slot: bigint,
  taint: MaybeTaint,
  { preimages, accounts }: { readonly preimages: Preimages; readonly accounts: readonly string[] },
): { formula: string; keys: { key: string; taint: MaybeTaint }[] } | undefined {
  const keys: { key: string; taint: MaybeTaint }[] = [];
  const blanked = ({ hex, runs }: NonNullable<Taint["hash"]>): string => {
    const places = runs.map(({ start, length }) => [2 * start, 2 * (start + length)] as const);
    // A key that is a contract's own address has no taint.
    for (const account of accounts) {
      const at = hex.indexOf(account);
      if (at % 2 === 0 && !places.some(([start, end]) => start < at + 40 && at < end))
        places.push([at, at + 40]);
    }
    let [text, from] = ["", 0];
    for (const [start, end] of places.toSorted(([a], [b]) => a - b)) {
      const own = cut(runs, start / 2, 1).map((run) =>
        keptOf({ ...run, length: (end - start) / 2 }),
      )[0];
      const inner = end - start === 2 * WORD && own?.hash;
      text += `${hex.slice(from, start)}(${inner ? blanked(inner) : ""})`;
      if (!inner) keys.push({ key: hex.slice(start, end), taint: own });
      from = end;
    }
    return `${hex.length}:${(text + hex.slice(from)).replace(/0*\(\)/g, "()")}`;
  };
  const [start, hex] = nearest([preimages], slot) ?? [];
  const hash = taint?.hash ?? (hex === undefined ? undefined : { hex, runs: [] });
  if (hash === undefined) return undefined;
  const offset = taint?.hash ? (taint.offset ?? 0n) : slot - (start ?? slot);
  const formula = `${blanked(hash)}${taint?.index ? "+()" : ""}+${offset}`;
  const { index } = taint ?? {};
  if (index && !keys.some((each) => `${each.taint?.inputs}` === `${index.taint.inputs}`))
    keys.push({ key: index.value.toString(16).padStart(64, "0"), taint: index.taint });
  // A part of an input adds nothing where the whole of it is a key too.
  const whole = keys.flatMap((each) => each.taint?.inputs ?? []);
  const isPart = ({ taint: own }: (typeof keys)[number]): boolean =>
    own?.isLossy === true && own.depends.every((name) => whole.includes(name));
  return { formula, keys: keys.filter((each) => !isPart(each)) };
}
