import { artifacts, network } from "hardhat";

const { provider } = await network.create();
const [owner, from] = await provider.request({ method: "eth_accounts" });
const send = (transaction) =>
  provider.request({ method: "eth_sendTransaction", params: [transaction] });

for (const name of process.env.SHAPES.split(" ")) {
  const snapshot = await provider.request({ method: "evm_snapshot" });
  const hash = await send({ from: owner, data: (await artifacts.readArtifact(name)).bytecode });
  const receipt = await provider.request({ method: "eth_getTransactionReceipt", params: [hash] });
  // run(7)
  await send({
    from,
    to: receipt.contractAddress,
    data: `0xa444f5e9${"7".padStart(64, "0")}`,
    value: name === "Ids" ? "0x1" : "0x0",
  });
  await provider.request({ method: "evm_revert", params: [snapshot] });
}
