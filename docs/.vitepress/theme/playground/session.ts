import games from "@generated/games.json";
import type { PlayedScenario } from "@paradigms/game-runner/compare";
import { type PlayedStep, playedSteps } from "@paradigms/game-runner/compare/view-step.ts";
import type { Step } from "@paradigms/game-runner/scenario";
import { withBase } from "vitepress";
import { formatLink, type Link, parseLink } from "./link.ts";
import { type Position, positionAfter, type Sender } from "./position.ts";

export const NAME = "From the playground";
export const RECORDINGS: ReadonlyMap<string, PlayedScenario> = new Map(Object.entries(games));
const SCRIPTS = new Map([...RECORDINGS].map(([name, played]) => [name, scriptOf(played)]));

const EMPTY: Link = { example: null, script: [], at: null };
/** What a site with no server opens with. */
const FIRST_RECORDING = "?example=quick-win";
const SLOW_AFTER_MS = 8000;
const REPLACED = "The browser's Back button returns to the game that you had.";

/** Why the chains have not played something: the server is gone, slow, or was never there. */
export type Trouble = "gone" | "slow" | "static" | { readonly message: string };

class ServerGone extends Error {}

/** The game in the page's URL, and what the chains made of it. */
export class Session {
  /** Whether chains are running behind the page. Null until it is in a browser. */
  live: boolean | null = null;
  link = EMPTY;
  /** Null while the link has no steps, or the chains have not played them. */
  played: PlayedScenario | null = null;
  /** The last step shown, with its breakdowns, while the reader has it open. */
  opened: PlayedStep | null = null;
  sender: Sender = "in turn";
  pending = 0;
  notice = "";
  trouble: Trouble | null = null;
  /** The query that `link` was read from or written to. */
  #query: string | null = null;
  #damaged = false;
  #queue: Promise<void> = Promise.resolve();
  #requests = new AbortController();
  readonly #changed: () => void;

  constructor(changed: () => void) {
    this.#changed = changed;
  }

  get steps(): PlayedStep[] {
    return this.played === null ? [] : stepsOf(this.played);
  }

  /** How many of the steps have happened. An example starts at its first, and a game at its last. */
  get shown(): number {
    const { example, script, at } = this.link;
    return this.played === null ? 0 : (at ?? (example === null ? script.length : 1));
  }

  get position(): Position {
    return positionAfter(this.steps.slice(0, this.shown));
  }

  get unplayed(): boolean {
    return this.played === null && this.link.script.length > 0;
  }

  /** Opens the game of the page's URL, unless it is open. */
  follow(live: boolean): void {
    if (location.search === this.#query) return;
    this.live = live;
    this.#query = location.search;
    this.#clear();
    try {
      this.link = parseLink(location.search, SCRIPTS);
      if (!live && this.link.script.length === 0) this.link = parseLink(FIRST_RECORDING, SCRIPTS);
      this.load();
    } catch (fault) {
      this.#damaged = true;
      this.trouble = fault as Error;
      this.#changed();
    }
  }

  /** Has the link's steps played. */
  load(): void {
    this.#inTurn(async () => {
      const { example, script } = this.link;
      if (example !== null) this.played = RECORDINGS.get(example) ?? null;
      else if (!this.live) this.trouble = "static";
      else if (script.length > 0) this.played = await this.#post(script);
    });
  }

  newGame(): void {
    const replaces = this.link.script.length > 0;
    this.#write(EMPTY, replaces);
    this.#clear();
    if (replaces) this.notice = REPLACED;
    this.#changed();
  }

  /** Plays one more step after those shown, if `next` gives one. Any later ones stay in the browser's history. */
  add(next: (position: Position) => Step | null): void {
    if (this.unplayed) return;
    this.#inTurn(async () => {
      const step = next(this.position);
      if (step === null) return;
      const replaces = this.shown < this.link.script.length;
      const script = [...this.link.script.slice(0, this.shown), step];
      this.played = await this.#post(script);
      this.#write({ example: null, script, at: null }, replaces);
      if (replaces) this.notice = REPLACED;
    });
  }

  show(choose: (shown: number) => number): void {
    this.#inTurn(() => {
      const at = Math.max(1, Math.min(this.steps.length, choose(this.shown)));
      this.#write({ ...this.link, at }, false);
    });
  }

  lookInside(): void {
    this.#inTurn(async () => {
      const script = this.link.script.slice(0, this.shown);
      const played = this.live ? await this.#post(script, "?breakdown") : this.played;
      this.opened = (played && stepsOf(played)[this.shown - 1]) ?? null;
    });
  }

  closeInside(): void {
    this.#inTurn(() => {});
  }

  tell(notice: string): void {
    this.notice = notice;
    this.#changed();
  }

  sendAs(sender: Sender): void {
    this.sender = sender;
    this.#changed();
  }

  /** Drops the request under way, and the clicks that wait for it. */
  stop(): void {
    this.#requests.abort();
    this.#requests = new AbortController();
  }

  #clear(): void {
    this.stop();
    this.link = EMPTY;
    this.played = this.opened = this.trouble = null;
    this.sender = "in turn";
    this.notice = "";
    this.#damaged = false;
  }

  /** A game that replaces another gets a new entry in the browser's history. */
  #write(link: Link, replaces: boolean): void {
    const url = location.pathname + formatLink(link);
    if (replaces || this.#damaged) history.pushState({}, "", url);
    else history.replaceState({}, "", url);
    this.link = link;
    this.#query = location.search;
    this.#damaged = false;
  }

  /** A click that comes before the last one is answered waits for it. */
  #inTurn(work: () => Promise<void> | void): void {
    const { signal } = this.#requests;
    this.pending++;
    this.#changed();
    this.#queue = this.#queue.then(async () => {
      try {
        signal.throwIfAborted();
        this.notice = "";
        this.opened = this.trouble = null;
        await work();
      } catch (fault) {
        if (!signal.aborted) {
          this.trouble = fault instanceof ServerGone ? "gone" : (fault as Error);
          this.stop();
        }
      }
      this.pending--;
      this.#changed();
    });
  }

  async #post(steps: readonly Step[], query = ""): Promise<PlayedScenario> {
    const { signal } = this.#requests;
    const slow = setTimeout(() => {
      this.trouble = "slow";
      this.#changed();
    }, SLOW_AFTER_MS);
    const request = { method: "POST", body: JSON.stringify({ name: NAME, steps }), signal };
    const { ok, text } = await fetch(withBase("/api/compare") + query, request)
      .then(async (response) => ({ ok: response.ok, text: await response.text() }))
      .catch(() => Promise.reject(new ServerGone()))
      .finally(() => clearTimeout(slow));
    signal.throwIfAborted();
    this.trouble = null;
    if (!ok)
      throw new Error(`The chains cannot play this. ${text.replace(/^scenario:\d+: s/, "S")}`);
    return JSON.parse(text);
  }
}

function stepsOf(played: PlayedScenario): PlayedStep[] {
  return played.scenarios.flatMap((scenario) => playedSteps(played, scenario));
}

function scriptOf({ scenarios }: PlayedScenario): readonly Step[] {
  return scenarios[0]?.script ?? [];
}
