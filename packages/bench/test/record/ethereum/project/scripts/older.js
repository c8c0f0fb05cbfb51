import { deploy, send } from "./chain.js";

await send({ to: await deploy("Doorbell"), data: `0x8360c185${"ff".repeat(3000)}` });
