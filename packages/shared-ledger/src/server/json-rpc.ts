/** JSON-RPC 2.0 around a function that answers one method. */
import { isJsonObject } from "../json.ts";

/** An error as a node gives it. */
export class RpcFailure extends Error {
  readonly code: number;
  readonly data: unknown;

  constructor(code: number, message: string, data?: unknown) {
    super(message);
    this.code = code;
    this.data = data;
  }

  static lacking(method: string): RpcFailure {
    return new RpcFailure(-32601, `the method ${method} does not exist/is not available`);
  }
}

export type RpcMethods = (method: string, params: unknown[]) => unknown;

/** Answers a request or a batch, in order. A `bigint` is written as a number, with all its digits. */
export async function answerJsonRpc(text: string, answer: RpcMethods): Promise<string> {
  let parsed: unknown;
  try {
    parsed = JSON.parse(text);
  } catch {
    return writeJson(failure(null, new RpcFailure(-32700, "parse error")));
  }
  if (!Array.isArray(parsed) || parsed.length === 0)
    return writeJson(await replyTo(parsed, answer));
  const replies: object[] = [];
  for (const request of parsed) replies.push(await replyTo(request, answer));
  return writeJson(replies);
}

async function replyTo(request: unknown, answer: RpcMethods): Promise<object> {
  const { id = null, method, params } = isJsonObject(request) ? request : { method: null };
  try {
    if (typeof method !== "string") throw new RpcFailure(-32600, "invalid request");
    const list = params ?? [];
    if (!Array.isArray(list)) throw new RpcFailure(-32602, "params must be a list");
    return { jsonrpc: "2.0", id, result: (await answer(method, list)) ?? null };
  } catch (fault) {
    return failure(id, fault);
  }
}

function failure(id: unknown, fault: unknown): object {
  const message = fault instanceof Error ? fault.message : String(fault);
  const { code, data } = fault instanceof RpcFailure ? fault : { code: -32603, data: undefined };
  return { jsonrpc: "2.0", id, error: { code, message, data } };
}

/** JSON in which a `bigint` is a number, with all its digits. */
export function writeJson(reply: object): string {
  const mark = crypto.randomUUID();
  return JSON.stringify(reply, (_, value) =>
    typeof value === "bigint" ? `${mark}${value}${mark}` : value,
  )
    .replaceAll(`"${mark}`, "")
    .replaceAll(`${mark}"`, "");
}
