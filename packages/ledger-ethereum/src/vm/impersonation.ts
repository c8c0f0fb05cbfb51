/**
 * A transaction of an impersonated account travels as any other does, with the sender's address in
 * place of a signature. The node still refuses it unless it was told to act for that account.
 */
import { Signature, Transaction, type TransactionLike, toBeHex, toQuantity } from "ethers";

const MARK = toBeHex(1, 32);

export function withoutSignature(from: string, request: TransactionLike): string {
  const transaction = Transaction.from(request);
  transaction.signature = Signature.from({ r: toBeHex(from, 32), s: MARK, v: 27 });
  return transaction.serialized;
}

/** Null where the bytes are no signed transaction. */
export function decodeSigned(raw: string): { transaction: Transaction; from: string } | null {
  try {
    const transaction = Transaction.from(raw);
    const { signature } = transaction;
    const from = signature?.s === MARK ? toBeHex(signature.r, 20) : transaction.from;
    return from === null ? null : { transaction, from };
  } catch {
    return null;
  }
}

/** The parameter of `eth_sendTransaction`. Null for a transaction that has a real signature. */
export function impersonatedRequest(raw: string): object | null {
  // In RLP, an `s` of 1 is the last byte, after an `r` of 20 bytes at most.
  const decoded = raw.endsWith("01") ? decodeSigned(raw) : null;
  if (decoded?.transaction.signature?.s !== MARK) return null;
  const { from, transaction } = decoded;
  const { to, data, accessList, gasLimit: gas, value, nonce } = transaction;
  const { gasPrice, maxFeePerGas, maxPriorityFeePerGas } = transaction;
  const numbers = Object.entries({
    gas,
    value,
    nonce,
    gasPrice,
    maxFeePerGas,
    maxPriorityFeePerGas,
  });
  return {
    from,
    data,
    ...(to && { to }),
    ...(accessList && { accessList }),
    ...Object.fromEntries(
      numbers.flatMap(([name, each]) => (each === null ? [] : [[name, toQuantity(each)]])),
    ),
  };
}
