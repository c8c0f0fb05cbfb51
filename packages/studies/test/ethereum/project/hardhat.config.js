const settings = { optimizer: { enabled: true } };

export default { solidity: { version: "0.8.37", path: process.env.SOLJSON, settings } };
