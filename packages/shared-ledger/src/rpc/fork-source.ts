import { InputError } from "../input-error.ts";
import { NodeClient } from "./client.ts";
import { NodeError } from "./errors.ts";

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
  call(method: string, params: readonly unknown[] = []): Promise<unknown> {
    return this.read(`${method} ${JSON.stringify(params)}`, (node) => node.call(method, params));
  }

  /** A path of a REST API. Null where the node answers 404. */
  get(path: string): Promise<unknown> {
    return this.read(path, (node) =>
      node.get(path).catch((fault) => {
        if (fault instanceof NodeError && fault.status === 404) return null;
        throw fault;
      }),
    );
  }

  /** `request` names what `ask` reads, in the state file and in messages. The answer must be JSON. */
  async read(request: string, ask: (node: NodeClient) => Promise<unknown>): Promise<unknown> {
    if (this.#answers.has(request)) return this.#answers.get(request);
    try {
      if (typeof this.#origin === "string") {
        throw new InputError(
          `${this.#origin} lacks something that the study reads: ${request}. Renew it with --fork URL --state ${this.#origin}.`,
        );
      }
      const answer = (await ask(this.#origin)) ?? null;
      if (!this.#answers.has(request)) {
        this.#answers.set(request, answer);
        this.#onRead(request, answer);
      }
      return this.#answers.get(request);
    } catch (fault) {
      if (fault instanceof Error) this.fault ??= fault;
      throw fault;
    }
  }
}
