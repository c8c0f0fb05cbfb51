pub type Credential {
  VerificationKey(ByteArray)
  Script(ByteArray)
}

pub type Address {
  payment_credential: Credential,
  stake_credential: Option<Data>,
}

pub fn from_script(hash: ByteArray) -> Address {
  Address(Script(hash), None)
}
