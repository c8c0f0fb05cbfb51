import { InputError } from "../input-error.ts";

/**
 * - `unreachable`: no connection was made, so the request was not sent.
 * - `timeout`, `dropped`: the request may have been carried out.
 * - `refused`: an HTTP status other than success.
 * - `unreadable`: the reply is not JSON, or not JSON-RPC.
 */
export type NodeFault =
  | "unreachable"
  | "timeout"
  | "dropped"
  | "tooLarge"
  | "rateLimited"
  | "refused"
  | "unreadable";

/** A node gave no usable reply. The message has the cause and the remedy, and no secret. */
export class NodeError extends InputError {
  readonly fault: NodeFault;
  /** The HTTP status, where the node gave one that is no success. */
  readonly status: number | undefined;
  /** The node's own words beside that status. */
  readonly said: string;

  constructor(fault: NodeFault, message: string, status?: number, said = "") {
    super(message);
    this.fault = fault;
    this.status = status;
    this.said = said;
  }
}

const METHOD_NOT_FOUND = -32601;
// Providers that switch a method off each have a code and a wording of their own.
const NO_METHOD =
  /method.*(not (found|supported|available|allowed|enabled|whitelisted)|does not exist|disabled)|(unsupported|unknown) method|not available on/i;

/** A node answered a JSON-RPC request with an error. */
export class RpcError extends InputError {
  readonly code: number | undefined;
  /** The node's own words. */
  readonly reason: string;
  /** As the node sent it, so not for display. */
  readonly data: unknown;

  constructor(node: string, method: string, error: Pick<RpcError, "code" | "reason" | "data">) {
    const code = error.code === undefined ? "" : ` (code ${error.code})`;
    super(`${node} refused ${method}: ${error.reason}${code}`);
    this.code = error.code;
    this.reason = error.reason;
    this.data = error.data;
  }

  /** Whether the node lacks the method, or has switched it off. */
  get lacksMethod(): boolean {
    return this.code === METHOD_NOT_FOUND || NO_METHOD.test(this.reason);
  }
}
