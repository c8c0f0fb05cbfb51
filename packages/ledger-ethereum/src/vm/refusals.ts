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

/** The custom errors of every ABI that it has been shown, since a revert may come from any depth. */
export class Errors {
  readonly #names = new Map<string, string>();
  #standard: Interface | undefined;

  learn(abi: Interface): void {
    abi.forEachError(({ selector, name }) => this.#names.set(selector, name));
  }

  /** Why a call failed, from its revert data or else the EVM's reason for halting. */
  nameOf({ output = "0x", error = "" }: CallFrame): string {
    const selector = output.slice(0, 10);
    if (selector.length < 10) return /out of gas/i.test(error) ? "OutOfGas" : "Reverted";
    this.#standard ??= new Interface(STANDARD_ERRORS.map((each) => `error ${each}`));
    return (
      this.#names.get(selector) ??
      builtIn(selector, `0x${output.slice(10)}`) ??
      this.#standard.getError(selector)?.name ??
      `Reverted (${selector})`
    );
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
