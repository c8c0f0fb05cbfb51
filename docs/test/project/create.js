import { readFileSync } from "node:fs";
import { ContractFactory, JsonRpcProvider, ZeroAddress } from "ethers";

const { abi, bytecode } = JSON.parse(
  readFileSync("artifacts/hardhat/contracts/TicTacToe.sol/TicTacToe.json", "utf8"),
);
const provider = new JsonRpcProvider(process.env.ETH_RPC_URL);
const game = await new ContractFactory(abi, bytecode, await provider.getSigner()).deploy();
await game.create(600, ZeroAddress, 0, { value: 10n ** 18n });
provider.destroy();
