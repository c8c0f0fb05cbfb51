/**
 * The part of `record` that runs in the user's own processes. Hardhat has no hook that versions 2
 * and 3 share and that needs no change to a config, so this wraps the one method by which both
 * reach their EVM, as its native module loads. The tests of `record` fail if that method changes.
 */
import type { Socket } from "node:net";

interface EdrProvider {
  handleRequest(request: string): Promise<{ data?: unknown; json?: string }>;
}

interface EdrModule {
  readonly Provider?: { readonly prototype: Partial<EdrProvider> };
  readonly EdrContext?: { readonly prototype: { runSolidityTests?(...given: unknown[]): unknown } };
}

/** A request of the tests that bears on the state or on a gas limit. */
export interface Notable {
  readonly method: string;
  readonly params?: readonly unknown[];
  readonly result?: unknown;
}

export interface Mined {
  readonly blocks: readonly [first: number, last: number];
  /** Counts the process's networks. */
  readonly provider: number;
  /** Since the last message about this network. */
  readonly requests: readonly Notable[];
}

/** What the hook says: that blocks were mined, that it cannot see something, or the answer to a request. */
export type FromHook =
  | { readonly mined: Mined }
  | { readonly solidityTests: readonly string[] }
  | { readonly isCoverage: true }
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
  const sends = /^(eth_send(Raw)?Transaction|personal_sendTransaction)$/;
  const notable =
    /^(eth_estimateGas|evm_(snapshot|revert)|hardhat_(set(Balance|Code|Nonce|StorageAt)|reset))$/;
  const networks = new WeakMap<
    EdrProvider,
    { id: number; height?: number; isPending: boolean; requests: Notable[] }
  >();
  let [count, socket]: [number, Socket?] = [0];
  let listener: (message: ToHook) => void = () => {};
  let turn: Promise<unknown> = Promise.resolve();

  const tell = (message: object): void => {
    if (socket === undefined) {
      let text = "";
      socket = (own.require("node:net").connect(path) as Socket).unref();
      socket.on("error", () => {}).on("close", () => listener({}));
      socket.setEncoding("utf8").on("data", (piece) => {
        const lines = (text + piece).split("\n");
        text = lines.pop() ?? "";
        for (const line of lines) listener(JSON.parse(line));
      });
    }
    socket.write(`${JSON.stringify(message)}\n`);
  };
  const replyOf = ({ data, json }: { data?: unknown; json?: string }): { result?: unknown } => {
    const reply = data ?? json;
    return typeof reply === "string" ? JSON.parse(reply) : (reply as object);
  };

  const wrap = (prototype: EdrProvider): void => {
    const original = prototype.handleRequest;
    const ask = async (
      provider: EdrProvider,
      method: string,
      params: unknown[] = [],
    ): Promise<{ result?: unknown }> =>
      replyOf(await original.call(provider, JSON.stringify({ method, params })));
    const report = (provider: EdrProvider, mined: Mined): Promise<void> =>
      new Promise((resolve) => {
        if (socket?.destroyed) return resolve();
        listener = async ({ id, method, params }) => {
          if (method === undefined) return resolve(void socket?.unref());
          const failed = (fault: unknown): object => ({ error: { message: String(fault) } });
          tell({ ...(await ask(provider, method, params).catch(failed)), id });
        };
        tell({ mined });
        socket?.ref();
      });
    const handle = async (provider: EdrProvider, request: string): ReturnType<typeof original> => {
      const network = networks.get(provider) ?? { id: count++, isPending: false, requests: [] };
      networks.set(provider, network);
      const catchUp = async (): Promise<boolean> => {
        const [before, height] = [
          network.height,
          Number((await ask(provider, "eth_blockNumber")).result),
        ];
        network.height = height;
        if (before === undefined || height <= before) return false;
        await report(provider, {
          blocks: [before + 1, height],
          provider: network.id,
          requests: network.requests.splice(0),
        });
        return true;
      };
      const method = /"method":\s*"(\w+)"/.exec(request)?.[1] ?? "";
      const mines = sends.test(method) || /^(evm|hardhat)_mine$/.test(method);
      // Once a transaction has had to wait, a timer may mine it between any two requests.
      if (network.isPending || (mines && network.height === undefined)) await catchUp();
      const response = await original.call(provider, request);
      if (notable.test(method))
        network.requests.push({ ...JSON.parse(request), result: replyOf(response).result });
      if (method === "evm_revert" || method === "hardhat_reset") network.height = undefined;
      if (mines || network.isPending) {
        const hasMined = await catchUp();
        network.isPending ||=
          !hasMined && sends.test(method) && replyOf(response).result !== undefined;
      }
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
    if (!/edr/.test(given[1])) return;
    const { Provider, EdrContext } = (given[0] as { exports: EdrModule }).exports;
    if (process.argv[2] === "coverage" || process.argv.includes("--coverage"))
      tell({ isCoverage: true });
    if (Provider?.prototype.handleRequest) wrap(Provider.prototype as EdrProvider);
    const usual = EdrContext?.prototype.runSolidityTests;
    if (EdrContext === undefined || usual === undefined) return;
    EdrContext.prototype.runSolidityTests = function (...all) {
      const suites = Array.isArray(all[2]) ? all[2] : [];
      tell({ solidityTests: suites.map(({ name }) => String(name)) });
      return usual.apply(this, all);
    };
  };
}
