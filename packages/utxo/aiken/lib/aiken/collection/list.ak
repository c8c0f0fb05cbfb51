pub fn any(items: List<a>, accepts: fn(a) -> Bool) -> Bool {
  when items is {
    [] -> False
    [first, ..rest] -> accepts(first) || any(rest, accepts)
  }
}

pub fn has(items: List<a>, wanted: a) -> Bool {
  any(items, fn(item) { item == wanted })
}

pub fn find(items: List<a>, accepts: fn(a) -> Bool) -> Option<a> {
  when items is {
    [] -> None
    [first, ..rest] ->
      if accepts(first) {
        Some(first)
      } else {
        find(rest, accepts)
      }
  }
}
