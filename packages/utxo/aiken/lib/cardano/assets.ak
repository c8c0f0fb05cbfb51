pub type PolicyId =
  ByteArray

pub type Value =
  Pairs<PolicyId, Pairs<ByteArray, Int>>

pub fn from_asset(policy: PolicyId, name: ByteArray, amount: Int) -> Value {
  [Pair(policy, [Pair(name, amount)])]
}

/// Ada's policy is empty, so it comes first.
pub fn without_lovelace(value: Value) -> Value {
  when value is {
    [Pair(policy, _), ..rest] ->
      if policy == "" {
        rest
      } else {
        value
      }
    [] -> []
  }
}

pub fn tokens(value: Value, wanted: PolicyId) -> Pairs<ByteArray, Int> {
  when value is {
    [] -> []
    [Pair(policy, amounts), ..rest] ->
      if policy == wanted {
        amounts
      } else {
        tokens(rest, wanted)
      }
  }
}

pub fn policies(value: Value) -> List<PolicyId> {
  when value is {
    [] -> []
    [Pair(policy, _), ..rest] -> [policy, ..policies(rest)]
  }
}
