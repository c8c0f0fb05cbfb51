/** Names and gas at the edges of the EVM's rules. The totals are anvil's and geth's too. */

import { declarationsOf, layoutOf } from "@paradigms/ledger-ethereum/builds/ast-layout.ts";
import { compile } from "@paradigms/ledger-ethereum/test/compile.ts";
import { Contract, ContractFactory } from "ethers";
import { beforeAll, expect, it } from "vitest";
import { runStudy } from "../../src/library/study.ts";
import { measure, partsOf } from "../measure.ts";

const N = 2;
const SOURCE = `
contract Stall {
  address public keeper = msg.sender;
  uint64 public served;
  mapping(uint256 => uint256) stock;
  mapping(address => uint256) seats;
  uint256 a; uint256 b; uint256 c; uint256 d; uint256 e; uint256 f;
  error TooFew(uint256 wanted, string what);
  function serve() external { served++; }
  function restock() external { stock[3]++; }
  function sit() external { seats[msg.sender] = 1; }
  function stand(bytes calldata) external { delete seats[msg.sender]; }
  function tier() external returns (uint256) { return b++ / 1000; }
  function six() external { a++; b++; c++; d++; e++; f++; }
  function some(bool fail) external { if (fail) revert TooFew(2, "pears"); a++; }
}
contract Fund {
  function gifts() private pure returns (mapping(address => uint256) storage all) { assembly { all.slot := 0xabcdef0123456789abcdef } }
  function given(address to) external view returns (uint256) { return gifts()[to]; }
  function give(address to) external { gifts()[to]++; }
}
contract Door {
  address immutable fund = address(new Fund());
  fallback(bytes calldata data) external returns (bytes memory reply) { (, reply) = fund.delegatecall(data); }
}`;

/** Hashes the slot and then the key, as Vyper does: slot keccak(0 . caller's argument) goes up by 1. */
const SLOT_FIRST = "0x5f5f5260043560205260405f20805460010190550000";
const VYPER = {
  abi: ["function tip(address)"],
  layout: { storage_layout: { tips: { type: "HashMap[address, uint256]", slot: 0, n_slots: 1 } } },
};
const NOWHERE = `0x${"12".repeat(20)}`;
let results;

beforeAll(async () => {
  const { Stall, Fund, Door } = compile(SOURCE);
  const ethereum = async ({ wallet, label, setCode }) => {
    const [owner, shop] = [await wallet("owner"), await wallet("shop")];
    const deploy = async ({ bytecode }, words, artifact) => {
      const { target } = await new ContractFactory([], bytecode, owner).deploy();
      label(target, words, artifact);
      return new Contract(target, artifact.abi);
    };
    const stall = await deploy(Stall, "stall", Stall);
    const bare = await deploy(Stall, "bare", { abi: Stall.abi });
    const door = await deploy(Door, "door", Fund);
    const jar = new Contract(`0x${"34".repeat(20)}`, VYPER.abi);
    await setCode(jar, SLOT_FIRST);
    label(jar, "jar", VYPER);
    for (let i = 0; i < N; i++) await stall.connect(await wallet(`user ${i}`)).sit();
    const sending = (make) => async (i) => ({
      signer: await wallet(`user ${i}`),
      transaction: await make(i),
    });
    const calling = (method, ...args) => sending(() => method.populateTransaction(...args));
    const deploying = (bytes) => sending(() => ({ data: `0x61${bytes.toString(16)}5ff3` }));
    return {
      folded: calling(stall.restock),
      packed: calling(bare.serve),
      proxied: calling(door.give, shop.address),
      vyper: calling(jar.tip, shop.address),
      floor: calling(stall.stand, `0x${"11".repeat(100)}`),
      tier: calling(stall.tier),
      six: calling(stall.six),
      half: sending((i) => stall.some.populateTransaction(i === 1)),
      largest: deploying(24_576),
      oversized: deploying(24_577),
      delegation: sending(async (i) => ({
        type: 4,
        to: shop.address,
        authorizationList: [await (await wallet(`owner ${i}`)).authorize({ address: NOWHERE })],
      })),
    };
  };
  results = await measure({ ethereum }, N);
});

it.each([
  ["folded", "stall: stock[3]"],
  ["packed", "bare: served"],
  ["proxied", "door: given[shop]"],
  ["vyper", "jar: tips[shop]"],
])("names a %s slot", (workload, name) => {
  expect(results[workload].hottest[0].name).toBe(name);
});

it("shows the whole refund, and the calldata floor that takes part of it back", () => {
  expect(results.floor.transactions[0].units.gas).toBe(26_140);
  expect(partsOf(results.floor).refund.gas).toBe(-4_800);
  expect(partsOf(results.floor)["calldata floor"].gas).toBeGreaterThan(0);
});

it("tells an authorization from its capped refund, where no code runs", () => {
  expect(partsOf(results.delegation)).toEqual({
    "base charge": { gas: 21_000 },
    "access list and authorizations": { gas: 25_000 },
    refund: { gas: -9_200 },
  });
});

it("names the limit on a contract's size", () => {
  expect(results.largest.acceptedAtOnce).toBe(N);
  expect(Object.keys(results.oversized.errors)).toEqual([expect.stringMatching(/size/i)]);
  expect(Object.keys(partsOf(results.oversized)).join()).not.toContain("remainder");
});

it("does not measure a call to an address without code", async () => {
  const ethereum = async ({ wallet }) => ({
    call: async () => ({
      signer: await wallet("ann"),
      transaction: { to: NOWHERE, data: "0x12345678" },
    }),
  });
  const { problems, workloads } = await runStudy({ ethereum }, { size: 1 });
  expect([workloads, problems]).toEqual([[], [expect.stringContaining("which has no code")]]);
});

it("works out solc's storage layout from the syntax tree", () => {
  const { ast, Child } = compile(`
    type Price is uint72;
    enum Kind { A, B }
    struct Inner { uint8 a; uint256[3] b; bool c; }
    contract Base { uint128 x; address y; uint256 constant NONE = 1; uint8 transient lock; }
    contract Child is Base {
      Price p; Kind k; Base other; function() external f; bytes3 short; int16[17] packed;
      Inner inner; bool after_; string s; bytes b; Inner[2] pair; uint8[][2] lists;
      mapping(address => mapping(uint256 => Inner)) nested; uint256 immutable i = 1; bool last;
    }`);
  const own = layoutOf(ast.nodes.at(-1), declarationsOf([ast]));
  const shape = ({ storage, types }) =>
    storage.map(({ label, slot, offset, type }) => [
      label,
      slot,
      offset,
      types[type].numberOfBytes,
    ]);
  expect(shape(own)).toEqual(shape(Child.storageLayout));
});

it("sees that a value matters even where division hides a small change", () => {
  expect([results.tier, results.packed].map(({ hottest }) => hottest[0].use)).toEqual([
    "update",
    "add",
  ]);
});

it("takes away all six keys of a bottleneck", () => {
  expect(results.six.bottleneck.names).toHaveLength(6);
  expect(results.six.bottleneck.longestChainWithout).toBe(1);
});

it("counts what the reverted paid, and keeps an error's arguments", () => {
  const [won, lost] = results.half.transactions;
  expect(BigInt(results.half.cost.total.fee)).toBeGreaterThanOrEqual(
    BigInt(won.fee) + BigInt(lost.fee),
  );
  expect(lost).toMatchObject({ error: "TooFew", reason: expect.stringMatching(/2.*pears/) });
});
