/** The HTTP server under each ledger's endpoint. */
import { createServer, type IncomingMessage, type Server, STATUS_CODES } from "node:http";
import type { AddressInfo } from "node:net";
import { InputError } from "../input-error.ts";

export interface HttpRequest {
  readonly method: string;
  readonly url: URL;
  readonly body: Buffer;
}

export interface HttpReply {
  readonly status: number;
  /** JSON, as text. */
  readonly body: string;
}

export type HttpHandler = (request: HttpRequest) => Promise<HttpReply>;

export interface Loopback {
  readonly url: string;
  readonly port: number;
  /** For a WebSocket's `upgrade`. */
  readonly server: Server;
  close(): Promise<void>;
}

/** As geth allows. */
const LARGEST_REQUEST = 5 * 2 ** 20;
const LOOPBACK = /^(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/i;

/** False for what a web page elsewhere could make a browser send, also by rebinding its name. */
export function isFromLoopback({
  headers: { host = "", origin },
}: Pick<IncomingMessage, "headers">): boolean {
  return (
    LOOPBACK.test(host) &&
    (origin === undefined || LOOPBACK.test(origin.replace(/^https?:\/\//, "")))
  );
}

/**
 * Listens on 127.0.0.1, at a free port by default. It does not keep the process alive.
 *
 * @throws InputError where the port is taken.
 */
export async function serveLoopback(handle: HttpHandler, port = 0): Promise<Loopback> {
  const server = createServer(async (incoming, response) => {
    const { status, body } = await replyTo(incoming, handle).catch((fault) =>
      refusal(500, fault instanceof Error ? fault.message : String(fault)),
    );
    const { origin } = incoming.headers;
    const isAllowed = origin !== undefined && isFromLoopback(incoming);
    response.writeHead(status, {
      "content-type": "application/json",
      ...(isAllowed && {
        "access-control-allow-origin": origin,
        "access-control-allow-headers": "*",
      }),
    });
    response.end(body);
  });
  // A client in this process cannot see that a connection was closed while a VM held the thread.
  server.keepAliveTimeout = 0;
  server.on("connection", (socket) => socket.unref());
  if (port !== 0) await requireFreeOnIpv6(port);
  await listen(server, port, "127.0.0.1");
  server.unref();
  const own = (server.address() as AddressInfo).port;
  return {
    url: `http://127.0.0.1:${own}`,
    port: own,
    server,
    close: async () => server.close().closeAllConnections(),
  };
}

function listen(server: Server, port: number, host: string): Promise<void> {
  return new Promise((resolve, reject) => {
    server.once("error", (fault: NodeJS.ErrnoException) => {
      const taken = `port ${port} is taken, perhaps by a node. Stop that, or use --port 0 for a free one.`;
      reject(fault.code === "EADDRINUSE" ? new InputError(taken) : fault);
    });
    server.listen(port, host, resolve);
  });
}

/** A client that is given `localhost` tries `::1` first, and would reach whoever listens there. */
async function requireFreeOnIpv6(port: number): Promise<void> {
  const probe = createServer();
  await listen(probe, port, "::1").catch((fault) => {
    if (fault instanceof InputError) throw fault;
  });
  await new Promise((resolve) => probe.close(resolve));
}

async function replyTo(incoming: IncomingMessage, handle: HttpHandler): Promise<HttpReply> {
  if (!isFromLoopback(incoming)) return refusal(403, "This ledger answers loopback only.");
  const { method = "GET", url = "/" } = incoming;
  if (method === "OPTIONS") return { status: 204, body: "" };
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of incoming as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size <= LARGEST_REQUEST) chunks.push(chunk);
  }
  if (size > LARGEST_REQUEST) return refusal(413, "A request may have 5 MiB at most.");
  return handle({ method, url: new URL(`http://127.0.0.1${url}`), body: Buffer.concat(chunks) });
}

function refusal(status: number, message: string): HttpReply {
  return {
    status,
    body: JSON.stringify({ status_code: status, error: STATUS_CODES[status], message }),
  };
}
