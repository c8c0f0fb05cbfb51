import type { PlayedScenario } from "@paradigms/game-runner/compare";
import { type PlayedStep, playedSteps } from "@paradigms/game-runner/compare/view-step.ts";
import type { Step } from "@paradigms/game-runner/scenario";
import { withBase } from "vitepress";
import { OPENING, type Position, positionAfter } from "./position.ts";

const UNREACHABLE = "The chains do not answer. Is paradigms docs still running?";

/** A played scenario, and how much of it the reader is looking at. */
export class Session {
  /** Whether chains are running behind the page. Null until it is in a browser. */
  live: boolean | null = null;
  played: PlayedScenario;
  /** How many of its steps have happened. */
  shown = OPENING.length;
  /** The last step shown, with its breakdowns, while the reader has it open. */
  opened: PlayedStep | null = null;
  pending = 0;
  notice = "";
  #queue: Promise<void> = Promise.resolve();
  readonly #changed: () => void;

  constructor(played: PlayedScenario, changed: () => void) {
    this.played = played;
    this.#changed = changed;
  }

  get steps(): PlayedStep[] {
    return stepsOf(this.played);
  }

  get position(): Position {
    return positionAfter(this.steps.slice(0, this.shown));
  }

  start(live: boolean): void {
    this.live = live;
    if (live) this.newGame();
    else this.#changed();
  }

  newGame(): void {
    this.#inTurn(() => this.#play(OPENING));
  }

  /** Plays one more step after those shown. Any that were stepped back over are forgotten. */
  add(next: (position: Position) => Step): void {
    this.#inTurn(() => this.#play([...this.#script(), next(this.position)]));
  }

  open(recording: PlayedScenario): void {
    this.#inTurn(() => {
      this.played = recording;
      this.shown = OPENING.length;
    });
  }

  show(choose: (shown: number) => number): void {
    this.#inTurn(() => {
      this.shown = Math.max(1, Math.min(this.steps.length, choose(this.shown)));
    });
  }

  lookInside(): void {
    this.#inTurn(async () => {
      const played = this.live ? await post(this.#script(), "?breakdown") : this.played;
      this.opened = stepsOf(played)[this.shown - 1] ?? null;
    });
  }

  closeInside(): void {
    this.#inTurn(() => {});
  }

  tell(notice: string): void {
    this.#inTurn(() => {
      this.notice = notice;
    });
  }

  /** Hands over the steps shown as a scenario file, or with no server the whole recording. */
  save(write: (file: string) => void): void {
    this.#inTurn(async () => write((this.live ? await post(this.#script()) : this.played).file));
  }

  #script(): Step[] {
    return this.steps.slice(0, this.shown).map(({ step }) => step);
  }

  async #play(script: readonly Step[]): Promise<void> {
    this.played = await post(script);
    this.shown = script.length;
  }

  /** A click that comes before the last one is answered waits for it, and is never lost. */
  #inTurn(work: () => Promise<void> | void): void {
    this.pending++;
    this.#changed();
    this.#queue = this.#queue.then(async () => {
      this.notice = "";
      this.opened = null;
      try {
        await work();
      } catch (fault) {
        this.notice = (fault as Error).message;
      }
      this.pending--;
      this.#changed();
    });
  }
}

function stepsOf(played: PlayedScenario): PlayedStep[] {
  return played.scenarios.flatMap((scenario) => playedSteps(played, scenario));
}

async function post(steps: readonly Step[], query = ""): Promise<PlayedScenario> {
  const body = JSON.stringify({ name: "From the playground", steps });
  const response = await fetch(withBase("/api/compare") + query, { method: "POST", body }).catch(
    () => {
      throw new Error(UNREACHABLE);
    },
  );
  if (!response.ok) throw new Error(await response.text());
  return response.json();
}
