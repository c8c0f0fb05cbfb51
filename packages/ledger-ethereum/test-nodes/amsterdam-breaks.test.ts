/** What `record` says of Amsterdam, held against geth. Each transaction goes to both, from the same account. */
import { setTimeout } from "node:timers/promises";
import { newProject, recordCalls } from "@paradigms/shared-ledger/test/recording.ts";
import { getCreateAddress, Interface, id, JsonRpcProvider, Wallet } from "ethers";
import { afterAll, expect, it } from "vitest";
import { startGeth } from "../../../scripts/nodes/launch.ts";
import { NEWER_FORK, OLDER_FORK } from "../src/forks.ts";
import { ethereum } from "../src/index.ts";
import { compile } from "../test/compile.ts";

const CONTRACTS = compile(`
import "@openzeppelin/contracts/token/ERC20/extensions/ERC4626.sol";
import "@openzeppelin/contracts/token/ERC721/extensions/ERC721Enumerable.sol";
import "@openzeppelin/contracts/token/ERC1155/ERC1155.sol";
contract Coin is ERC20("Coin", "C") { function mint(address to, uint256 n) external { _mint(to, n); } }
contract Vault is ERC4626 { constructor(IERC20 coin) ERC20("Vault", "V") ERC4626(coin) {} }
contract Deed is ERC721Enumerable { constructor() ERC721("Deed", "D") {} function mint(address to, uint256 n) external { _mint(to, n); } }
contract Goods is ERC1155("") { function mint(address to, uint256 kind, uint256 n) external { _mint(to, kind, n, ""); } }
contract Book { mapping(uint256 => uint256) pages; function note(uint256 page) external { pages[page] += 1; } }
contract Gate {
  Book immutable book = new Book();
  event Missed();
  event Spent(uint256 gas);
  function strict(uint256 page, uint256 gas) external { book.note{gas: gas}(page); }
  function lenient(uint256 page, uint256 gas) external { try book.note{gas: gas}(page) {} catch { emit Missed(); } }
  function meter(uint256 page) external { uint256 start = gasleft(); book.note(page); emit Spent(start - gasleft()); }
}`);
const CAP = 2 ** 24;
const connect = (url) =>
  new JsonRpcProvider(url, undefined, { cacheTimeout: -1, pollingInterval: 10, batchMaxCount: 1 });
const address = (name) => id(name).slice(0, 42);
const encode = (name, method, ...args) =>
  new Interface(CONTRACTS[name].abi).encodeFunctionData(method, args);
const geth = await startGeth(NEWER_FORK);
const provider = connect(geth.url);
afterAll(async () => {
  provider.destroy();
  await geth.stop();
});

async function send(wallet, transaction) {
  const { hash } = await wallet.sendTransaction(transaction);
  for (let tries = 0; tries < 1000; tries++) {
    // geth fails this while it indexes a block.
    const receipt = await wallet.provider.getTransactionReceipt(hash).catch(() => null);
    if (receipt) return receipt;
    await setTimeout(10);
  }
  throw new Error(`It was not mined: ${JSON.stringify(transaction)}`);
}

/**
 * Records `setUp` and then `steps`, and gives each step's gas and breaks, from an analysis of it alone.
 * geth gets the set-up here, with ample gas.
 */
async function predicted(key, setUp, steps) {
  const { executions } = await recordCalls(
    ethereum,
    newProject(),
    async ({ ETH_RPC_URL }) => {
      const ours = connect(ETH_RPC_URL);
      const wallet = new Wallet(key, ours);
      await ours.send("hardhat_setBalance", [wallet.address, "0xffffffffffffffffff"]);
      for (const each of [...setUp, ...steps])
        expect((await send(wallet, { gasLimit: CAP, ...each })).status).toBe(1);
      ours.destroy();
    },
    { command: [] },
  );
  const wallet = new Wallet(key, provider);
  await geth.fund(wallet.address, 10n ** 22n);
  for (const each of setUp)
    expect((await send(wallet, { ...each, gasLimit: 50_000_000 })).status).toBe(1);
  const predictions = [];
  for (const execution of executions.slice(setUp.length)) {
    const profile = { baseFee: "1", priorityFee: "0" };
    const analyser = await ethereum.analyser({
      context: [],
      profile,
      breakdown: false,
      hardfork: NEWER_FORK,
    });
    const [call] = await analyser.analyse(execution);
    predictions.push({ forks: call?.forks, breaks: (await analyser.conclude()).breaks });
  }
  return { wallet, predictions };
}

it("gives geth's gas, and a break exactly where geth has one, on OpenZeppelin's contracts", async () => {
  const key = id("tokens");
  const from = new Wallet(key).address;
  const names = ["Coin", "Vault", "Deed", "Goods"];
  const at = Object.fromEntries(
    names.map((name, nonce) => [name, getCreateAddress({ from, nonce })]),
  );
  const setUp = names.map((name) => ({
    data: CONTRACTS[name].bytecode + (name === "Vault" ? at.Coin.slice(2).padStart(64, "0") : ""),
  }));
  const steps = Array.from({ length: 20 }, (_, round) => {
    const [other, n] = [address(`holder ${round % 7}`), 1000 + round];
    return [
      ["Coin", "mint", from, 10 * n],
      ["Coin", "transfer", other, n],
      ["Coin", "approve", at.Vault, 2 * n],
      ["Vault", "deposit", round % 2 ? n : 2 * n, from],
      ["Vault", "redeem", round % 3 ? 10 : 500, other, from],
      ["Deed", "mint", from, round],
      ["Deed", "approve", other, round],
      ["Deed", "transferFrom", from, other, round],
      ["Goods", "mint", from, round % 5, n],
      ["Goods", "safeTransferFrom", from, other, round % 5, round % 2 ? 1 : n, "0x"],
      ["Goods", "setApprovalForAll", other, round % 2 === 0],
    ].map(([name, ...call]) => ({
      to: at[name],
      data: encode(name, ...call),
      // Every one is enough under Osaka.
      gasLimit: /Vault|Deed/.test(name)
        ? [200_000, 300_000, 700_000][round % 3]
        : [80_000, 140_000, 300_000][round % 3],
    }));
  }).flat();
  const { wallet, predictions } = await predicted(key, setUp, steps);

  const seen = [];
  for (const [place, step] of steps.entries()) {
    let receipt = await send(wallet, step);
    const breaks = receipt.status === 0 ? ["gas-limit"] : [];
    if (receipt.status === 0)
      receipt = await send(wallet, {
        ...step,
        gasLimit: predictions[place].breaks[0]?.gasLimit ?? CAP,
      });
    seen.push([place, receipt.status, Number(receipt.gasUsed), breaks]);
  }
  expect(
    predictions.map(({ forks, breaks }, place) => [
      place,
      1,
      forks[NEWER_FORK].units.gas,
      breaks.map(({ cause }) => cause),
    ]),
  ).toEqual(seen);
  expect([seen.length, seen.some(([, , , breaks]) => breaks.length > 0)]).toEqual([220, true]);
});

it("names each cause that geth shows, with advice that makes the call succeed there", async () => {
  const key = id("gate");
  const to = getCreateAddress({ from: new Wallet(key).address, nonce: 0 });
  const gate = (method, ...args) => ({ to, data: encode("Gate", method, ...args), gasLimit: CAP });
  const steps = [
    gate("strict", 1, 40_000),
    gate("lenient", 2, 40_000),
    gate("meter", 3),
    { to: address("nobody"), value: 1, gasLimit: 21_000 },
    { data: "0x613a985ff3", gasLimit: CAP },
  ];
  const { wallet, predictions } = await predicted(key, [{ data: CONTRACTS.Gate.bytecode }], steps);
  const [strict, lenient, meter, payment, deployment] = predictions.map(({ breaks }) => breaks[0]);
  expect([strict, lenient, meter, payment, deployment].map(({ cause }) => cause)).toEqual([
    "inner-gas",
    "behaviour",
    "behaviour",
    "gas-limit",
    "deployment",
  ]);
  /** Its status, and how many events the gate emitted. */
  const ending = async (step, gasLimit = step.gasLimit) => {
    const { status, logs } = await send(wallet, { ...step, gasLimit });
    return [status, logs.filter((log) => log.address === to).length];
  };

  // More gas for the inner call, or else the reservoir. One unit less is too little.
  expect(await ending(steps[0])).toEqual([0, 0]);
  expect(await ending(gate("strict", 11, strict.needed - 1))).toEqual([0, 0]);
  expect(await ending(gate("strict", 11, strict.needed))).toEqual([1, 0]);
  expect(await ending(steps[0], strict.gasLimit - 1)).toEqual([0, 0]);
  expect(await ending(steps[0], strict.gasLimit)).toEqual([1, 0]);

  expect(await ending(steps[1])).toEqual([1, 1]);
  expect(await ending(gate("lenient", 12, lenient.needed))).toEqual([1, 0]);
  expect(await ending(steps[1], lenient.gasLimit)).toEqual([1, 0]);

  // The same work is metered as far more than before, unless the reservoir pays, and then as less.
  const spent = async (page, gasLimit) =>
    Number((await send(wallet, { ...gate("meter", page), gasLimit })).logs[0].data);
  const before = predictions[2].forks[OLDER_FORK].units.gas;
  expect(await spent(3, CAP)).toBeGreaterThan(2 * before);
  expect(await spent(13, CAP + 1_000_000)).toBeLessThan(before / 2);

  expect(await ending(steps[3])).toEqual([0, 0]);
  expect(await ending(steps[3], payment.gasLimit)).toEqual([1, 0]);
  expect(await ending(steps[4])).toEqual([0, 0]);
  expect(await ending(steps[4], deployment.gasLimit)).toEqual([1, 0]);
});
