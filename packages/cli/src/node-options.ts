/** The flags and environment variables of the commands that use a key on a node. */

import { readDecimal } from "@paradigms/bench/input/decimal.ts";
import type { NodeCredentials } from "@paradigms/game-runner/nodes";
import { InputError, parseDecimal } from "@paradigms/shared-ledger";
import type { Command } from "commander";
import { warn } from "./output/report.ts";

export interface NodeOptions {
  readonly rpc?: string;
  readonly kupo?: string;
  readonly key?: string;
  readonly mainnet?: boolean;
  readonly maxFee?: string;
}

export function withNodeOptions(command: Command, rpc: string): Command {
  return command
    .option("--rpc <url>", rpc)
    .option("--kupo <url>", "on Cardano, where --rpc is Ogmios: Kupo's URL")
    .option("--key <file>", "the key that pays; a new one is made if the file is not there")
    .option(
      "--max-fee <gwei>",
      "on Ethereum: the most to bid for gas; without it, a stuck transaction is raised up to 200",
    )
    .option("--mainnet", "allow a network with real money, though the contracts are not audited");
}

/** `shared` is from a deployment file. The other player may have written it, so it gets no token. */
export function accessOf(
  options: NodeOptions,
  shared: Pick<NodeOptions, "rpc" | "kupo"> = {},
): NodeCredentials {
  const { PARADIGMS_RPC, PARADIGMS_RPC_TOKEN, PARADIGMS_KEY_PASSWORD: password } = process.env;
  const own = options.rpc ?? (PARADIGMS_RPC || undefined);
  const token = PARADIGMS_RPC_TOKEN?.trim() || undefined;
  const url = own ?? shared.rpc;
  if (url === undefined) throw new InputError("name a node with --rpc URL, or in PARADIGMS_RPC.");
  if (own === undefined && token !== undefined) {
    warn("PARADIGMS_RPC_TOKEN is sent only to a node that you name with --rpc or PARADIGMS_RPC.");
  }
  const node =
    own === undefined
      ? { url, indexer: options.kupo ?? shared.kupo }
      : { url, token, indexer: options.kupo };
  const feeCap = options.maxFee === undefined ? undefined : weiIn(options.maxFee);
  return { node: { ...node, feeCap }, password, mainnet: options.mainnet, say: warn };
}

function weiIn(gwei: string): bigint {
  const reading = readDecimal(gwei, { decimals: 9, max: 1_000_000, unit: "gwei" });
  if ("fault" in reading) throw new InputError(`--max-fee ${reading.fault}`);
  const wei = parseDecimal(reading.value, 9);
  if (wei === 0n) throw new InputError("--max-fee must be more than 0.");
  return wei;
}

export function keyFileOf({ key }: NodeOptions): string {
  if (key !== undefined) return key;
  throw new InputError(
    "name a key file with --key FILE. If there is none, a new key is made there.",
  );
}
