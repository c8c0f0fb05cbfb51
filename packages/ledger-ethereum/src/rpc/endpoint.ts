import {
  answerJsonRpc,
  type Loopback,
  type RpcMethods,
  serveLoopback,
} from "@paradigms/shared-ledger/server";

/** JSON-RPC over HTTP on loopback, at a free port by default. */
export function serveJsonRpc(answer: RpcMethods, port?: number): Promise<Loopback> {
  return serveLoopback(
    async ({ body }) => ({ status: 200, body: await answerJsonRpc(String(body), answer) }),
    port,
  );
}
