import { NodeClient } from "@paradigms/shared-ledger/rpc";
import { serve } from "@paradigms/shared-ledger/test/loopback.ts";
import { expect, it, onTestFinished } from "vitest";
import { jsonRpc } from "../src/blocks/node.ts";

it("takes a recent slot without a block for skipped only if the chain has gone past it", async () => {
  const server = await serve(({ body }) => {
    const { method, params } = JSON.parse(body);
    if (method === "getBlock")
      return [200, { error: { code: -32004, message: "Block not available" } }];
    return [200, { result: method === "getBlocksWithLimit" ? [Math.max(params[0], 8)] : 9 }];
  });
  onTestFinished(server.stop);
  const node = await jsonRpc.connect(new NodeClient(server.url), { timeoutMs: 10_000 });
  expect(await node.fetch(7)).toBeNull();
  await expect(node.fetch(8)).rejects.toThrow("Block not available");
});
