use aiken/collection/dict
use aiken/collection/list
use aiken/crypto.{VerificationKeyHash}
use cardano/address
use cardano/assets.{PolicyId}
use cardano/transaction.{InlineDatum, OutputReference, Transaction}

/// Whether the first output is at the policy's own address, and holds ada and one token.
fn holds_token(tx: Transaction, policy: PolicyId) -> Bool {
  expect [output, ..] = tx.outputs
  and {
    output.address == address.from_script(policy),
    assets.without_lovelace(output.value) == assets.from_asset(policy, "PRICE", 1),
  }
}

// #region oracle
validator oracle(publisher: VerificationKeyHash, seed: OutputReference) {
  mint(_redeemer: Data, policy: PolicyId, tx: Transaction) {
    and {
      list.has(tx.extra_signatories, publisher),
      // The seed can be spent only once, so there is never a second token.
      list.any(tx.inputs, fn(input) { input.output_reference == seed }),
      dict.to_pairs(assets.tokens(tx.mint, policy)) == [Pair("PRICE", 1)],
      holds_token(tx, policy),
    }
  }

  spend(_datum: Option<Data>, _redeemer: Data, ref: OutputReference, tx: Transaction) {
    expect Some(own) = transaction.find_input(tx.inputs, ref)
    expect address.Script(policy) = own.output.address.payment_credential
    // Whoever held the token could attach any price to it, so it never leaves.
    list.has(tx.extra_signatories, publisher) && holds_token(tx, policy)
  }
}

validator reader(policy: PolicyId) {
  mint(limit: Int, _policy, tx: Transaction) {
    expect Some(input) =
      list.find(
        tx.reference_inputs,
        fn(input) { list.has(assets.policies(input.output.value), policy) },
      )
    expect InlineDatum(datum) = input.output.datum
    expect price: Int = datum
    price > 0 && price <= limit
  }
}
// #endregion oracle
