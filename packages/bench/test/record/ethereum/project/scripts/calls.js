import { setTimeout } from "node:timers/promises";
import { ask, deploy, send } from "./chain.js";

const [RUN_7, RING, KNOCK, TURN] = [
  `0xa444f5e9${"7".padStart(64, "0")}`,
  "0x8360c185",
  "0x3bf2795d",
  "0x8b299903",
];

for (const name of process.env.SHAPES.split(" ")) {
  const snapshot = await ask("evm_snapshot");
  await send({ to: await deploy(name), data: RUN_7, value: name === "Ids" ? "0x1" : "0x0" });
  await ask("evm_revert", snapshot);
}
for (const file of ["Shapes", "Other"])
  await send({ to: await deploy(`contracts/${file}.sol:Dial`), data: TURN });

const to = await deploy("Doorbell");
for (let times = 0; times < 2; times++) await send({ to, data: RING, gas: "0xea60" });
await send({ to: `0x${"77".repeat(20)}`, value: "0x1", gas: "0x5208" });
const estimated = { to: await deploy("PerSender"), data: RUN_7 };
await send({ ...estimated, gas: await ask("eth_estimateGas", estimated) });

await ask("evm_setAutomine", false);
await ask("evm_setIntervalMining", 20);
const hash = await send({ to, data: KNOCK });
while (!(await ask("eth_getTransactionReceipt", hash))) await setTimeout(20);
await ask("evm_setIntervalMining", 0);
