import { isJsonObject } from "@paradigms/shared-ledger";
import { type Endpoint, NodeError, RpcError } from "@paradigms/shared-ledger/rpc";
import WebSocket from "ws";

type Json = Readonly<Record<string, unknown>>;

const MAX_BYTES = 2 ** 26;

/** Ogmios serves blocks only over a WebSocket. It answers a protocol's requests in their order. */
export class OgmiosSocket {
  readonly #endpoint: Endpoint;
  readonly #timeoutMs: number;
  readonly #socket: WebSocket;
  readonly #opened: Promise<unknown>;
  readonly #waiting: ((reply: Json | NodeError) => void)[] = [];
  #fault: NodeError | undefined;

  constructor(endpoint: Endpoint, timeoutMs: number) {
    this.#endpoint = endpoint;
    this.#timeoutMs = timeoutMs;
    const { url, headers } = endpoint.target();
    url.protocol = url.protocol.replace("http", "ws");
    this.#socket = new WebSocket(url, { headers, maxPayload: MAX_BYTES });
    this.#opened = new Promise((resolve) => this.#socket.once("open", resolve));
    this.#socket.on("message", (data) => this.#receive(String(data)));
    this.#socket.on("close", () => this.close());
    this.#socket.on("error", ({ message }) => {
      const cause = `has no working WebSocket (${endpoint.redact(message)})`;
      this.#end("refused", `${cause}. Check that the URL is that of Ogmios.`);
    });
  }

  async call(method: string, params?: object): Promise<Json> {
    const timer = setTimeout(() => {
      this.#end("timeout", `gave no reply within ${this.#timeoutMs / 1000} s. Try again.`);
    }, this.#timeoutMs);
    const reply = await new Promise<Json | NodeError>((resolve) => {
      if (this.#fault !== undefined) return resolve(this.#fault);
      this.#waiting.push(resolve);
      void this.#opened.then(() =>
        this.#socket.send(JSON.stringify({ jsonrpc: "2.0", method, params })),
      );
    });
    clearTimeout(timer);
    if (reply instanceof NodeError) throw reply;
    if (isJsonObject(reply.result)) return reply.result;
    const { code, message, data } = isJsonObject(reply.error) ? reply.error : ({} as Json);
    throw new RpcError(this.#endpoint.origin, method, {
      code: typeof code === "number" ? code : undefined,
      reason: typeof message === "string" ? this.#endpoint.redact(message) : "no reason given",
      data,
    });
  }

  close(): void {
    this.#end("dropped", "closed the connection. Try again.");
  }

  #receive(text: string): void {
    try {
      const reply: unknown = JSON.parse(text);
      this.#waiting.shift()?.(isJsonObject(reply) ? reply : {});
    } catch {
      this.#end(
        "unreadable",
        "sent a message that is not JSON. Check that the URL is that of Ogmios.",
      );
    }
  }

  #end(fault: NodeError["fault"], message: string): void {
    this.#fault ??= new NodeError(fault, `${this.#endpoint.origin} ${message}`);
    for (const waiting of this.#waiting.splice(0)) waiting(this.#fault);
    this.#socket.terminate();
  }
}
