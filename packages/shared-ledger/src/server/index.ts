export { answerJsonRpc, RpcFailure, type RpcMethods, writeJson } from "./json-rpc.ts";
export {
  type HttpHandler,
  type HttpReply,
  type HttpRequest,
  isFromLoopback,
  type Loopback,
  serveLoopback,
} from "./loopback.ts";
