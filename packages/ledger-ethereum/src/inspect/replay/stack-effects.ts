type Effect = readonly [taken: number, left: number];

const BY_EFFECT: readonly (readonly [Effect, string])[] = [
  [[0, 0], "STOP JUMPDEST INVALID"],
  [[1, 0], "POP JUMP SELFDESTRUCT"],
  [[2, 0], "MSTORE MSTORE8 SSTORE TSTORE JUMPI RETURN REVERT LOG0"],
  [[3, 0], "CALLDATACOPY CODECOPY RETURNDATACOPY MCOPY LOG1"],
  [[4, 0], "EXTCODECOPY LOG2"],
  [[5, 0], "LOG3"],
  [[6, 0], "LOG4"],
  [[1, 1], "ISZERO NOT CLZ BALANCE CALLDATALOAD EXTCODESIZE EXTCODEHASH BLOCKHASH BLOBHASH"],
  [[1, 1], "MLOAD SLOAD TLOAD"],
  [[2, 1], "ADD MUL SUB DIV SDIV MOD SMOD EXP SIGNEXTEND LT GT SLT SGT EQ AND OR XOR BYTE"],
  [[2, 1], "SHL SHR SAR KECCAK256"],
  [[3, 1], "ADDMOD MULMOD CREATE"],
  [[4, 1], "CREATE2"],
  [[6, 1], "DELEGATECALL STATICCALL"],
  [[7, 1], "CALL CALLCODE"],
];

const EFFECTS = new Map(
  BY_EFFECT.flatMap(([effect, names]) => names.split(" ").map((name) => [name, effect] as const)),
);

/** How many items an opcode takes from the stack and leaves on it. Not for `DUP` and `SWAP`. */
export function stackEffect(opcode: string): Effect {
  return EFFECTS.get(opcode) ?? [0, 1];
}
