/** What one check of a move compiles to on each chain, from the move's real run or the real script. */
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Chain, Transaction } from "@paradigms/shared-game";
import { startChain } from "../../../packages/account-stateful/src/game/local-chain.ts";
import programs from "../../../packages/account-stateless/artifacts/programs.json" with {
  type: "json",
};
import { SolanaChain } from "../../../packages/account-stateless/src/game/solana-chain.ts";
import { withSectionHeaders } from "../../../packages/ledger-solana/src/inspect/elf.ts";
import { deadlineListing, priceListing } from "../../../packages/utxo/build/listing.ts";

/** By file name. */
export async function listings(): Promise<Record<string, string>> {
  const line = (file: string, text: string): string => {
    const lines = readFileSync(new URL(`../../../packages/${file}`, import.meta.url), "utf8").split(
      "\n",
    );
    const found = lines.findLast((each) => each.includes(text));
    if (found === undefined) throw new Error(`${file} no longer has the line with ${text}.`);
    return found.trim();
  };
  const rust = "account-stateless/program/src/processor/make_move.rs";
  return {
    "deadline.sol": line("account-stateful/contracts/TicTacToe.sol", "revert DeadlinePassed"),
    "deadline.evm": await opcodes(),
    "deadline.rs": `${line(rust, "Clock::get")}\n${line(rust, "DeadlinePassed")}`,
    "deadline.sbpf": await instructions(),
    "deadline.plu": line("utxo/validators/game.ts", '"DeadlinePassed"'),
    "deadline.uplc": deadlineListing(),
    "prices.txt": priceListing(),
  };
}

async function firstMove(chain: Chain): Promise<Transaction> {
  await chain.addPlayers(["host", "guest"]);
  const create = await chain.prepare({
    do: "create",
    by: "host",
    stake: 10n ** 9n,
    timeLimit: 600,
  });
  const { game } = create;
  await chain.submit(create);
  await chain.submit(await chain.prepare({ do: "join", by: "guest", game }));
  return chain.prepare({ do: "move", by: "host", game, row: 0, col: 0 });
}

/** From the jump before the first TIMESTAMP to the jump after it. */
async function opcodes(): Promise<string> {
  const chain = await startChain();
  const { mined } = await chain.ledger.execute((await firstMove(chain)).raw);
  const { structLogs: steps } = await chain.node.request<{
    structLogs: { op: string; gasCost: number; stack: string[] }[];
  }>("debug_traceTransaction", mined?.transactionHash, { disableStorage: true });
  await chain.close();
  const clock = steps.findIndex(({ op }) => op === "TIMESTAMP");
  const from = steps.findLastIndex(({ op }, at) => op === "JUMPI" && at < clock) + 1;
  const to = steps.findIndex(({ op }, at) => op === "JUMPI" && at > clock) + 1;
  const lines = steps.slice(from, to).map(({ op, gasCost }, at) => {
    const pushed = op.startsWith("PUSH") ? ` ${steps[from + at + 1]?.stack.at(-1)}` : "";
    return `${(op + pushed).padEnd(24)}${gasCost} gas`;
  });
  return lines.join("\n");
}

/** From the arguments of the clock's syscall to the signed comparison that follows it. */
async function instructions(): Promise<string> {
  const folder = mkdtempSync(join(tmpdir(), "paradigms-listing-"));
  Object.assign(process.env, { SBF_TRACE_DIR: folder, SBF_TRACE_DISASSEMBLE: "1" });
  try {
    const program = withSectionHeaders(Buffer.from(programs.tictactoe, "base64")).toString(
      "base64",
    );
    const chain = new SolanaChain({ program });
    const move = await firstMove(chain);
    const earlier = readdirSync(folder);
    await chain.submit(move);
    const file = readdirSync(folder).find(
      (name) => name.endsWith(".trace") && !earlier.includes(name),
    );
    const lines = readFileSync(join(folder, file ?? ""), "utf8")
      .split("\n")
      .map((each) => each.replace(/.*\] +\d+: /, ""));
    const call = lines.indexOf("syscall sol_get_sysvar");
    const jump = lines.findIndex((each, at) => at > call && /^js[gl]/.test(each));
    if (call < 0 || jump < 0)
      throw new Error("The move's trace no longer shows the deadline check.");
    return lines.slice(call - 4, jump + 1).join("\n");
  } finally {
    delete process.env.SBF_TRACE_DIR;
    delete process.env.SBF_TRACE_DISASSEMBLE;
    rmSync(folder, { recursive: true });
  }
}
