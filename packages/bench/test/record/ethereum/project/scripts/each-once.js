import { deploy, owner, send } from "./chain.js";

for (const name of process.env.CONTRACTS.split(" ")) {
  const to = await deploy(name);
  for (const data of process.env.CALLS.split(" ")) await send({ from: owner, to, data });
}
