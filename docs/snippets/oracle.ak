use aiken/collection/list
use aiken/crypto.{VerificationKeyHash}
use cardano/assets.{PolicyId}
use cardano/transaction.{InlineDatum, Transaction}

// #region oracle
validator oracle(publisher: VerificationKeyHash) {
  spend(_datum: Option<Data>, _redeemer: Data, _ref, tx: Transaction) {
    list.has(tx.extra_signatories, publisher)
  }

  mint(_redeemer: Data, _policy, tx: Transaction) {
    list.has(tx.extra_signatories, publisher)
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
    price <= limit
  }
}
// #endregion oracle
