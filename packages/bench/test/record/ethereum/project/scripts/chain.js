import { artifacts, network } from "hardhat";

const { provider } = await network.create();

export const ask = (method, ...params) => provider.request({ method, params });
export const [owner, from] = await ask("eth_accounts");
export const send = (transaction) => ask("eth_sendTransaction", { from, ...transaction });

export async function deploy(name) {
  const hash = await send({ from: owner, data: (await artifacts.readArtifact(name)).bytecode });
  return (await ask("eth_getTransactionReceipt", hash)).contractAddress;
}
