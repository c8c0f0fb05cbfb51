import { type BlockApi, countOf, isJsonObject } from "@paradigms/shared-ledger";
import { NodeError, RpcError } from "@paradigms/shared-ledger/rpc";
import { OgmiosSocket } from "./ogmios-socket.ts";

/** How many blocks may be passed over on the way to the first that is wanted. */
const LONGEST_WALK = 20_000;
const IN_FLIGHT = 32;
const NO_INTERSECTION = 1000;
const START_NEARER = "Give --after SLOT.HASH of a block shortly before it, or use Koios.";

export const ogmios: BlockApi = {
  async connect(client, { timeoutMs, after }) {
    // This much Ogmios answers over HTTP, where a node of another kind says so at once.
    const newest = await client.call("queryNetwork/blockHeight", {});
    const genesis = await client.call("queryNetwork/genesisConfiguration", { era: "shelley" });
    if (!isJsonObject(genesis)) throw new NodeError("unreadable", "it has no genesis.");
    const walk = new Walk(
      new OgmiosSocket(client.endpoint, timeoutMs),
      countOf(newest) ?? 0,
      after,
    );
    return {
      network: String(genesis.networkMagic),
      newest: countOf(newest) ?? 0,
      fetch: (number) => walk.to(number),
      close: () => walk.close(),
    };
  },
};

interface Step {
  readonly block: object;
  readonly height: number;
}

/** Ogmios cannot look a block up by number. It follows the chain forwards from a known point. */
class Walk {
  readonly #socket: OgmiosSocket;
  readonly #newest: number;
  readonly #after: string | undefined;
  readonly #asked: Promise<Readonly<Record<string, unknown>>>[] = [];
  #turn: Promise<unknown> = Promise.resolve();
  #at: Step | undefined;

  constructor(socket: OgmiosSocket, newest: number, after: string | undefined) {
    this.#socket = socket;
    this.#newest = newest;
    this.#after = after;
  }

  /** Numbers must be asked for in rising order. */
  to(number: number): Promise<object | null> {
    const found = this.#turn.then(() => this.#advance(number));
    this.#turn = found;
    return found;
  }

  close(): void {
    this.#socket.close();
  }

  async #advance(number: number): Promise<object | null> {
    this.#at ??= await this.#start(number);
    while (this.#at.height < number) this.#at = await this.#next(this.#newest - this.#at.height);
    return this.#at.height === number ? this.#at.block : null;
  }

  async #start(number: number): Promise<Step> {
    const [slot, id] = this.#after?.split(".") ?? [];
    const point = id === undefined ? "origin" : { slot: Number(slot), id };
    await this.#socket.call("findIntersection", { points: [point] }).catch((fault: unknown) => {
      if (!(fault instanceof RpcError) || fault.code !== NO_INTERSECTION) throw fault;
      throw new NodeError(
        "refused",
        "the block of --after is not on this node's chain. Check its slot and hash.",
      );
    });
    // The first reply is a rollback to that point.
    await this.#socket.call("nextBlock");
    const first = await this.#next(1);
    const tooLate = first.height > number && this.#after !== undefined;
    if (!tooLate && number - first.height <= LONGEST_WALK) return first;
    throw new NodeError(
      "refused",
      `Ogmios can only walk forwards, here from block ${first.height}, and block ${number} is ` +
        `${tooLate ? "before that" : "too far on"}. ${START_NEARER}`,
    );
  }

  /** Asks ahead, but never past the tip, where Ogmios would wait for a new block. */
  async #next(left: number): Promise<Step> {
    while (this.#asked.length < Math.min(left, IN_FLIGHT)) {
      const reply = this.#socket.call("nextBlock");
      // Its fault is met in its turn, or not at all.
      reply.catch(() => {});
      this.#asked.push(reply);
    }
    const { block } = (await this.#asked.shift()) ?? {};
    const height = isJsonObject(block) ? countOf(block.height) : undefined;
    if (isJsonObject(block) && height !== undefined) return { block, height };
    throw new NodeError("refused", "the chain rolled back while it was being read. Try again.");
  }
}
