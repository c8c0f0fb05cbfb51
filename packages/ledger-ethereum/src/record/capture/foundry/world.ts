/** The state and the block of one Foundry test, as far as its trace, its cheat codes and our replays show them. */
import { computeAddress, toBeHex, toQuantity } from "ethers";
import { isSlot, parseStateKey, stateKey } from "../../../blocks/access.ts";
import { type BlockEnvironment, emptyValue, MissingState } from "../../../inspect/execution.ts";
import { CHEAT_CODES, type Cheat } from "./cheat-codes.ts";
import type { ForgeConfig } from "./forge.ts";
import type { Fork, ForkedNodes } from "./forked-nodes.ts";
import type { Frame } from "./results.ts";

/** All that `vm.revertToState` brings back. */
interface Moment {
  values: Map<string, string>;
  /** Accounts whose storage is known only where `values` has it: a test's own, and any that a replay failed on. */
  opaque: Set<string>;
  block: BlockEnvironment;
  chainId: number;
  gasPrice: string;
  fork: Fork | undefined;
}

interface Prank {
  readonly depth: number;
  readonly sender: string;
  readonly origin: string | undefined;
  readonly lasts: boolean;
}

const BLOCK_FIELDS: Readonly<Record<string, keyof BlockEnvironment>> = {
  warp: "timestamp",
  roll: "number",
};

/** A guess that is wrong shows, because the replay then differs from the trace. */
export class World {
  now: Moment;
  mocked = new Set<string>();
  /** The addresses of test contracts. */
  tests = new Set<string>();
  readonly #config: ForgeConfig;
  readonly #nodes: ForkedNodes;
  #snapshots = new Map<bigint, Moment>();
  #forks = new Map<bigint, Fork>();
  #prank: Prank | undefined;

  constructor(config: ForgeConfig, nodes: ForkedNodes) {
    this.#config = config;
    this.#nodes = nodes;
    const block = {
      number: toQuantity(config.block_number ?? 1),
      timestamp: toQuantity(config.block_timestamp ?? 1),
      miner: config.block_coinbase ?? toBeHex(0, 20),
      gasLimit: "0x40000000",
    };
    const values = new Map([[stateKey(CHEAT_CODES, "code"), "0x00"]]);
    const chainId = Number(config.chain_id) || 31_337;
    this.now = {
      values,
      opaque: new Set(),
      block,
      chainId,
      gasPrice: "0x0",
      fork: undefined,
    };
  }

  copy(): World {
    const copy = new World(this.#config, this.#nodes);
    copy.now = this.moment();
    copy.tests = new Set(this.tests);
    copy.mocked = new Set(this.mocked);
    copy.#snapshots = new Map(this.#snapshots);
    copy.#forks = new Map(this.#forks);
    copy.#prank = this.#prank;
    return copy;
  }

  moment(now = this.now): Moment {
    return { ...now, values: new Map(now.values), opaque: new Set(now.opaque) };
  }

  readonly get = async (key: string): Promise<string> => {
    const { values, opaque, fork } = this.now;
    const known = values.get(key);
    if (known !== undefined) return known;
    const { address } = parseStateKey(key);
    if (isSlot(key) && opaque.has(address)) throw new MissingState(key);
    if (fork && !(isSlot(key) && values.has(`${address}/created`))) return fork.state(key);
    return emptyValue(key);
  };

  set(key: string, value: string): void {
    this.now.values.set(key, value);
  }

  forgetStorage(address: string): void {
    const { values, opaque } = this.now;
    opaque.add(address);
    for (const key of values.keys()) if (isSlot(key) && key.startsWith(address)) values.delete(key);
  }

  select(fork: Fork | undefined): void {
    if (fork) Object.assign(this.now, { fork, block: fork.block, chainId: fork.chainId });
  }

  /** `depth` is that of the call to the cheat code, and so of the calls that a prank is for. */
  async cheat(
    { kind, name, args }: Cheat,
    { output }: Frame["trace"],
    depth: number,
  ): Promise<void> {
    if (kind === "sideEffect") return;
    const [first, second, third] = args();
    const address = String(first).toLowerCase();
    const { now } = this;
    if (kind === "prank") {
      const key = typeof first === "bigint" && computeAddress(toBeHex(first, 32));
      const sender = String(key || (first ?? this.#config.tx_origin)).toLowerCase();
      const origin = /broadcast/i.test(name)
        ? sender
        : typeof second === "string"
          ? second.toLowerCase()
          : undefined;
      this.#prank = { depth, sender, origin, lasts: name.startsWith("start") };
    } else if (kind === "stop") this.#prank = undefined;
    else if (name === "chainId") now.chainId = Number(first);
    else if (name === "txGasPrice") now.gasPrice = toQuantity(first);
    else if (name === "coinbase") now.block = { ...now.block, miner: address };
    else if (name === "prevrandao") now.block = { ...now.block, mixHash: toBeHex(first, 32) };
    else if (kind === "block")
      now.block = { ...now.block, [String(BLOCK_FIELDS[name])]: toQuantity(first) };
    else if (name === "etch") this.set(stateKey(address, "code"), second);
    else if (kind === "account")
      this.set(stateKey(address, name === "deal" ? "balance" : "nonce"), toQuantity(second ?? 0));
    else if (kind === "slot") this.set(stateKey(address, second), third ?? output);
    else if (kind === "snapshot") this.#snapshots.set(BigInt(output), this.moment());
    else if (kind === "revert") this.now = this.moment(this.#snapshots.get(first));
    else if (kind === "unknownStorage")
      this.forgetStorage(typeof second === "string" ? second.toLowerCase() : address);
    else if (kind === "mock") {
      this.mocked.add(address);
      // forge gives an empty account some code, so that Solidity will call it.
      if ((await this.get(stateKey(address, "code"))) === "0x")
        this.set(stateKey(address, "code"), "0x00");
    } else if (name === "selectFork") this.select(this.#forks.get(first));
    else if (name === "rollFork")
      this.select(now.fork && (await this.#nodes.at(now.fork.node, Number(first))));
    else {
      this.#forks.set(
        BigInt(output),
        await this.#nodes.at(first, second === undefined ? undefined : Number(second)),
      );
      if (name === "createSelectFork") this.select(this.#forks.get(BigInt(output)));
    }
  }

  /** Of the test's next call at this depth. */
  takeSender(caller: string, depth: number): { from: string; origin: string } {
    const prank = this.#prank?.depth === depth ? this.#prank : undefined;
    if (prank && !prank.lasts) this.#prank = undefined;
    return {
      from: prank?.sender ?? caller,
      origin: prank?.origin ?? this.#config.tx_origin ?? caller,
    };
  }

  /** What one frame that succeeded did to accounts, apart from its own calls. */
  async apply({ trace }: Frame, sender: string): Promise<void> {
    const { kind, address, value, output, depth } = trace;
    if (kind === "DELEGATECALL") return;
    await this.#pay(sender, address, BigInt(value));
    const { selfdestruct_refund_target: heir, selfdestruct_transferred_value: rest } = trace;
    if (heir && rest) await this.#pay(address, heir, BigInt(rest));
    if (!kind.startsWith("CREATE")) return;
    this.set(stateKey(address, "code"), output);
    this.set(`${address}/created`, "");
    this.set(stateKey(address, "nonce"), "0x1");
    await this.#add(stateKey(sender, "nonce"), 1n);
    if (depth === 0) this.set(stateKey(address, "balance"), this.#config.initial_balance ?? "0x0");
  }

  async #pay(from: string, to: string, amount: bigint): Promise<void> {
    await this.#add(stateKey(from, "balance"), -amount);
    await this.#add(stateKey(to, "balance"), amount);
  }

  async #add(key: string, amount: bigint): Promise<void> {
    if (amount === 0n) return;
    const sum = BigInt(await this.get(key)) + amount;
    this.set(key, toQuantity(sum < 0n ? 0n : sum));
  }
}
