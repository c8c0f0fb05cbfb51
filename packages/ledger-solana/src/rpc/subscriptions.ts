/** One WebSocket's subscriptions. */
import { fieldsOf } from "@paradigms/shared-ledger";
import { answerJsonRpc, writeJson } from "@paradigms/shared-ledger/server";
import { PublicKey } from "@solana/web3.js";
import type { WebSocket } from "ws";
import { encodeAccount } from "./account-encoding.ts";
import { passes } from "./account-methods.ts";
import type { Landed } from "./history.ts";
import { type JsonRpc, lacking } from "./json-rpc.ts";
import { atSlot, keyIn, listIn, signatureIn } from "./params.ts";

/** Gives the notifications for what has landed, or for the passing of time alone. */
type Watch = (landed?: Landed) => unknown[] | Promise<unknown[]>;

/** How often the slot is looked at, and a signature that landed before its subscription. */
const TICK_MS = 50;
const KINDS = /^(signature|account|program|logs|slot|root)(Subscribe|Unsubscribe)$/;

export function serveSubscriptions(socket: WebSocket, rpc: JsonRpc): void {
  const watches = new Map<number, { kind: string; watch: Watch }>();
  let lastId = 0;

  const notify = async (landed?: Landed): Promise<void> => {
    for (const [subscription, { kind, watch }] of watches) {
      for (const result of await watch(landed)) {
        const params = { result, subscription };
        socket.send(writeJson({ jsonrpc: "2.0", method: `${kind}Notification`, params }));
        if (kind === "signature") watches.delete(subscription);
      }
    }
  };
  // What a subscriber asked for must not fail another client's transaction.
  const tell = (landed?: Landed): Promise<void> => notify(landed).catch(() => socket.close(1011));
  const answer = (method: string, params: unknown[]): unknown => {
    const [, kind, action] = KINDS.exec(method) ?? [];
    if (kind === undefined) throw lacking(method);
    if (action === "Unsubscribe") return watches.delete(Number(params[0]));
    watches.set(++lastId, { kind, watch: watchOf(kind, params, rpc) });
    return lastId;
  };

  const ticker = setInterval(() => rpc.inTurn(() => tell()), TICK_MS).unref();
  rpc.history.listeners.add(tell);
  socket.on("message", (text) =>
    rpc.inTurn(async () => socket.send(await answerJsonRpc(String(text), answer))),
  );
  socket.on("error", () => socket.terminate());
  socket.on("close", () => {
    clearInterval(ticker);
    rpc.history.listeners.delete(tell);
  });
}

function watchOf(kind: string, [first, given]: unknown[], { ledger, history }: JsonRpc): Watch {
  const { svm } = ledger;
  const config = fieldsOf(given);
  if (kind === "signature") {
    const signature = signatureIn(first);
    return () => {
      const landed = history.landed.get(signature);
      return landed ? [atSlot(landed.slot, { err: landed.execution?.failure ?? null })] : [];
    };
  }
  if (kind === "logs") {
    const isAll = first === "all" || first === "allWithVotes";
    const mentioned = isAll ? undefined : keyIn(listIn(fieldsOf(first).mentions, 1)[0]).toBase58();
    return (landed) => {
      if (!landed?.execution || (mentioned && !landed.named.includes(mentioned))) return [];
      const { failure: err, logs } = landed.execution;
      return [atSlot(landed.slot, { signature: landed.signature, err, logs })];
    };
  }
  if (kind === "account" || kind === "program") {
    const watched = keyIn(first);
    return async (landed) => {
      const results: object[] = [];
      for (const pubkey of landed?.changed ?? []) {
        const held = svm.account(new PublicKey(pubkey));
        const isWatched =
          kind === "account"
            ? pubkey === watched.toBase58()
            : held.owner.equals(watched) && passes(held.data, config.filters);
        if (!isWatched) continue;
        const closed = { ...held, lamports: 0, data: ["", "base64"], rentEpoch: 0, space: 0 };
        const account = (await encodeAccount(ledger, held, config)) ?? closed;
        results.push(atSlot(svm.slot(), kind === "account" ? account : { pubkey, account }));
      }
      return results;
    };
  }
  let told = svm.slot();
  return () => {
    if (told === svm.slot()) return [];
    const [parent, slot] = [told, svm.slot()];
    told = slot;
    return [kind === "root" ? slot : { parent, root: slot, slot }];
  };
}
