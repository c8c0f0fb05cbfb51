import {
  InputError,
  type Key,
  type KeyFormat,
  type LedgerNode,
  type NodeAddress,
} from "@paradigms/shared-ledger";
import { Endpoint } from "@paradigms/shared-ledger/rpc";
import { openKeyFile } from "./key-file.ts";

export interface NodeCredentials {
  readonly node: NodeAddress;
  /** Allows a network whose coins may be real. */
  readonly mainnet?: boolean | undefined;
  /** Of an encrypted key file. */
  readonly password?: string | undefined;
  /** For a warning, or word of a wait. */
  say(text: string): void;
}

export interface Wallet {
  readonly key: Key;
  readonly address: string;
}

/** Reads a key for use on a node, unless that node's coins may be real. */
export async function openWallet(
  ledger: LedgerNode,
  keys: KeyFormat,
  access: NodeCredentials,
  path: string,
): Promise<Wallet> {
  const { name, isTest } = ledger.network;
  if (!access.mainnet && !(isTest ?? new Endpoint(access.node.url).isLoopback)) {
    const what = isTest === null ? "is not known to be a test network" : "has real money";
    throw new InputError(
      `${name} ${what}, and the contracts are not audited. Use a test network, or accept the risk with --mainnet.`,
    );
  }
  const { key, isNew, isExposed } = await openKeyFile(path, keys, access.password);
  const address = ledger.addressOf(key);
  const remedy = howToFund(address, ledger);
  if (isNew) throw new InputError(`${path} was not there, so it now holds a new key. ${remedy}`);
  if (isExposed) access.say(`Other users can read ${path}. Restrict it with chmod 600.`);

  return { key, address };
}

export function howToFund(address: string, { network }: LedgerNode): string {
  return `Fund ${address} on ${network.name}, and run this again.`;
}
