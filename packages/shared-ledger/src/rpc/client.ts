import { timers } from "../sending.ts";
import { Endpoint } from "./endpoint.ts";
import { NodeError } from "./errors.ts";
import { exchange, type Reply, type Request } from "./exchange.ts";
import { jsonOf, resultOf } from "./reply.ts";

export interface RequestOptions {
  /** For one attempt, to the last byte of its reply: 30 s by default. */
  readonly timeoutMs?: number | undefined;
  /** Of a reply, unpacked: 64 MiB by default. */
  readonly maxBytes?: number | undefined;
  /** Set where sending twice does no harm. A dropped connection is then tried twice more. */
  readonly repeatable?: boolean | undefined;
}

export interface ClientOptions extends RequestOptions {
  /** Sent with every request, and kept out of messages. */
  readonly headers?: Readonly<Record<string, string>> | undefined;
}

const MOST_AT_ONCE = 32;
const MOST_REPEATS = 2;
const MOST_WAITS = 8;
const FIRST_WAIT_MS = 250;
/** In all, while the node answers nothing. */
const LONGEST_WAIT_MS = 60_000;
const GATEWAY_FAULTS: readonly unknown[] = [502, 503, 504];

/**
 * JSON-RPC and plain JSON over HTTP. It rejects with a `NodeError` or an `RpcError`. When the node
 * answers 429, or 503 with `Retry-After`, every request waits for as long as it asks.
 */
export class NodeClient {
  readonly endpoint: Endpoint;
  readonly #options: ClientOptions;
  readonly #underWay = new Set<AbortController>();
  readonly #queue: (() => void)[] = [];
  #active = 0;
  #pausedUntil = 0;
  #lastId = 0;
  #answered = 0;
  #closed: NodeError | undefined;

  constructor(url: string, options: ClientOptions = {}) {
    this.endpoint = new Endpoint(url, options.headers);
    this.#options = options;
  }

  /** The result of a JSON-RPC method, unchecked. */
  call(method: string, params: unknown = [], options?: RequestOptions): Promise<unknown> {
    const body = JSON.stringify({ jsonrpc: "2.0", id: ++this.#lastId, method, params });
    return this.#send("", body, options, (reply) => resultOf(this.endpoint, method, reply));
  }

  /** `path` lies under the URL, and may have a query. */
  get(path: string, options?: RequestOptions): Promise<unknown> {
    return this.#send(path, undefined, { repeatable: true, ...options }, this.#json);
  }

  /** Bytes are sent as CBOR, and anything else as JSON. */
  post(path: string, body: unknown, options?: RequestOptions): Promise<unknown> {
    const sent = body instanceof Uint8Array ? body : JSON.stringify(body);
    return this.#send(path, sent, options, this.#json);
  }

  /** Rejects every request that is under way, and all later ones. */
  close(): void {
    this.#closed = new NodeError("dropped", `the connection to ${this.endpoint.origin} is closed.`);
    for (const request of this.#underWay) request.abort(this.#closed);
  }

  readonly #json = (reply: Reply): unknown => jsonOf(this.endpoint, reply);

  async #send(
    path: string,
    body: Request["body"],
    options: RequestOptions | undefined,
    open: (reply: Reply) => unknown,
  ): Promise<unknown> {
    const { timeoutMs = 30_000, maxBytes = 2 ** 26, repeatable } = { ...this.#options, ...options };
    const contentType = body instanceof Uint8Array ? "application/cbor" : "application/json";
    const request = { path, body, contentType, timeoutMs, maxBytes };

    if (this.#active < MOST_AT_ONCE) this.#active++;
    else await new Promise<void>((resolve) => this.#queue.push(resolve));
    try {
      for (let repeats = 0; ; repeats++) {
        try {
          return open(await this.#whenAllowed(request));
        } catch (fault) {
          if (!repeatable || repeats === MOST_REPEATS || !mayPass(fault)) throw fault;
          await this.#sleep(FIRST_WAIT_MS);
        }
      }
    } finally {
      const next = this.#queue.shift();
      if (next === undefined) this.#active--;
      else next();
    }
  }

  async #whenAllowed(request: Request): Promise<Reply> {
    for (let waits = 0, waited = 0, answered = this.#answered; ; waits++) {
      while (timers.now() < this.#pausedUntil) await this.#sleep(this.#pausedUntil - timers.now());
      if (this.#closed !== undefined) throw this.#closed;
      const reply = await exchange(this.endpoint, request, this.#underWay);
      const asked = delayOf(reply.retryAfter);
      if (reply.status !== 429 && (reply.status !== 503 || asked === undefined)) {
        this.#answered++;
        return reply;
      }
      // While other requests get through, this one has only to wait for its turn.
      if (answered !== this.#answered) [waits, waited, answered] = [0, 0, this.#answered];

      const wait = Math.max(asked ?? FIRST_WAIT_MS * 2 ** waits, FIRST_WAIT_MS);
      waited += wait;
      if (waits === MOST_WAITS || waited > LONGEST_WAIT_MS) {
        const when = asked ? `in ${Math.ceil(asked / 1000)} s` : "later";
        throw new NodeError(
          "rateLimited",
          `${this.endpoint.origin} limits the rate of requests (HTTP ${reply.status}). Try again ${when}, or use another node.`,
          reply.status,
        );
      }
      this.#pausedUntil = Math.max(this.#pausedUntil, timers.now() + wait);
    }
  }

  #sleep(milliseconds: number): Promise<void> {
    const stop = new AbortController();
    this.#underWay.add(stop);
    return new Promise<void>((resolve, reject) => {
      if (this.#closed !== undefined) return reject(this.#closed);
      const timer = timers.start(resolve, milliseconds);
      stop.signal.onabort = () => {
        clearTimeout(timer);
        reject(stop.signal.reason);
      };
    }).finally(() => this.#underWay.delete(stop));
  }
}

function mayPass(fault: unknown): boolean {
  if (!(fault instanceof NodeError)) return false;
  return (
    fault.fault === "dropped" ||
    (fault.fault === "refused" && GATEWAY_FAULTS.includes(fault.status))
  );
}

/** `Retry-After` is a number of seconds or a date. */
function delayOf(header: string | null): number | undefined {
  if (header === null) return undefined;
  const delay = /^[\d.]+$/.test(header) ? 1000 * Number(header) : Date.parse(header) - Date.now();
  return Number.isNaN(delay) ? undefined : Math.max(0, delay);
}
