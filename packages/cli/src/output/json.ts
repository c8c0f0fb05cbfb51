import { plain } from "@paradigms/report";

/**
 * A report as indented JSON, with each item of its lists in a piece of its own. As one string, a
 * report of many blocks would be copied several times on its way out, and might be too long for V8.
 */
export function* jsonPieces(report: object): Generator<string> {
  const fields = Object.entries(report).filter(([, value]) => value !== undefined);
  yield "{";
  for (const [index, [name, value]] of fields.entries()) {
    yield `${index === 0 ? "" : ","}\n  ${json(name, 1)}: `;
    if (Array.isArray(value) && value.length > 0) {
      for (const [place, item] of value.entries()) {
        yield `${place === 0 ? "[" : ","}\n    ${json(item, 2)}`;
      }
      yield "\n  ]";
    } else yield json(value, 1);
  }
  yield "\n}\n";
}

/** JSON lets some characters through that a terminal obeys. Escaped, they parse the same. */
function json(value: unknown, depth: number): string {
  return JSON.stringify(value ?? null, null, 2)
    .replace(/[^\n -~]+/g, plain)
    .replaceAll("\n", `\n${"  ".repeat(depth)}`);
}
