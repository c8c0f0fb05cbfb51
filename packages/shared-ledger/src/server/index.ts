export { answerJsonRpc, RpcFailure, type RpcMethods, writeJson } from "./json-rpc.ts";
export {
  type HttpHandler,
  type HttpReply,
  type HttpRequest,
  isFromLoopback,
  type Loopback,
  serveLoopback,
} from "./loopback.ts";
export { folderWith, projectFiles } from "./project-files.ts";
export { type HookTools, openSpool } from "./spool.ts";
