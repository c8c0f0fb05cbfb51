import { listChoices, quote } from "@paradigms/bench/input/wording.ts";
import { reportHead } from "@paradigms/bench/platforms";
import type { OnProgress } from "@paradigms/bench/progress.ts";
import type { Build, Paradigm, Pitfall, PitfallRun } from "@paradigms/shared-game";
import { formatDecimal, InputError, messageOf } from "@paradigms/shared-ledger";
import type { PitfallReport, PitfallsReport, RunReport } from "./report.ts";

interface Lesson {
  readonly paradigm: Paradigm;
  readonly pitfall: Pitfall;
}

/** Plays the named pitfalls, or all, on the weakened build and on the real one. */
export async function runPitfalls(
  paradigms: readonly Paradigm[],
  names: readonly string[],
  onProgress?: OnProgress,
): Promise<PitfallsReport> {
  const lessons = await choose(paradigms, names);
  const pitfalls: PitfallReport[] = [];
  for (const { paradigm, pitfall } of lessons) {
    onProgress?.(pitfalls.length, lessons.length, pitfall.name);
    const { name, title, summary, elsewhere, changes } = pitfall;
    const play = async (build: Build): Promise<RunReport> => {
      const run = await pitfall.run(build).catch((fault) => {
        throw new InputError(
          `${name} could not be played on the ${build} build: ${messageOf(fault)} If you have changed the game, run paradigms verify --quick.`,
        );
      });
      return describeRun(run, paradigm);
    };
    const [weakened, real] = [await play("weakened"), await play("real")];
    pitfalls.push({
      name,
      chain: paradigm.name,
      weakened: weakened.harm === null ? "safe" : "exploited",
      real: real.harm === null ? "safe" : "exploited",
      title,
      summary,
      elsewhere,
      changes,
      runs: { weakened, real },
    });
  }
  const ok = pitfalls.every(({ weakened, real }) => weakened === "exploited" && real === "safe");
  return { ...reportHead(paradigms), ok, pitfalls };
}

async function choose(paradigms: readonly Paradigm[], names: readonly string[]): Promise<Lesson[]> {
  const lessons: Lesson[] = [];
  for (const paradigm of paradigms) {
    for (const pitfall of await paradigm.pitfalls()) lessons.push({ paradigm, pitfall });
  }
  const known = lessons.map(({ pitfall }) => pitfall.name);
  const wanted = names.map((name) => name.toLowerCase());
  const unknown = wanted.find((name) => !known.includes(name));
  if (unknown !== undefined) {
    throw new InputError(`unknown pitfall ${quote(unknown)}. Use ${listChoices(known)}.`);
  }
  return lessons.filter(({ pitfall }) => wanted.length === 0 || wanted.includes(pitfall.name));
}

function describeRun({ steps, money, harm }: PitfallRun, { coin }: Paradigm): RunReport {
  const inCoins = money.map(({ who, change }) => ({
    who,
    change: formatDecimal(change, coin.decimals),
  }));
  return { steps, money: inCoins, harm };
}
