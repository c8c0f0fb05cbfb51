import { parseStateKey } from "@paradigms/ledger-ethereum/blocks/access.ts";
import type { Footprint } from "@paradigms/shared-game";
import { eventsIn, type RawLog, topicsOf } from "./client/encoding.ts";
import type { GameDeployment } from "./deployed.ts";
import { describeSlot, type Slot, slotsBehind } from "./storage.ts";

/** The contract's storage, by the games and debts that it holds. */
export class StateReader {
  readonly #deployed: GameDeployment;
  #listed: { readonly block: string; readonly slots: Map<string, Slot> } | undefined;

  constructor(deployed: GameDeployment) {
    this.#deployed = deployed;
  }

  async describe(key: string): Promise<string> {
    const { client, ledger, players } = this.#deployed;
    const { address, part } = parseStateKey(key);
    const isOurSlot = address === client.address.toLowerCase() && part.startsWith("0x");
    if (!isOurSlot) return ledger.describe(key);
    return describeSlot(part, (await this.#slots()).get(part), players);
  }

  async footprint(): Promise<Footprint> {
    const { node, client } = this.#deployed;
    let entries = 0;
    for (const slot of (await this.#slots()).keys()) {
      if ((await node.storage(client.address, slot)) !== 0n) entries++;
    }
    return { balance: await node.balance(client.address), entries };
  }

  /** Every slot that a game or a debt has ever had. */
  async #slots(): Promise<Map<string, Slot>> {
    const { node, client } = this.#deployed;
    const { hash } = await node.request<{ hash: string }>("eth_getBlockByNumber", "latest", false);
    if (this.#listed?.block !== hash) {
      const topics = [topicsOf("Created", "PaymentDeferred")];
      const filter = { address: client.address, topics, fromBlock: "0x0" };
      const logs = await node.request<RawLog[]>("eth_getLogs", filter);
      this.#listed = { block: hash, slots: slotsBehind(eventsIn(logs, client.address)) };
    }
    return this.#listed.slots;
  }
}
