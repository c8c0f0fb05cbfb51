/** Reads the blocks of Hardhat's EVM in the user's processes, while their tests wait. */
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { createServer, type Socket } from "node:net";
import { basename, dirname, join } from "node:path";
import { createInterface } from "node:readline";
import { setImmediate } from "node:timers/promises";
import type { NodeReader } from "../../inspect/execution.ts";
import { type FromHook, hookSource, type Mined, type ToHook } from "./hardhat-hook.ts";
import type { NodeCapture } from "./node-capture.ts";

export interface Bridge {
  /** The file that each process must load first. */
  readonly hook: string;
  /** Resolves once all that the processes said has been taken in. */
  settled(): Promise<void>;
  close(): void;
}

export interface BridgeListener {
  /** For each network of each process. */
  captureOf(node: NodeReader): NodeCapture;
  onSolidityTests(suites: readonly string[]): void;
  onCoverage(): void;
}

export async function openBridge(scratch: string, listener: BridgeListener): Promise<Bridge> {
  const path =
    process.platform === "win32"
      ? `\\\\.\\pipe\\${basename(dirname(scratch))}`
      : join(scratch, "s");
  const hook = join(scratch, "hook.cjs");
  writeFileSync(hook, hookSource(path));
  const work = new Set<Promise<unknown>>();
  const server = createServer((socket) => serve(socket.unref(), listener, work)).listen(path);
  await once(server.unref(), "listening");
  const settled = async (): Promise<void> => {
    await setImmediate();
    await Promise.all(work);
  };
  return { hook, settled, close: () => void server.close() };
}

function serve(socket: Socket, listener: BridgeListener, work: Set<Promise<unknown>>): void {
  const waiting = new Map<number, (answer: Extract<FromHook, { id: number }>) => void>();
  const networks = new Map<number, NodeCapture>();
  const tell = (message: ToHook): unknown => socket.write(`${JSON.stringify(message)}\n`);
  const gone = { id: 0, error: { message: "its process has ended" } };
  let requests = 0;
  const node: NodeReader = {
    request: <Reply>(method: string, ...params: unknown[]) =>
      new Promise<Reply>((resolve, reject) => {
        const id = ++requests;
        waiting.set(id, ({ result, error }) => {
          waiting.delete(id);
          if (error) reject(new Error(error.message));
          else resolve(result as Reply);
        });
        if (socket.destroyed) waiting.get(id)?.(gone);
        else tell({ id, method, params });
      }),
  };
  const take = async ({ blocks, provider, requests }: Mined): Promise<void> => {
    const network = networks.get(provider) ?? listener.captureOf(node);
    // Tests that make a network each leave the earlier ones unused.
    networks.clear();
    networks.set(provider, network);
    for (const request of requests) network.note(request);
    await network.captureBlocks(...blocks);
    tell({});
  };
  socket.on("close", () => {
    for (const answer of waiting.values()) answer(gone);
  });
  createInterface(socket)
    .on("error", () => {})
    .on("line", (line) => {
      const message: FromHook = JSON.parse(line);
      if ("id" in message) waiting.get(message.id)?.(message);
      else if ("solidityTests" in message) listener.onSolidityTests(message.solidityTests);
      else if ("isCoverage" in message) listener.onCoverage();
      else {
        const taking: Promise<unknown> = take(message.mined).finally(() => work.delete(taking));
        work.add(taking);
      }
    });
}
