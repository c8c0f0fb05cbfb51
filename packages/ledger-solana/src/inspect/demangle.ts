/** Rust's two schemes for the names of symbols. */

const ESCAPES: Readonly<Record<string, string>> = {
  LT: "<",
  GT: ">",
  LP: "(",
  RP: ")",
  RF: "&",
  BP: "*",
  C: ",",
};

/** By their letters, from `a`. */
const PRIMITIVES =
  "i8 bool char f64 str f32 _ u8 isize usize _ i32 u32 i128 u128 _ _ _ i16 u16 () _ _ i64 u64 !".split(
    " ",
  );
const BASE_62 = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

/** A symbol that it cannot read stays as it is. */
export function demangle(symbol: string): string {
  try {
    if (symbol.startsWith("_R")) return v0Name(symbol.slice(2), 0);
    return symbol.startsWith("_ZN") ? legacyName(symbol) : symbol;
  } catch {
    return symbol;
  }
}

/** RFC 2603, without generic arguments. A method goes by its type, and not by its trait. */
function v0Name(text: string, start: number): string {
  let at = start;
  const take = (pattern: RegExp): string => {
    const [taken] = pattern.exec(text.slice(at)) ?? [];
    if (taken === undefined) throw new SyntaxError("This part of the scheme is not read.");
    at += taken.length;
    return taken;
  };
  const disambiguator = (): string => take(/^(s[\da-zA-Z]*_)?/);
  const identifier = (): string => {
    disambiguator();
    const length = Number.parseInt(take(/^(0|[1-9]\d*)_?/), 10);
    at += length;
    return text.slice(at - length, at);
  };
  const path = (): string => {
    const tag = take(/^(N[a-zA-Z]|[CMXYIRQSa-z]|B[\da-zA-Z]*_)/);
    if (tag === "C") return identifier();
    if (tag[0] === "N") return `${path()}::${identifier() || "{closure}"}`;
    if (tag[0] === "B") return v0Name(text, placeIn(tag.slice(1, -1)));
    if (tag === "R" || tag === "Q") return `&${path()}`;
    if (tag === "S") return `[${path()}]`;
    if (/[a-z]/.test(tag)) return PRIMITIVES[tag.charCodeAt(0) - "a".charCodeAt(0)] ?? "_";
    if (tag === "M" || tag === "X") {
      disambiguator();
      path();
    }
    const named = path();
    if (tag === "X" || tag === "Y") path();
    while (tag === "I" && !take(/^E?/)) take(/^(K[a-z]n?[\da-f]*_|L[\da-zA-Z]*_)?/) || path();
    return named;
  };
  return path();
}

/** In base 62, less one. */
function placeIn(digits: string): number {
  const value = [...digits].reduce((sum, digit) => 62 * sum + BASE_62.indexOf(digit), 0);
  return digits === "" ? 0 : value + 1;
}

/** Parts with their lengths, of which the last is a hash. */
function legacyName(symbol: string): string {
  const parts: string[] = [];
  for (let rest = symbol.slice(3); /^\d/.test(rest); ) {
    const length = Number.parseInt(rest, 10);
    const start = String(length).length;
    parts.push(rest.slice(start, start + length).replace(/^_\$/, "$"));
    rest = rest.slice(start + length);
  }
  return parts
    .filter((part) => !/^h[0-9a-f]{16}$/.test(part))
    .join("::")
    .replaceAll("..", "::")
    .replace(/\$(\w+?)\$/g, (whole, code: string) =>
      /^u[0-9a-f]{2}$/.test(code)
        ? String.fromCharCode(Number.parseInt(code.slice(1), 16))
        : (ESCAPES[code] ?? whole),
    );
}
