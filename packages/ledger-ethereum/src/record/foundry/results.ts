/** What `forge test --json -vvvvv` prints. */

export interface TestResult {
  readonly status: string;
  readonly kind: object;
  readonly traces: readonly (readonly [
    phase: "Deployment" | "Setup" | "Execution",
    { readonly arena: readonly Frame[] },
  ])[];
}

export interface Frame {
  readonly children: readonly number[];
  /** A `Call` is a place in `children`. */
  readonly ordering: readonly { readonly Step?: number; readonly Call?: number }[];
  readonly trace: {
    readonly depth: number;
    readonly kind: "CALL" | "STATICCALL" | "DELEGATECALL" | "CALLCODE" | "CREATE" | "CREATE2";
    readonly success: boolean;
    readonly status: string;
    /** The contract that made the call, whoever `vm.prank` let it pass for. */
    readonly caller: string;
    readonly address: string;
    readonly value: string;
    readonly data: string;
    readonly output: string;
    readonly gas_used: number;
    /** Only in a test function's own trace. A slot shows when it is first read, and when it changes. */
    readonly steps: readonly {
      readonly storage_change: {
        readonly key: string;
        readonly value: string;
        readonly had_value: string | null;
      } | null;
    }[];
  };
}

const [QUOTE, BACKSLASH, OPEN, CLOSE] = Buffer.from('"\\{}');
/** The report, a suite, its `test_results`, and then one test. */
const DEPTH = 4;
/** A step that touches no storage. There can be millions, so they are emptied before they are parsed. */
const PLAIN_STEP = /\{"pc":[^{}]*"storage_change":null[^{}]*\}/g;

/** One test at a time, since the whole can be larger than a string may be. */
export async function* testResultsIn(output: AsyncIterable<Buffer>): AsyncGenerator<TestResult> {
  let pieces: string[] = [];
  let [depth, inString, isEscaped] = [0, false, false];
  for await (const chunk of output) {
    let start = 0;
    const keep = (end: number): unknown =>
      pieces.push(chunk.toString("latin1", start, end).replace(PLAIN_STEP, "{}"));
    for (let at = 0; at < chunk.length; at++) {
      const byte = chunk[at];
      if (inString) {
        inString = isEscaped || byte !== QUOTE;
        isEscaped = !isEscaped && byte === BACKSLASH;
      } else if (byte === QUOTE) inString = depth > 0;
      else if (byte === OPEN && ++depth === DEPTH) start = at;
      else if (byte === CLOSE && depth-- === DEPTH) {
        keep(at + 1);
        const test = JSON.parse(pieces.join(""));
        pieces = [];
        if (Array.isArray(test.traces)) yield test;
      }
    }
    if (depth >= DEPTH) keep(chunk.length);
  }
}
