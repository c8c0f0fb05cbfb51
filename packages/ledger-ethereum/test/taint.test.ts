/** Each function writes one slot, whose key comes from its inputs in one way. */
import { Interface } from "ethers";
import { expect, it } from "vitest";
import { Calldata } from "../src/inspect/taint/calldata.ts";
import { ShadowBytes } from "../src/inspect/taint/shadow-bytes.ts";
import { input, masked, ones, shifted, stored } from "../src/inspect/taint/taint.ts";
import { traceOf } from "../src/inspect/trace.ts";
import { compile } from "./compile.ts";
import { executionOf } from "./executions.ts";

const PARAMETERS = "uint256 id, address to, bytes calldata note, uint64[] calldata list";
const KEYS = [
  ["7", "fixed"],
  ["uint160(msg.sender)", "msg.sender"],
  ["id + 1", "id"],
  ["id * 3", "id"],
  ["id << 8", "id"],
  ["id >> 8", "lossy"],
  ["id % 16", "lossy"],
  ["uint8(id)", "lossy"],
  ["id + uint160(to)", "lossy"],
  ["(uint256(uint160(to)) << 96) | 5", "to"],
  ["uint160((uint256(keccak256(abi.encode(id))) << 160) ^ uint160(to))", "to"],
  ["uint256(keccak256(abi.encodePacked(to, id)))", "to id"],
  ["uint256(keccak256(note))", "note"],
  ["abi.decode(note, (uint256))", "note[0:32]"],
  ["uint160(bytes20(note[4:24]))", "note[4:24]"],
  ["list[1]", "list[]"],
  ["list.length", "lossy"],
  ["plain", "fixed"],
  ["cells[id]", "looked up"],
  ["this.same(id)", "id"],
  ["uint160(this.caller())", "fixed"],
  ["through(abi.encodeCall(this.same, (id)))", "id"],
  ["uint160(ecrecover(bytes32(id), 27, bytes32(uint256(1)), bytes32(uint256(1))))", "the signer"],
];

const { Keys } = compile(`contract Keys {
  uint256 plain;
  mapping(uint256 => uint256) cells;
  function same(uint256 value) external pure returns (uint256) { return value; }
  function caller() external view returns (address) { return msg.sender; }
  function through(bytes memory data) internal returns (uint256) {
    // Copies word by word, four bytes out of step with the argument.
    bytes memory copy = new bytes(data.length);
    assembly { for { let at := 32 } lt(at, 96) { at := add(at, 32) } { mstore(add(copy, at), mload(add(data, at))) } }
    (, bytes memory reply) = address(this).call(copy);
    return abi.decode(reply, (uint256));
  }
  ${KEYS.map(([key], at) => `function f${at}(${PARAMETERS}) external { cells[${key}] = 1; }`).join("\n")}
}`);

it.each(KEYS.map(([key, expected], at) => [key, expected, at]))(
  "a key of %s is: %s",
  async (_, expected, at) => {
    const abi = new Interface(Keys.abi);
    const data = abi.encodeFunctionData(`f${at}`, [
      300,
      `0x${"b0".repeat(20)}`,
      `0x${"5e".repeat(64)}`,
      [1, 2],
    ]);
    const { taints } = new Calldata(data, abi.getFunction(`f${at}`).inputs);
    const { tracer, outcome } = await traceOf(executionOf(Keys.deployedBytecode, data), {
      calldata: taints,
    });
    const { inputs = [], isLossy } = tracer.touches.find(({ writes }) => writes).slot ?? {};
    const words = inputs.map((name) => (name.startsWith("@") ? "looked up" : name)).join(" ");
    expect([outcome.halt, words || (isLossy ? "lossy" : "fixed")]).toEqual([null, expected]);
  },
);

it("keeps an input while all bits that tell its values apart are left", () => {
  const address = input("to", 160);
  expect(masked(address, ones(160)).inputs).toEqual(["to"]);
  expect(masked(address, ones(159))).toMatchObject({ inputs: [], isLossy: true, depends: ["to"] });
  expect(shifted(shifted(address, 96), -96).inputs).toEqual(["to"]);
  expect(shifted(address, -160)).toBeUndefined();
  expect(stored("slot", address)).toMatchObject({ inputs: ["@slot"], depends: ["to"] });
});

it("forgets the bytes that are written over, and no others", () => {
  const memory = new ShadowBytes();
  memory.write(0, input("to", 160));
  memory.clear(0, 12);
  expect(memory.read(0).inputs).toEqual(["to"]);
  memory.write(28, undefined);
  expect(memory.read(0).isLossy).toBe(true);
  expect(memory.read(32)).toBeUndefined();
});
