import type { SourceLine } from "@paradigms/shared-ledger";
import type { Location, SourceMap } from "./source-map.ts";

/**
 * The line of source that one call is running. An optimizer shares instructions between functions
 * and maps them to just one, so a line counts only where its function is on the call stack, or can
 * have been inlined into the one that is on top.
 */
export class LineTracker {
  /** Undefined where the compiler dropped the line. Generated code counts with the line that called it. */
  location: Location | undefined;
  /** The files that define the function that was called: several, where one overrides another. */
  readonly entryFiles = new Set<string>();
  readonly map: SourceMap;
  /** Is given each location that runs. */
  ran: Set<Location> | undefined;
  readonly #calls: string[];
  #last: Location | undefined;
  #hasBegun = false;
  #isEntering = false;

  /** `entry` is the name of the function that was called. */
  constructor(map: SourceMap, entry: string) {
    this.map = map;
    this.#calls = [entry];
  }

  get line(): SourceLine | undefined {
    return this.location?.isVague ? undefined : this.location?.source;
  }

  step(counter: number): void {
    const own = this.map.locations[counter];
    if (this.#isEntering) this.#enter(own);
    if (own !== this.#last && own !== undefined) this.#move(own);
    this.#last = own;
    const jump = this.map.jumps[counter];
    if (jump === undefined) return;
    if (jump === "i") this.#isEntering = true;
    else if (this.#calls.length > 1) this.#calls.pop();
  }

  #enter(own: Location | undefined): void {
    const [name, top] = [own?.source.function, this.#calls.at(-1) as string];
    // A function with a modifier may begin with the modifier's code.
    const isCalled =
      name !== undefined && !own?.file.isModifier(name) && this.map.reaches(top, name);
    this.#calls.push(isCalled ? name : top);
    this.#isEntering = false;
    this.#last = undefined;
  }

  #move(own: Location): void {
    const [entry = ""] = this.#calls;
    const name = own.source.function;
    if (own.isVague) {
      this.location = this.#hasBegun ? undefined : own;
      return;
    }
    // Outside a function, only a getter's declaration is code. A constant's is not.
    const isRunning =
      name === undefined
        ? own.file.mentions(own.source.line, entry)
        : this.#calls.includes(name) ||
          (!this.map.isJumpedTo(name) && this.map.reaches(this.#calls.at(-1) as string, name));
    if (!isRunning) return;
    if (name === entry) this.entryFiles.add(own.source.file);
    this.ran?.add(own);
    this.location = own;
    this.#hasBegun = true;
  }
}
