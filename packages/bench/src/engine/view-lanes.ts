import {
  type ChainPart,
  type Content,
  chainName,
  count,
  counted,
  el,
  networkOf,
  stacked,
  times,
  withAttributes,
} from "@paradigms/report";
import { type Execution, type Run, scheduleTransactions } from "../conflicts/index.ts";
import type { Trace } from "./report.ts";

/** One chain's transactions, and how they are scheduled. */
export interface Lanes {
  readonly trace: Trace;
  readonly execution: Execution;
  readonly note: string;
}

/** A run. Its times are shares of what one core would take, had every request reached a block. */
interface Brick extends Run {
  readonly kind: keyof typeof KINDS;
  readonly description: string;
  /** The key over which it conflicts with an earlier one, in words. */
  readonly contested: string | undefined;
}

interface Pile {
  readonly bricks: readonly Brick[];
  readonly time: number;
  /** The time on one core. */
  readonly serial: number;
  /** Those of the first round that reached no block, and those of them that did once rebuilt. */
  readonly dropped: number;
  readonly rebuilt: number;
  readonly note: string;
}

const TICKS = [0, 0.25, 0.5, 0.75, 1];

const KINDS = {
  free: "ran freely",
  waited: "waited on a conflict",
  failed: "reverted in the block, and paid",
  wasted: "ran on stale state, so ran again",
} as const;

/** Each chain's measured transactions, piled up on cores as a scheduler would run them. */
export function lanesView(chains: readonly ChainPart<Lanes>[], cores: number): Content {
  const piles = chains.map((chain) => {
    const { trace, execution, note } = chain.data;
    return { ...chain, data: { ...pileUp(trace, cores, execution), note } };
  });
  const tallest = Math.max(1, ...piles.map(({ data }) => data.time));
  const key = (kind: string, text: string): Content => el("span", el(`i.brick.${kind}`), text);
  return el(
    "div.lanes",
    el(
      "p.note",
      "Time runs upwards, as a share of what one core would need for all that were sent.",
    ),
    el("div.piles", [piles.map((pile) => drawPile(pile, cores, tallest))]),
    el(
      "p.legend",
      Object.entries(KINDS).map(([kind, text]) => key(kind, text)),
      el("span", el("span.dropped", "✗"), " reached no block"),
    ),
  );
}

function pileUp(trace: Trace, cores: number, execution: Execution): Omit<Pile, "note"> {
  const included = trace.transactions.filter(({ outcome }) => outcome !== "dropped");
  const accesses = included.map(({ reads, writes, work }) => ({
    reads: reads.map(String),
    writes: writes.map(String),
    work,
  }));
  const sent = trace.transactions.filter(({ round }) => round === 1);
  const serial = included.length / sent.length;
  const whole = included.reduce((sum, { work }) => sum + work, 0) / serial || 1;
  const { runs, time } = scheduleTransactions(accesses, cores, execution);
  const name = (place: number): string => {
    const { request = 0, round = 1 } = included[place] ?? {};
    return `transaction ${request + 1}${round > 1 ? " (rebuilt)" : ""}`;
  };
  const bricks = runs.map((run): Brick => {
    const { transaction, waitedFor, wasted } = run;
    const failed = included[transaction]?.outcome === "failed";
    const kind = (wasted && "wasted") || (failed && "failed") || (waitedFor ? "waited" : "free");
    const contested = waitedFor ? trace.keys[Number(waitedFor.key)] : undefined;
    const cause = waitedFor && `. It follows ${name(waitedFor.transaction)}, over ${contested}`;
    const description = `${name(transaction)}: ${KINDS[kind]}${cause ?? ""}`;
    return {
      ...run,
      start: run.start / whole,
      end: run.end / whole,
      kind,
      description,
      contested,
    };
  });
  const dropped = sent.filter(({ outcome }) => outcome === "dropped").length;
  const rebuilt = included.filter(({ round }) => round > 1).length;
  return { bricks, time: time / whole, serial, dropped, rebuilt };
}

function drawPile(chain: ChainPart<Pile>, cores: number, tallest: number): Content {
  const { bricks, time, serial, dropped, rebuilt, note } = chain.data;
  const share = (value: number): string => (value / tallest).toFixed(4);
  const drawBrick = ({ kind, lane, start, end, description }: Brick): Content =>
    withAttributes(el(`i.brick.${kind}`), {
      title: description,
      style: `--lane:${lane};--start:${share(start)};--length:${share(end - start)}`,
    });
  const tally = Object.keys(KINDS).flatMap((kind) => {
    const { length } = bricks.filter((brick) => brick.kind === kind);
    return length === 0 ? [] : `${count(length)} ${kind === "failed" ? "reverted" : kind}`;
  });
  const [key] = bricks.flatMap(({ contested }) => contested ?? []);
  const speedUp = times(time === 0 ? 1 : serial / time);
  const ticks = TICKS.filter((tick) => tick <= tallest).map((tick) =>
    withAttributes(el("span.tick", `${tick * 100}%`), { style: `--start:${share(tick)}` }),
  );
  const well = el("div.well", ticks, el("span.serial", "one core"), bricks.map(drawBrick));
  return el(
    `div.pile.chain-${chain.place}`,
    el("header", chainName(chain), el("small.line", note)),
    withAttributes(well, {
      role: "img",
      "aria-label": `${networkOf(chain)} on ${counted(cores, "core")}: ${tally.join(", ")}`,
      style: `--lanes:${cores};--serial:${share(serial)}`,
    }),
    el(
      "p",
      stacked(el("b.speed-up", speedUp), tally.join(", "), key ? `first conflict: ${key}` : null),
    ),
    dropped > 0 &&
      el(
        "p",
        withAttributes(el("span.dropped", "✗".repeat(dropped)), { "aria-hidden": "true" }),
        stacked(
          null,
          `${count(dropped)} reached no block`,
          `${count(rebuilt)} succeeded when rebuilt`,
        ),
      ),
  );
}
