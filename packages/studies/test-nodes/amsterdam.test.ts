/** The gas that our replay gives under Amsterdam is geth's, on the same transactions. */
import { openHarness } from "@paradigms/ledger-ethereum/harness.ts";
import { compile } from "@paradigms/ledger-ethereum/test/compile.ts";
import { DRAW, HOST_WINS } from "@paradigms/shared-game";
import { ContractFactory, JsonRpcProvider, Wallet, ZeroAddress } from "ethers";
import { expect, it, onTestFinished } from "vitest";
import { startGeth } from "../../../scripts/nodes/launch.ts";
import { ourContracts } from "../test/ethereum/our-contracts.ts";

const { Edges } = compile(`
contract Child { uint256 n = 1; }
contract Edges {
  mapping(uint256 => uint256) cells;
  function set(uint256 at, uint256 value) external { cells[at] = value; }
  function setAndClear() external { cells[9] = 1; assembly { pop(gas()) } this.set(9, 0); }
  function setAndRevert() external { cells[8] = 1; revert("no"); }
  function caught() external { try this.setAndRevert() {} catch {} }
  function make() external { new Child(); }
  function pay(address payable to) external payable { (bool ok,) = to.call{value: msg.value}(""); require(ok); }
}`);
const nobody = (digit) => `0x${digit.repeat(40)}`;

async function everything(wallet) {
  const contracts = {};
  const label = (contract, name) => Object.assign(contracts, { [name]: contract });
  const { transfer, ...others } = await ourContracts({ size: 1, wallet, label });
  for (const build of [transfer, transfer, ...Object.values(others)]) {
    const { signer, transaction } = await build(0);
    await send(signer, transaction);
  }
  const players = [await wallet("user 0"), await wallet("guest 0")];
  const [ann, stake] = [players[0], { value: 10n ** 15n }];
  const call = async (signer, method, ...args) =>
    send(signer, await method.populateTransaction(...args));
  for (const [salt, cells] of [
    [10, HOST_WINS],
    [11, DRAW],
  ]) {
    const key = [ann.address, stake.value, 3600, salt];
    await call(ann, contracts.game.create, 3600, ZeroAddress, salt, stake);
    await call(players[1], contracts.game.join, key, stake);
    for (const [turn, cell] of cells.entries()) {
      await call(players[turn % 2], contracts.game.move, key, Math.floor(cell / 3), cell % 3);
    }
  }

  const edges = await (
    await new ContractFactory(Edges.abi, Edges.bytecode, ann).deploy()
  ).waitForDeployment();
  for (const value of [1, 2, 2, 0]) await call(ann, edges.set, 1, value);
  for (const name of ["setAndClear", "setAndRevert", "caught", "make"])
    await call(ann, edges[name]);
  await call(ann, edges.pay, nobody("1"), { value: 1 });
  await send(ann, { to: nobody("2"), value: 1 });
  await send(ann, { to: nobody("2"), data: `0x${"11".repeat(500)}` });
  await send(ann, { data: "0x5f5ffd" });
  await send(ann, {
    to: edges.target,
    data: "0x",
    accessList: [[edges.target, [`0x${"00".repeat(32)}`]]],
  });
  const { chainId } = await ann.provider.getNetwork();
  for (const [authority, nonce] of [
    [await wallet("delegator"), 0],
    [await wallet("delegator"), 1],
    [new Wallet(`0x${"42".repeat(32)}`), 0],
  ]) {
    const authorizationList = [authority.authorizeSync({ address: edges.target, nonce, chainId })];
    const data = edges.interface.encodeFunctionData("set", [nonce, 1]);
    await send(ann, { type: 4, to: authority.address, data, authorizationList });
  }
}

/** Waits for the receipt, of one that reverts too. */
async function send(signer, transaction) {
  const { hash } = await signer.sendTransaction({ ...transaction, gasLimit: 5_000_000 });
  await signer.provider.waitForTransaction(hash);
}

it("gives geth's gas for the game, the token, the pool, deployments, refunds, reverts and EIP-7702", async () => {
  const { tools, ledger, close } = await openHarness(() => {}, { hardfork: "amsterdam" });
  const geth = await startGeth("amsterdam");
  const [embedded, provider] = [tools.url, geth.url].map(
    (url) => new JsonRpcProvider(url, undefined, { cacheTimeout: -1, pollingInterval: 20 }),
  );
  onTestFinished(async () => {
    for (const each of [embedded, provider]) each.destroy();
    await Promise.all([geth.stop(), close(), ledger.close()]);
  });
  const keys = new Map();
  for (const name of ["owner", "user 0", "guest 0", "delegator"])
    keys.set(name, await tools.wallet(name));
  const start = await ledger.snapshot();
  const sent = [];
  const stop = ledger.onReceipt((_, transaction) => sent.push(transaction));
  await everything(async (name) => new Wallet(keys.get(name).privateKey, embedded));
  stop();
  await start.restore();
  const ours = [];
  for (const each of sent) ours.push((await ledger.submit(each)).units.gas);

  for (const { address } of keys.values()) await geth.fund(address, 10n ** 22n);
  const theirs = [];
  let block = await provider.getBlockNumber();
  await everything(async (name) => new Wallet(keys.get(name).privateKey, provider));
  while (block++ < (await provider.getBlockNumber())) {
    const receipts = await provider.send("eth_getBlockReceipts", [`0x${block.toString(16)}`]);
    theirs.push(...receipts.map(({ gasUsed }) => Number(gasUsed)));
  }
  expect(theirs.length).toBeGreaterThan(50);
  expect(ours).toEqual(theirs);
});
