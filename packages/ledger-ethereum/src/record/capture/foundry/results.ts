/** What `forge test --json -vvvv` prints. */

export interface TestResult {
  /** `test/Till.t.sol:TillTest.testSale()`, its suite, and its function's bare name. */
  readonly id: string;
  readonly suite: string;
  readonly name: string;
  readonly status: string;
  readonly reason: string | null;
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
  readonly logs: readonly {
    readonly raw_log: { readonly topics: readonly string[]; readonly data: string };
  }[];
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
    readonly gas_limit: number;
    readonly selfdestruct_refund_target?: string | null;
    readonly selfdestruct_transferred_value?: string | null;
    /** Only with a fifth `-v`, and in a test function's own trace. A slot shows when it is first read, and when it changes. */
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
  /** The text since the last test, which has the names of the next. */
  let [between, suite] = ["", ""];
  let [depth, inString, isEscaped] = [0, false, false];
  for await (const chunk of output) {
    let start = 0;
    const take = (end: number): void => {
      const text = chunk.toString("latin1", start, end);
      if (depth >= DEPTH) pieces.push(text.replace(PLAIN_STEP, "{}"));
      else between += text;
      start = end;
    };
    for (let at = 0; at < chunk.length; at++) {
      const byte = chunk[at];
      if (inString) {
        inString = isEscaped || byte !== QUOTE;
        isEscaped = !isEscaped && byte === BACKSLASH;
      } else if (byte === QUOTE) inString = depth > 0;
      else if (byte === OPEN) {
        if (depth === DEPTH - 1) take(at);
        depth++;
      } else if (byte === CLOSE) {
        if (depth === DEPTH) take(at + 1);
        if (depth-- !== DEPTH) continue;
        const test = JSON.parse(pieces.join(""));
        suite = [...between.matchAll(/"([^"]+:[\w$]+)":\{/g)].at(-1)?.[1] ?? suite;
        const signature = /"([^"]*)":$/.exec(between)?.[1] ?? "";
        [pieces, between] = [[], ""];
        if (Array.isArray(test.traces))
          yield {
            ...test,
            id: `${suite}.${signature}`,
            suite,
            name: signature.replace(/\(.*/, ""),
          };
      }
    }
    take(chunk.length);
  }
}
