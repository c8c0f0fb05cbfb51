/** Writes a contract from a seed. Each of its functions is a guard, and some writes that may sit in a branch. */
import * as fc from "fast-check";

const DECLARATIONS = `
  struct Pool { uint128 left; uint64 right; uint64 stamp; uint256 fee; }
  struct Account { uint256 credit; mapping(uint256 => uint256) holdings; }
  address owner = msg.sender; address treasury = address(0xfee); uint256 round = 7; uint256 born = block.timestamp;
  uint256 lock = 1; bool flag; uint256 total; uint256 next; uint256[] list; uint256[64] cells;
  mapping(address => uint256) funds; mapping(address => bool) members; mapping(address => address) sponsors;
  mapping(address => uint256) byUser; mapping(uint256 => uint256) byId; mapping(bytes32 => uint256) byHash;
  mapping(uint256 => mapping(address => uint256)) byBoth; mapping(uint256 => Pool) pools;
  mapping(address => Account) accounts; mapping(address => uint256[]) histories; mapping(uint256 => bool) done;
  function enrol() external { funds[msg.sender] = 1e9; members[msg.sender] = true; }`;

/** Each is a weight and a statement, which may use `id` as a key and `amount` as a value. */
const WRITES = [
  [4, "byUser[msg.sender] += amount;"],
  [2, "byBoth[id][msg.sender] += amount;"],
  [2, "accounts[msg.sender].holdings[id] += amount;"],
  [2, "histories[msg.sender].push(amount);"],
  [2, "byHash[keccak256(abi.encodePacked(msg.sender, id))] += 1;"],
  [
    1,
    "assembly { mstore(12, 0x77) mstore(0, caller()) let at := keccak256(12, 32) sstore(at, add(sload(at), 1)) }",
  ],
  [1, "require(lock == 1); lock = 2; this.ping(); lock = 1;"],
  [1, "flag = true;"],
  [4, "byId[id] += amount;"],
  [2, "pools[id].left += uint128(amount); pools[id].stamp = uint64(block.timestamp);"],
  [2, "cells[id] += 1;"],
  [1, "byHash[keccak256(abi.encode(id, round))] += 1;"],
  [1, "byUser[address(uint160(id))] += 1;"],
  [
    1,
    "assembly { mstore(0, id) let at := add(keccak256(0, 32), id) sstore(at, add(sload(at), 1)) }",
  ],
  [2, "total += amount;"],
  [1, "byId[1000 + next++] = amount;"],
  [1, "list.push(amount);"],
  [1, "byUser[treasury] += amount;"],
  [1, "byId[round + 100] += 1;"],
  [1, "byId[block.number + 10_000] += 1;"],
  [1, "byUser[sponsors[msg.sender]] += 1;"],
  [1, "byId[500 + id % 2] += 1;"],
] as const;

const GUARDS = [
  [8, ""],
  [2, "require(funds[msg.sender] >= amount); funds[msg.sender] -= amount;"],
  [2, "require(members[msg.sender]);"],
  [2, "require(id < 64 && amount > 0);"],
  [2, "require(msg.sender == owner);"],
  [1, "if (msg.sender != owner && !members[msg.sender]) revert();"],
  [2, "require(id == round);"],
  [1, "require(!done[FUNCTION]); done[FUNCTION] = true;"],
] as const;

/** The tests pass an amount of 1, and the crowd also one of 1,000 on a later day. */
const BRANCHES = [
  [12, "true"],
  [1, "amount % 2 == 1"],
  [1, "amount < 100"],
  [1, "amount > 100"],
  [1, "block.timestamp > born + 12 hours"],
] as const;

export const FUNCTIONS = ["f0", "f1", "f2"];

const weighted = (choices) =>
  fc.oneof(...choices.map(([weight, text]) => ({ weight, arbitrary: fc.constant(text) })));
const statement = fc
  .tuple(weighted(BRANCHES), weighted(WRITES))
  .map(([condition, write]) =>
    condition === "true" ? `{ ${write} }` : `if (${condition}) { ${write} }`,
  );
const body = fc.tuple(weighted(GUARDS), fc.array(statement, { minLength: 1, maxLength: 2 }));

/** The functions' bodies, and the contract `G` followed by the seed. */
export async function contractOf(seed: number) {
  const bodies = (await fc.sample(fc.noBias(body), { seed, numRuns: FUNCTIONS.length })).map(
    ([guard, statements], at) =>
      [guard.replaceAll("FUNCTION", String(at)), ...statements].join(" "),
  );
  const functions = bodies.map(
    (each, at) =>
      `function ${FUNCTIONS[at]}(uint256 id, uint256 amount) external { id; amount; ${each} }`,
  );
  const source = `contract G${seed} {${DECLARATIONS}\n  function ping() external view {}\n  ${functions.join("\n  ")}\n}\n`;
  return { name: `G${seed}`, bodies, source };
}
