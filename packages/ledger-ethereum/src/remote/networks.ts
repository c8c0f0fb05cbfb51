import type { NetworkIdentity } from "@paradigms/shared-ledger";

const DEVELOPMENT = "a development chain";

/** By chain id, as EIP-155's registry lists them: the name, and whether it is a test network. */
const KNOWN = new Map<number, readonly [string, boolean]>([
  [1, ["Ethereum mainnet", false]],
  [10, ["OP Mainnet", false]],
  [56, ["BNB Smart Chain", false]],
  [100, ["Gnosis", false]],
  [137, ["Polygon", false]],
  [8_453, ["Base", false]],
  [42_161, ["Arbitrum One", false]],
  [43_114, ["Avalanche C-Chain", false]],
  [1_337, [DEVELOPMENT, true]],
  [31_337, [DEVELOPMENT, true]],
  [84_532, ["Base Sepolia", true]],
  [421_614, ["Arbitrum Sepolia", true]],
  [560_048, ["Hoodi", true]],
  [11_155_111, ["Sepolia", true]],
  [11_155_420, ["OP Sepolia", true]],
]);

/** Development chains share their ids, so the genesis block counts too, where the node has it. */
export function identify(chainId: number, genesisHash: string | null): NetworkIdentity {
  const [name, isTest] = KNOWN.get(chainId) ?? [`chain ${chainId}`, null];
  return {
    id: genesisHash === null ? String(chainId) : `${chainId}:${genesisHash}`,
    name,
    isTest,
    isPublic: isTest !== null && name !== DEVELOPMENT,
  };
}
