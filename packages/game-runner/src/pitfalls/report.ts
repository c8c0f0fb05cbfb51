import type { ReportHead } from "@paradigms/bench/platforms";
import type { PitfallStep, SourceChange } from "@paradigms/shared-game";

export interface PitfallsReport extends ReportHead {
  /** Every one is exploited when weakened and safe when real. */
  readonly ok: boolean;
  readonly pitfalls: readonly PitfallReport[];
}

export interface PitfallReport {
  readonly name: string;
  readonly chain: string;
  readonly weakened: "exploited" | "safe";
  readonly real: "exploited" | "safe";
  readonly title: string;
  readonly summary: string;
  readonly elsewhere: string;
  readonly changes: readonly SourceChange[];
  readonly runs: { readonly weakened: RunReport; readonly real: RunReport };
}

export interface RunReport {
  readonly steps: readonly PitfallStep[];
  /** Each party's change of balance in coins, fees set aside. */
  readonly money: readonly { readonly who: string; readonly change: string }[];
  readonly harm: string | null;
}
