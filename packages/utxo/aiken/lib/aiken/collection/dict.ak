pub fn to_pairs(entries: Pairs<key, value>) -> Pairs<key, value> {
  entries
}
