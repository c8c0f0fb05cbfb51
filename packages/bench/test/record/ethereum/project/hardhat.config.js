const settings = { optimizer: { enabled: true } };

export default {
  solidity: {
    version: "0.8.37",
    path: process.env.SOLJSON,
    settings: { ...settings, evmVersion: "cancun" },
  },
  networks: { default: { type: "edr-simulated", hardfork: process.env.HARDFORK ?? "osaka" } },
};
