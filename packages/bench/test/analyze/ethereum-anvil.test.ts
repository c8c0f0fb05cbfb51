import { startAnvil } from "@paradigms/ledger-ethereum/test/anvil.ts";
import { it, onTestFinished } from "vitest";
import { findsKnownPaths } from "./known-blocks.ts";

it("finds the critical paths of blocks on anvil", async () => {
  const { url, stop } = await startAnvil(31_337);
  onTestFinished(stop);
  await findsKnownPaths(url, async (send, client) => {
    await client.call("evm_setAutomine", [false]);
    const hashes = await send();
    await client.call("evm_mine");
    return hashes;
  });
});
