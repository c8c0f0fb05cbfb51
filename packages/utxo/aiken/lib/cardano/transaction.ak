use aiken/collection/list
use cardano/address.{Address}
use cardano/assets.{Value}

/// The first fields of Plutus V3's transaction, as far as the oracle reads.
pub type Transaction {
  inputs: List<Input>,
  reference_inputs: List<Input>,
  outputs: List<Output>,
  fee: Int,
  mint: Value,
  certificates: Data,
  withdrawals: Data,
  validity_range: Data,
  extra_signatories: List<ByteArray>,
}

pub type OutputReference {
  transaction_id: ByteArray,
  output_index: Int,
}

pub type Input {
  output_reference: OutputReference,
  output: Output,
}

pub type Output {
  address: Address,
  value: Value,
  datum: Datum,
  reference_script: Option<ByteArray>,
}

pub type Datum {
  NoDatum
  DatumHash(ByteArray)
  InlineDatum(Data)
}

pub fn find_input(inputs: List<Input>, wanted: OutputReference) -> Option<Input> {
  list.find(inputs, fn(input) { input.output_reference == wanted })
}
