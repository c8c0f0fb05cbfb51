/** Where an OP Stack chain credits its fees: the predeploys of Optimism's specification. */
export const FEE_VAULTS: Readonly<Record<string, string>> = {
  "0x4200000000000000000000000000000000000011": "SequencerFeeVault",
  "0x4200000000000000000000000000000000000019": "BaseFeeVault",
  "0x420000000000000000000000000000000000001a": "L1FeeVault",
  "0x420000000000000000000000000000000000001b": "OperatorFeeVault",
};

/** Mainnet's tokens are from src/tokens/mainnet.json of Uniswap/default-token-list, at 0030171. */
export const LABELS: Readonly<Record<string, string>> = {
  "0xc02aaa39b223fe8d0a0e5c4f27ead9083c756cc2": "WETH",
  "0xa0b86991c6218b36c1d19d4a2e9eb0ce3606eb48": "USDC",
  "0xdac17f958d2ee523a2206206994597c13d831ec7": "USDT",
  "0x6b175474e89094c44da98b954eedeac495271d0f": "DAI",
  "0x2260fac5e5542a773aa44fbcfedf7c193bc2c599": "WBTC",
  "0x514910771af9ca656af840dff83e8264ecf986ca": "LINK",
  "0x1f9840a85d5af5bf1d1762f925bdaddc4201f984": "UNI",
  "0x7fc66500c84a76ad7e9c93437bfc5ac33e2ddae9": "AAVE",
  ...FEE_VAULTS,
};
