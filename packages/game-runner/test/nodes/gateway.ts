/** An unreliable HTTP proxy in front of a node, whose faults are drawn from a seed. */
import { serve } from "@paradigms/shared-ledger/test/loopback.ts";
import { isSubmission } from "./networks.ts";

/** Mulberry32. */
export function seeded(seed: number): () => number {
  let state = Math.imul(seed, 0x9e3779b1);
  return () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
}

const ON_ANY = ["drop", "loseReply", "truncate", "rateLimit", "stale", "stale", "stale"];
const ON_A_SEND = ["drop", "loseReply", "truncate", "rateLimit", "repeat", "delay", "swallow"];
const CHANCE = { read: 0.06, send: 0.6, stop: 0.15, delivery: 0.1, lag: 0.3 };

export async function startGateway(nodeUrl: string) {
  /** The earlier replies to each read, which a server that is behind would still give. */
  const earlier = new Map();
  const delayed = [];
  /** How many of the next reads go to such a server. */
  let lag = 0;
  let stopIn = Number.POSITIVE_INFINITY;

  async function forward({ url, headers, body }) {
    const passed = ["accept", "content-type", "project_id"].filter((name) => headers[name]);
    const reply = await fetch(nodeUrl + url.pathname + url.search, {
      method: body.length > 0 ? "POST" : "GET",
      headers: Object.fromEntries(passed.map((name) => [name, headers[name]])),
      body: body.length > 0 ? body : undefined,
    });
    return [reply.status, await reply.json()];
  }

  async function read(request, isStale) {
    const key = request.url.href + String(request.body).replace(/"id":\d+/, "");
    if (isStale && earlier.has(key)) return earlier.get(key);
    const reply = await forward(request);
    earlier.set(key, reply);
    return isStale ? withoutTransaction(request, reply) : reply;
  }

  const server = await serve(async (request, _, response) => {
    const { random } = gateway;
    if (random === null) return isSubmission(request) ? forward(request) : read(request, false);
    if (stopIn-- === 0) gateway.onStop();
    if (stopIn < 0) return [403, "stopped"];
    if (delayed.length > 0 && random() < CHANCE.delivery) await forward(delayed.shift());

    const isSend = isSubmission(request);
    if (isSend && random() < CHANCE.stop) stopIn = Math.min(stopIn, Math.floor(4 * random()));
    if (isSend && random() < CHANCE.lag) lag = Math.floor(12 * random());
    const faults = isSend ? ON_A_SEND : ON_ANY;
    const isFaulty = random() < (isSend ? CHANCE.send : CHANCE.read);
    const fault = isFaulty ? faults[Math.floor(random() * faults.length)] : "none";
    gateway.faults.add(fault);
    const answer = () =>
      isSend ? forward(request) : read(request, fault === "stale" || lag-- > 0);

    if (fault === "rateLimit") return [429, { status_code: 429, error: "Too Many Requests" }];
    if (fault === "swallow") return [200, { jsonrpc: "2.0", id: 1, result: "taken" }];
    if (fault === "delay") return delayed.push(request) && [504, "Gateway Timeout"];
    if (fault === "repeat") await answer();
    if (fault === "drop") return void response.destroy();
    const reply = await answer();
    if (fault === "loseReply") return void response.destroy();
    if (fault === "truncate") return void response.end(JSON.stringify(reply[1]).slice(0, -1));
    return reply;
  });

  const gateway = Object.assign(server, {
    /** Null passes everything on. */
    random: null,
    faults: new Set(),
    /** From this call until the next `begin`, no request gets through. */
    onStop: () => {},
    begin(random) {
      gateway.random = random;
      const stops = random !== null && random() < CHANCE.stop;
      [lag, stopIn] = [0, stops ? Math.floor(60 * random()) : Number.POSITIVE_INFINITY];
    },
    /** Passes on what it has held back, and lets every server catch up. */
    async settle() {
      for (const request of delayed.splice(0)) await forward(request);
      earlier.clear();
    },
    catchUp: () => earlier.clear(),
  });
  return gateway;
}

/** The reply of a server that has not yet indexed the transaction that is asked about. */
function withoutTransaction({ url, body }, [status, reply]) {
  if (/eth_getTransactionReceipt|"getTransaction"/.test(body))
    return [status, { ...reply, result: null }];
  if (/getSignatureStatuses/.test(body))
    return [status, { ...reply, result: { context: { slot: 0 }, value: [null] } }];
  if (/tx_status/.test(url.pathname)) return [status, [{ ...reply[0], num_confirmations: null }]];
  if (/txs\/\w+$/.test(url.pathname)) return [404, { status_code: 404, error: "Not Found" }];
  return /matches\/\*@\w+$/.test(url.href) ? [status, []] : [status, reply];
}
