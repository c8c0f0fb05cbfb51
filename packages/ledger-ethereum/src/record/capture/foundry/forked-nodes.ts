/** The nodes that a project's tests fork. A trace has no code of the contracts there, so it is read from them. */
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parseEnv } from "node:util";
import { isJsonObject } from "@paradigms/shared-ledger";
import { NodeClient } from "@paradigms/shared-ledger/rpc";
import { toQuantity } from "ethers";
import {
  type BlockEnvironment,
  type NodeReader,
  type StateSource,
  stateAt,
} from "../../../inspect/execution.ts";
import type { ForgeConfig } from "./forge.ts";

export interface Fork {
  readonly node: string;
  readonly chainId: number;
  readonly block: BlockEnvironment;
  readonly state: StateSource;
}

export class ForkedNodes {
  readonly #config: ForgeConfig;
  readonly #root: string;
  readonly #forks = new Map<string, Promise<Fork>>();
  readonly #clients: NodeClient[] = [];

  constructor(config: ForgeConfig, root: string) {
    this.#config = config;
    this.#root = root;
  }

  /** `node` is a URL, or a name of `rpc_endpoints`. */
  at(node: string, block: number | null | undefined): Promise<Fork> {
    const fork = this.#forks.get(`${block} ${node}`) ?? this.#open(node, block);
    this.#forks.set(`${block} ${node}`, fork);
    return fork;
  }

  close(): void {
    for (const client of this.#clients) client.close();
  }

  async #open(name: string, at: number | null | undefined): Promise<Fork> {
    const client = new NodeClient(this.#urlOf(name), { repeatable: true });
    this.#clients.push(client);
    const node: NodeReader = {
      request: <Reply>(method: string, ...params: unknown[]) =>
        client.call(method, params) as Promise<Reply>,
    };
    const header = await node.request<BlockEnvironment | null>(
      "eth_getBlockByNumber",
      at == null ? "latest" : toQuantity(at),
      false,
    );
    if (header === null) throw new Error("the forked node does not have the block");
    const { number, timestamp, miner, gasLimit, mixHash } = header;
    const [source, known] = [stateAt(node, number), new Map<string, string>()];
    const state: StateSource = async (key) => {
      const value = known.get(key) ?? (await source(key));
      known.set(key, value);
      return value;
    };
    const chainId = Number(await node.request("eth_chainId"));
    return { node: name, chainId, block: { number, timestamp, miner, gasLimit, mixHash }, state };
  }

  #urlOf(name: string): string {
    const entry = this.#config.rpc_endpoints?.[name] ?? name;
    const file = join(this.#root, ".env");
    const variables = {
      ...(existsSync(file) && parseEnv(readFileSync(file, "utf8"))),
      ...process.env,
    };
    const url = isJsonObject(entry) ? (entry.endpoint ?? entry.url) : entry;
    return String(url).replace(/\$\{(\w+)\}/g, (_, variable: string) => variables[variable] ?? "");
  }
}
