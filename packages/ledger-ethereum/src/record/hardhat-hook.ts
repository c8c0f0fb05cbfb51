/**
 * The part of `record` that runs in the user's own processes. Hardhat has no hook that versions 2
 * and 3 share and that needs no change to a config, so this wraps the one method by which both
 * reach their EVM, as its native module loads. The tests of `record` fail if that method changes.
 */
import type { Socket } from "node:net";

interface EdrProvider {
  handleRequest(request: string): Promise<{ data?: unknown; json?: string }>;
}

/** What the hook says: that blocks were mined, or the answer to a request. */
export type FromHook =
  | { readonly mined: readonly [first: number, last: number] }
  | {
      readonly id: number;
      readonly result?: unknown;
      readonly error?: { readonly message: string };
    };

/** A request that only reads. Without a method, it lets the tests go on. */
export interface ToHook {
  readonly id?: number;
  readonly method?: string;
  readonly params?: unknown[];
}

/** A CommonJS module that connects to `socket`. */
export function hookSource(socket: string): string {
  return `(${hook})(${JSON.stringify(socket)}, module);\n`;
}

/** Its text is the module, so it may use nothing from outside itself. */
function hook(path: string, own: NodeJS.Module): void {
  const mines =
    /"method":\s*"(eth_send(Raw)?Transaction|personal_sendTransaction|evm_mine|hardhat_mine)"/;
  let socket: Socket | undefined;
  let listener: (message: ToHook) => void = () => {};
  let turn: Promise<unknown> = Promise.resolve();

  const connect = (): Socket => {
    const made: Socket = own.require("node:net").connect(path);
    let text = "";
    made.setEncoding("utf8").on("data", (piece) => {
      const lines = (text + piece).split("\n");
      text = lines.pop() ?? "";
      for (const line of lines) listener(JSON.parse(line));
    });
    return made.on("error", () => {}).on("close", () => listener({}));
  };

  const wrap = (prototype: EdrProvider): void => {
    const original = prototype.handleRequest;
    const ask = async (
      provider: EdrProvider,
      method: string,
      params: unknown[] = [],
    ): Promise<{ result?: unknown }> => {
      const response = await original.call(provider, JSON.stringify({ method, params }));
      const reply = response.data ?? response.json;
      return typeof reply === "string" ? JSON.parse(reply) : Object(reply);
    };
    const report = (provider: EdrProvider, mined: readonly number[]): Promise<void> =>
      new Promise((resolve) => {
        socket ??= connect();
        const tell = (message: object): unknown => socket?.write(`${JSON.stringify(message)}\n`);
        if (socket.destroyed) return resolve();
        listener = async ({ id, method, params }) => {
          if (method === undefined) return resolve(void socket?.unref());
          tell({
            ...(await ask(provider, method, params).catch((fault) => ({
              error: { message: String(fault) },
            }))),
            id,
          });
        };
        socket.ref();
        tell({ mined });
      });
    const handle = async (provider: EdrProvider, request: string): ReturnType<typeof original> => {
      if (!mines.test(request)) return original.call(provider, request);
      const height = async (): Promise<number> =>
        Number((await ask(provider, "eth_blockNumber")).result);
      const before = await height();
      const response = await original.call(provider, request);
      const after = await height();
      if (after > before) await report(provider, [before + 1, after]);
      return response;
    };
    // In turn, since the next request may undo the block that is being read.
    prototype.handleRequest = function (request) {
      const response = turn.then(() => handle(this, request));
      turn = response.catch(() => {});
      return response;
    };
  };

  const { dlopen } = process;
  process.dlopen = (...given) => {
    dlopen.apply(process, given);
    const prototype = Object(given[0]).exports?.Provider?.prototype;
    if (/edr/.test(given[1]) && typeof prototype?.handleRequest === "function") wrap(prototype);
  };
}
