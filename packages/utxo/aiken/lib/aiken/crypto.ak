pub type VerificationKeyHash =
  ByteArray
