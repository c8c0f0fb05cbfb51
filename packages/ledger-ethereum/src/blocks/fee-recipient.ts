import { type BlockOptions, InputError } from "@paradigms/shared-ledger";
import { ADDRESS } from "./header.ts";
import {
  type FeeRecipients,
  inferFeeRecipient,
  type Traces,
  usesOf,
} from "./infer-fee-recipient.ts";
import { FEE_VAULTS } from "./labels.ts";

const UPPER_BOUND = "Nothing is left out, so the critical path is an upper bound.";
const REMEDY = "Add the block's header, or name its miner with --fee-recipient.";

/** Those that are given, the header's miner and the known vaults. Without any, one is inferred. */
export function findFeeRecipients(
  traces: Traces,
  miner: string | undefined,
  option: BlockOptions["feeRecipient"],
): FeeRecipients {
  const given = [option ?? []].flat().map((each) => String(each).toLowerCase());
  if (!given.every((each) => ADDRESS.test(each))) {
    throw new InputError("the fee recipient must be an address: 0x and 40 hex digits.");
  }
  const uses = usesOf(traces);
  const isPresent = (address: string): boolean =>
    uses.length === 0 || uses.some(({ accounts }) => accounts.has(address));
  const vaults = uses.length === 0 ? [] : Object.keys(FEE_VAULTS).filter(isPresent);
  const known = new Set([...(miner ? [miner] : []), ...given.filter(isPresent), ...vaults]);
  if (known.size > 0) return { addresses: [...known] };
  // Nothing conflicts in a block of one, whoever is paid.
  if (uses.length < 2 && given.length === 0)
    return { addresses: inferFeeRecipient(uses).addresses };

  if (given.length > 0) {
    const doubt = `The given fee recipient ${given.join(" or ")} is in no transaction of the block.`;
    return { addresses: [], doubt: `${doubt} ${UPPER_BOUND}` };
  }
  const { addresses, doubt, note } = inferFeeRecipient(uses);
  return {
    addresses,
    doubt: doubt && `The fee recipient cannot be inferred: ${doubt}. ${UPPER_BOUND} ${REMEDY}`,
    note: note && `${note} If that is wrong: ${REMEDY.replace("A", "a")}`,
  };
}
