export { type ClientOptions, NodeClient, type RequestOptions } from "./client.ts";
export { Endpoint } from "./endpoint.ts";
export { NodeError, type NodeFault, RpcError } from "./errors.ts";
export { expectChain, GREETING } from "./expect.ts";
export { ForkSource, type ForkState } from "./fork-source.ts";
