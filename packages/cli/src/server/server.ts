import { once } from "node:events";
import { createServer, type IncomingMessage, type Server, STATUS_CODES } from "node:http";
import type { AddressInfo } from "node:net";
import type { Paradigm } from "@paradigms/shared-game";
import { InputError } from "@paradigms/shared-ledger";
import { isFromLoopback } from "@paradigms/shared-ledger/server";
import { warn } from "../output/report.ts";
import { Playground, postedScenario } from "./playground.ts";
import { Refusal } from "./refusal.ts";
import { type Content, SiteFiles } from "./site-files.ts";

export interface SiteOptions {
  /** The built site. */
  readonly folder: string;
  readonly port: number;
  readonly paradigms: readonly Paradigm[];
}

export interface RunningSite {
  readonly url: string;
  close(): Promise<void>;
}

const LOOPBACK = "127.0.0.1";
const PLAY_PATH = "/api/compare";
const TOO_LONG = "This link, with the cookies sent beside it, is too long. The site begins at /.";

const HEADERS = {
  "cache-control": "no-cache",
  "content-security-policy": "default-src 'self' 'unsafe-inline' data:; frame-ancestors 'none'",
  "x-content-type-options": "nosniff",
};

const PORT_FAULTS: Readonly<Record<string, string>> = {
  EADDRINUSE: "is in use",
  EACCES: "needs more rights than you have",
};

/** Serves the site on loopback. It resolves once the playground's chains are running. */
export async function serveSite({ folder, port, paradigms }: SiteOptions): Promise<RunningSite> {
  const files = new SiteFiles(folder);
  const server = createServer();
  // The port comes first, so that a busy one is named before any VM loads.
  await listen(server, port);
  const starting = Playground.start(paradigms);

  server.on("request", async (request, response) => {
    const { status, type, body } = await answer(request, files, starting).then(
      (content) => ({ status: 200, ...content }),
      (fault: unknown) => explain(fault, request),
    );
    response.writeHead(status, { ...HEADERS, "content-type": type }).end(body);
  });

  // Node would answer an address of over 16 KiB with a blank page.
  server.on("clientError", ({ code }: NodeJS.ErrnoException, socket) => {
    const [status, body] = code === "HPE_HEADER_OVERFLOW" ? [431, TOO_LONG] : [400, ""];
    const head = `content-type: text/plain\r\ncontent-length: ${body.length}\r\nconnection: close`;
    if (socket.writable)
      socket.end(`HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\n${head}\r\n\r\n${body}`);
  });

  const playground = await starting.catch((fault: unknown) => {
    server.close();
    throw fault;
  });
  return {
    url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`,
    async close() {
      server.close().closeAllConnections();
      await playground.close();
    },
  };
}

async function listen(server: Server, port: number): Promise<void> {
  try {
    await once(server.listen(port, LOOPBACK), "listening");
  } catch (fault) {
    const cause = PORT_FAULTS[(fault as NodeJS.ErrnoException).code ?? ""];
    if (cause === undefined) throw fault;
    throw new InputError(
      `port ${port} ${cause}. Choose another with --port, or any free one with --port 0.`,
    );
  }
}

async function answer(
  request: IncomingMessage,
  files: SiteFiles,
  playground: Promise<Playground>,
): Promise<Content> {
  checkSender(request);
  const [path = "/", query] = (request.url ?? "/").split("?");
  if (path === PLAY_PATH && request.method === "POST") {
    // A breakdown takes several times as long as a step, so it is made only when asked for.
    const breakdown = query === "breakdown" && "last";
    const played = await (await playground).play(await postedScenario(request), breakdown);
    return { type: "application/json", body: JSON.stringify(played) };
  }
  if (request.method === "GET" || request.method === "HEAD") return files.read(path);
  throw new Refusal(405, `Read pages with GET, and POST a scenario to ${PLAY_PATH}.`);
}

/**
 * Any page open in the browser can send to loopback. Its Origin gives it away, or its Host where it
 * has pointed a name of its own at this machine. The port may differ, as through a tunnel.
 */
function checkSender({ headers: { host = "", origin } }: IncomingMessage): void {
  if (!isFromLoopback({ headers: { host } })) {
    throw new Refusal(403, `This server answers only as localhost or ${LOOPBACK}.`);
  }
  if (origin !== undefined && origin !== `http://${host}`) {
    throw new Refusal(403, "This server answers only its own pages.");
  }
}

function explain(fault: unknown, request: IncomingMessage): Content & { readonly status: number } {
  const type = "text/plain; charset=utf-8";
  if (fault instanceof Refusal) return { status: fault.status, type, body: fault.message };
  if (fault instanceof InputError) return { status: 400, type, body: fault.message };
  // A visitor who leaves in the middle of a request is no fault of ours.
  if (!request.readableAborted) warn(`The playground failed: ${fault}`);
  return { status: 500, type, body: "The playground failed. The terminal shows why." };
}
