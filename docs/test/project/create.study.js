import { readFileSync } from "node:fs";
import { ContractFactory, ZeroAddress } from "ethers";

const ARTIFACT = "artifacts/hardhat/contracts/TicTacToe.sol/TicTacToe.json";
const { abi, bytecode } = JSON.parse(readFileSync(ARTIFACT, "utf8"));

export default {
  name: "The game",
  async ethereum({ wallet, label }) {
    const game = await new ContractFactory(abi, bytecode, await wallet("owner")).deploy();
    label(game, "the game", ARTIFACT);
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
