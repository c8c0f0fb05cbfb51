/** The names of refusals, from the node's sentences and from revert data. */
import { INSUFFICIENT_FUNDS } from "@paradigms/shared-ledger";
import { AbiCoder, Interface } from "ethers";
import type { CallFrame } from "../inspect/traces.ts";

/** The node gives these only as sentences. */
const INVALID: readonly (readonly [RegExp, string])[] = [
  [/enough funds|insufficient funds/i, INSUFFICIENT_FUNDS],
  [/nonce too low/i, "NonceTooLow"],
  [/nonce too high/i, "NonceTooHigh"],
  [/chain ?id/i, "WrongChainId"],
  [/too low for the next block/i, "FeeTooLow"],
  [/requires at least|gas floor/i, "GasLimitTooLow"],
  [/init.?code/i, "InitCodeSizeLimit (EIP-3860)"],
  [/exceeds (block|transaction) gas/i, "GasLimitTooHigh"],
];

/** Known without an ABI: the token errors of ERC-6093, and OpenZeppelin's for access control. */
const STANDARD_ERRORS = [
  "ERC20InsufficientBalance(address,uint256,uint256)",
  "ERC20InsufficientAllowance(address,uint256,uint256)",
  "ERC721InvalidOwner(address)",
  "ERC721NonexistentToken(uint256)",
  "ERC721IncorrectOwner(address,uint256,address)",
  "ERC721InsufficientApproval(address,uint256)",
  "ERC1155InsufficientBalance(address,uint256,uint256,uint256)",
  "ERC1155MissingApprovalForAll(address,address)",
  ...["ERC20", "ERC721", "ERC1155"].flatMap((standard) =>
    ["Sender", "Receiver", "Approver"].map((who) => `${standard}Invalid${who}(address)`),
  ),
  "ERC20InvalidSpender(address)",
  "OwnableUnauthorizedAccount(address)",
  "AccessControlUnauthorizedAccount(address,bytes32)",
];

const ERROR_STRING = "0x08c379a0";
const PANIC = "0x4e487b71";
const PANICS: Readonly<Record<number, string>> = {
  1: "assertion failed",
  17: "arithmetic overflow",
  18: "division by zero",
  50: "index out of bounds",
};

/** Why the node would not put a transaction in a block. */
export function nameOfInvalid(message: string): string {
  return INVALID.find(([pattern]) => pattern.test(message))?.[1] ?? "InvalidTransaction";
}

/** The EVM's reasons for halting, as nodes word them. */
const HALTS: readonly (readonly [RegExp, string])[] = [
  [/code.?size|size.?limit|too large/i, "CodeSizeLimit (EIP-170)"],
  [/out.?of.?gas/i, "OutOfGas"],
  [/must not begin with|starting.?with.?ef/i, "CodeStartsWithEF (EIP-3541)"],
  [/collision/i, "AddressCollision"],
];

let standardErrors: Interface | undefined;

/**
 * Why a call failed, from its revert data or else the EVM's reason for halting. A revert may come
 * from any depth, so all `abis` are tried. `reason` has the error's arguments too.
 */
export function failureOf(
  { output = "0x", error = "" }: Pick<CallFrame, "output" | "error">,
  abis: readonly Interface[],
): { error: string; reason?: string } {
  const selector = output.slice(0, 10);
  const halt = HALTS.find(([pattern]) => pattern.test(error))?.[1];
  if (halt !== undefined || selector.length < 10) return { error: halt ?? "Reverted" };
  const data = `0x${output.slice(10)}`;
  const plain = builtIn(selector, data);
  if (plain !== undefined) return { error: plain };
  standardErrors ??= new Interface(STANDARD_ERRORS.map((each) => `error ${each}`));
  const custom = [...abis, standardErrors].map((abi) => abi.getError(selector)).find(Boolean);
  if (!custom) return { error: `Reverted (${selector})` };
  try {
    const values = AbiCoder.defaultAbiCoder().decode(custom.inputs, data);
    const shown = values.map((each, at) =>
      custom.inputs[at]?.type === "string" ? JSON.stringify(each) : each,
    );
    return {
      error: custom.name,
      ...(values.length > 0 && { reason: `${custom.name}(${shown.join(", ")})` }),
    };
  } catch {
    return { error: custom.name };
  }
}

function builtIn(selector: string, data: string): string | undefined {
  const decode = (type: string): unknown => AbiCoder.defaultAbiCoder().decode([type], data)[0];
  try {
    if (selector === ERROR_STRING) return String(decode("string")) || "Reverted";
    if (selector !== PANIC) return undefined;
    const code = Number(decode("uint256"));
    return `Panic (${PANICS[code] ?? `code ${code}`})`;
  } catch {
    return undefined;
  }
}
