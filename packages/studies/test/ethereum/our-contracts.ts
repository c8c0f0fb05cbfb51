import { readFileSync } from "node:fs";
import { FIRST_MOVE } from "@paradigms/shared-game";
import { ContractFactory, MaxUint256, ZeroAddress } from "ethers";

const compiled = (path) =>
  JSON.parse(readFileSync(new URL(`../../../${path}.json`, import.meta.url), "utf8"));

/**
 * Our game, token and pool, with `size` users who can each make every call, on any node.
 * Gives a study's workloads, named after the functions.
 */
export async function ourContracts({ size, wallet, label = () => {} }) {
  const owner = await wallet("owner");
  const done = async (sending) => (await sending).wait();
  const deploy = async (name, artifact, ...args) => {
    const contract = await new ContractFactory(artifact.abi, artifact.bytecode, owner).deploy(
      ...args,
    );
    label(contract, name, artifact);
    return contract.waitForDeployment();
  };
  const game = await deploy("game", compiled("account-stateful/artifacts/game"));
  const a = await deploy("A", compiled("studies/artifacts/Token"));
  const b = await deploy("B", compiled("studies/artifacts/Token"));
  const pool = await deploy("pool", compiled("account-stateful/artifacts/pool"), a, b);
  for (const token of [a, b]) {
    await done(token.mint(owner, 10n ** 18n));
    await done(token.approve(pool, MaxUint256));
  }
  await done(pool.add(10n ** 9n, 10n ** 9n, 0));

  const stake = { value: 10n ** 15n };
  const keyOf = (host) => [host.address, stake.value, 3600, 1];
  for (let i = 0; i < size; i++) {
    const user = await wallet(`user ${i}`);
    await done(a.mint(user, 10n ** 9n));
    await done(a.connect(user).approve(pool, MaxUint256));
    await done(game.connect(user).create(3600, ZeroAddress, 1, stake));
    await done(game.connect(await wallet(`guest ${i}`)).join(keyOf(user), stake));
  }
  const calling = (method, args) => async (i) => {
    const signer = await wallet(`user ${i}`);
    return { signer, transaction: await method.populateTransaction(...(await args(signer, i))) };
  };
  return {
    move: calling(game.move, (user) => [keyOf(user), FIRST_MOVE.row, FIRST_MOVE.col]),
    create: calling(game.create, () => [3600, ZeroAddress, 2, stake]),
    transfer: calling(a.transfer, async (_, i) => [(await wallet(`guest ${i}`)).address, 1]),
    mint: calling(a.mint, (user) => [user.address, 1]),
    swap: calling(pool.swap, () => [true, 1000, 1]),
  };
}
