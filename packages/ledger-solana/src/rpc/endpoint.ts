/** The ledger on loopback: JSON-RPC over HTTP, and subscriptions on the next port. */
import type { IncomingMessage } from "node:http";
import type { Socket } from "node:net";
import { InputError } from "@paradigms/shared-ledger";
import {
  answerJsonRpc,
  type HttpHandler,
  isFromLoopback,
  type Loopback,
  serveLoopback,
} from "@paradigms/shared-ledger/server";
import { WebSocketServer } from "ws";
import type { JsonRpc } from "./json-rpc.ts";
import { serveSubscriptions } from "./subscriptions.ts";

const LARGEST_MESSAGE = 50 * 1024;
const [MOST_TRIES, LAST_PORT] = [50, 65_535];

export interface SolanaEndpoint {
  readonly url: string;
  close(): Promise<void>;
}

/** @throws InputError where `port`, or the next, is taken. 0 is any free pair. */
export async function serveEndpoint(rpc: JsonRpc, port = 0): Promise<SolanaEndpoint> {
  const servers = await servePair(async ({ method, url, body }) => {
    if (method === "POST") {
      return { status: 200, body: await answerJsonRpc(body.toString(), rpc.answer) };
    }
    return url.pathname === "/health"
      ? { status: 200, body: "ok" }
      : { status: 405, body: "Used HTTP Method is not allowed. POST or OPTIONS is required" };
  }, port);

  const sockets = new WebSocketServer({ noServer: true, maxPayload: LARGEST_MESSAGE });
  for (const { server } of servers) {
    server.on("upgrade", (request: IncomingMessage, socket: Socket, head: Buffer) => {
      if (isFromLoopback(request)) {
        sockets.handleUpgrade(request, socket, head, (client) => serveSubscriptions(client, rpc));
      } else
        socket.on("error", () => {}).end("HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n");
    });
  }
  return {
    url: servers[0].url,
    async close() {
      // After any other code, web3.js tries to connect again for ever.
      for (const client of sockets.clients) client.close(1000);
      await Promise.all(servers.map((server) => server.close()));
    },
  };
}

async function servePair(handle: HttpHandler, port: number): Promise<[Loopback, Loopback]> {
  for (let tries = 1; ; tries++) {
    const first = await serveLoopback(handle, port);
    try {
      if (first.port === LAST_PORT) throw new InputError("Solana needs the next port too.");
      return [first, await serveLoopback(handle, first.port + 1)];
    } catch (fault) {
      await first.close();
      if (port !== 0 || tries === MOST_TRIES) throw fault;
    }
  }
}
