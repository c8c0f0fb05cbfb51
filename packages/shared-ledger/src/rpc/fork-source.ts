import { type GenericSchema, getDotPath, safeParse } from "valibot";
import { InputError } from "../input-error.ts";
import { NodeClient } from "./client.ts";

/** What was read of one network, by request. */
export type ForkState = Readonly<Record<string, unknown>>;

export type ForkOrigin =
  | {
      readonly url: string;
      readonly headers?: Readonly<Record<string, string>> | undefined;
      readonly block?: number | undefined;
      /** What an earlier process of the same run has read. */
      readonly state?: ForkState | undefined;
    }
  | { readonly file: string; readonly state: ForkState };

/**
 * The network that a fork starts from: a node, or the file that holds what was read from one.
 * Each request is made once, so the state stands still even where the node's does not.
 */
export class ForkSource {
  /** The block that the user asked for. */
  readonly block: number | undefined;
  /** The first failure. A VM or a library may have hidden it, so a run must check this. */
  fault: Error | undefined;
  readonly #origin: NodeClient | string;
  readonly #answers: Map<string, unknown>;
  readonly #onRead: (request: string, answer: unknown) => void;

  constructor(origin: ForkOrigin, onRead: (request: string, answer: unknown) => void = () => {}) {
    this.#answers = new Map(Object.entries(origin.state ?? {}));
    this.#onRead = onRead;
    this.block = "url" in origin ? origin.block : undefined;
    this.#origin =
      "url" in origin
        ? new NodeClient(origin.url, { repeatable: true, headers: origin.headers })
        : origin.file;
  }

  /** A JSON-RPC method that only reads. */
  call<Answer>(
    method: string,
    params: readonly unknown[],
    shape: GenericSchema<Answer>,
  ): Promise<Answer> {
    const request = `${method} ${JSON.stringify(params)}`;
    return this.read(request, shape, (node) => node.call(method, params));
  }

  /**
   * `request` names what `ask` reads, in the state file and in messages. An answer that does not have
   * the `shape` is a fault, and is not kept.
   */
  async read<Answer>(
    request: string,
    shape: GenericSchema<Answer>,
    ask: (node: NodeClient) => Promise<unknown>,
  ): Promise<Answer> {
    const origin = this.#origin;
    const check = (answer: unknown): Answer => {
      const [issue] = safeParse(shape, answer, { abortEarly: true }).issues ?? [];
      if (issue === undefined) return answer as Answer;
      const field = getDotPath(issue);
      const what = `${field === null ? "answer" : `"${field}" in the answer`} to ${request}`;
      throw new InputError(
        typeof origin === "string" || this.#answers.has(request)
          ? `${typeof origin === "string" ? origin : "the state file"} is damaged: the ${what} is invalid. Restore the file, or delete it and write a new one with --fork URL --state FILE.`
          : `the fork's node gave an invalid ${what}. Check that it is a node of this chain, or use another.`,
      );
    };
    try {
      if (!this.#answers.has(request)) {
        if (typeof origin === "string") {
          throw new InputError(
            `${origin} lacks something that the study reads: ${request}. Renew it with --fork URL --state ${origin}.`,
          );
        }
        const answer = check((await ask(origin)) ?? null);
        // Another caller may have asked meanwhile. The first answer stays.
        if (!this.#answers.has(request)) {
          this.#answers.set(request, answer);
          this.#onRead(request, answer);
        }
      }
      return check(this.#answers.get(request));
    } catch (fault) {
      if (fault instanceof Error) this.fault ??= fault;
      throw fault;
    }
  }
}
