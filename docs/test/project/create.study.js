import { readFileSync } from "node:fs";
import { ContractFactory, ZeroAddress } from "ethers";

const { abi, bytecode } = JSON.parse(
  readFileSync("artifacts/hardhat/contracts/TicTacToe.sol/TicTacToe.json", "utf8"),
);

export default {
  name: "The game",
  async ethereum({ wallet }) {
    const game = await new ContractFactory(abi, bytecode, await wallet("owner")).deploy();
    return {
      create: async (i) => ({
        signer: await wallet(`host ${i}`),
        transaction: await game.create.populateTransaction(600, ZeroAddress, i, {
          value: 10n ** 18n,
        }),
      }),
    };
  },
};
