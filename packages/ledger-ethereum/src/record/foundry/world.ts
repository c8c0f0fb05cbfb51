/** The accounts and the block of one Foundry test, as far as its trace and its cheat codes show them. */
import { id, toQuantity } from "ethers";
import { stateKey } from "../../blocks/access.ts";
import type { RpcBlock } from "../../inspect/replay/recording.ts";
import type { Frame } from "./results.ts";

export const CHEAT_CODES = "0x7109709ecfa91a80626ff3989d68f67f5b1dd12d";
export const CONSOLE = "0x000000000000000000636f6e736f6c652e6c6f67";

const PRANKS = ["prank", "startPrank", "broadcast", "startBroadcast"].flatMap((name) =>
  ["address", "address,address", "address,bool", "address,address,bool"].map(
    (types) => `${name}(${types})`,
  ),
);
const SETTERS = ["warp", "roll", "chainId"].map((name) => `${name}(uint256)`);
const CHEATS = new Map(
  [
    ...PRANKS,
    ...SETTERS,
    "stopPrank()",
    "stopBroadcast()",
    "deal(address,uint256)",
    "etch(address,bytes)",
  ].map((each) => [id(each).slice(0, 10), each.replace(/\(.*/, "")]),
);
/** What forge gives a test contract. */
const TEST_BALANCE = 2n ** 96n - 1n;

/** A guess that is wrong shows, because the replay then differs from the trace. */
export class World {
  /** By state key. Storage is not here, since each call's trace has what it read. */
  readonly accounts = new Map<string, string>();
  chainId = 31_337;
  block: RpcBlock = {
    number: "0x1",
    timestamp: "0x1",
    miner: `0x${"0".repeat(40)}`,
    gasLimit: "0x40000000",
  };
  #prank: { readonly sender: string; readonly lasts: boolean } | undefined;

  cheat(data: string): void {
    const word = (at: number): string => `0x${data.slice(10 + 64 * at, 74 + 64 * at)}`;
    const address = `0x${data.slice(34, 74)}`;
    const name = CHEATS.get(data.slice(0, 10));
    if (name === "warp") this.block = { ...this.block, timestamp: word(0) };
    else if (name === "roll") this.block = { ...this.block, number: word(0) };
    else if (name === "chainId") this.chainId = Number(word(0));
    else if (name === "deal") this.accounts.set(stateKey(address, "balance"), word(1));
    else if (name === "etch")
      this.accounts.set(
        stateKey(address, "code"),
        `0x${data.slice(202, 202 + 2 * Number(word(2)))}`,
      );
    else if (name?.startsWith("stop")) this.#prank = undefined;
    else if (name !== undefined) this.#prank = { sender: address, lasts: name.startsWith("start") };
  }

  /** Of the test's next call. */
  takeSender(caller: string): string {
    const { sender = caller, lasts = false } = this.#prank ?? {};
    if (!lasts) this.#prank = undefined;
    return sender;
  }

  /** The effects of one frame that succeeded, apart from those of its own calls. */
  apply({ trace: { kind, address, value, output, depth } }: Frame, sender: string): void {
    if (kind === "DELEGATECALL") return;
    this.#add(stateKey(sender, "balance"), -BigInt(value));
    this.#add(stateKey(address, "balance"), BigInt(value));
    if (!kind.startsWith("CREATE")) return;
    this.accounts.set(stateKey(address, "code"), output);
    for (const each of [address, sender]) this.#add(stateKey(each, "nonce"), 1n);
    if (depth === 0) this.#add(stateKey(address, "balance"), TEST_BALANCE);
  }

  #add(key: string, amount: bigint): void {
    const sum = BigInt(this.accounts.get(key) ?? 0) + amount;
    this.accounts.set(key, toQuantity(sum < 0n ? 0n : sum));
  }
}
