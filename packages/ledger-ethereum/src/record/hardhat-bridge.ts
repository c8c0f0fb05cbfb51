/** Reads the blocks of Hardhat's EVM in the user's processes, while their tests wait. */
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { createServer, type Socket } from "node:net";
import { basename, dirname, join } from "node:path";
import { createInterface } from "node:readline";
import type { NodeReader } from "../inspect/replay/recording.ts";
import { type FromHook, hookSource, type ToHook } from "./hardhat-hook.ts";

export interface Bridge {
  readonly environment: Readonly<Record<string, string>>;
  close(): void;
}

type OnBlocks = (node: NodeReader, first: number, last: number) => Promise<void>;

/** `onBlocks` must not reject. */
export async function openBridge(scratch: string, onBlocks: OnBlocks): Promise<Bridge> {
  const path =
    process.platform === "win32"
      ? `\\\\.\\pipe\\${basename(dirname(scratch))}`
      : join(scratch, "s");
  const hook = join(scratch, "hook.cjs");
  writeFileSync(hook, hookSource(path));
  const server = createServer((socket) => serve(socket.unref(), onBlocks)).listen(path);
  await once(server.unref(), "listening");
  const options = [process.env.NODE_OPTIONS ?? [], "--require", JSON.stringify(hook)].flat();
  return { environment: { NODE_OPTIONS: options.join(" ") }, close: () => void server.close() };
}

function serve(socket: Socket, onBlocks: OnBlocks): void {
  const waiting = new Map<number, (answer: Exclude<FromHook, { mined: unknown }>) => void>();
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
  socket.on("close", () => {
    for (const answer of waiting.values()) answer(gone);
  });
  createInterface(socket)
    .on("error", () => {})
    .on("line", async (line) => {
      const message: FromHook = JSON.parse(line);
      if (!("mined" in message)) return waiting.get(message.id)?.(message);
      await onBlocks(node, ...message.mined);
      tell({});
    });
}
