/**
 * Four fifths of a build info is of no use here. Parsing it can take longer than the project's
 * tests, and the whole can be larger than a string may be.
 */

/** Each ends where its value begins. Inside a string, these quotes would be escaped. */
const UNUSED = ['"generatedSources":[', '"opcodes":"', '"metadata":"', '"body":{"id":'];
const [QUOTE, BACKSLASH, OPEN_LIST, CLOSE_LIST, OPEN, CLOSE] = Buffer.from('"\\[]{}');

/** solc's JSON, with null for its generated sources, disassembly, metadata text and function bodies. */
export function skim(json: Buffer): string {
  const find = (key: string, from: number): number => {
    const at = json.indexOf(key, from);
    return at < 0 ? json.length : at;
  };
  const next = UNUSED.map((key) => ({ key, at: find(key, 0) }));
  const kept: string[] = [];
  for (let from = 0; ; ) {
    for (const each of next) if (each.at < from) each.at = find(each.key, from);
    const at = Math.min(...next.map((each) => each.at));
    if (at === json.length) return [...kept, json.toString("utf8", from)].join("null");
    const start = json.indexOf(":", at) + 1;
    kept.push(json.toString("utf8", from, start));
    from = endOf(json, start);
  }
}

/** Of the string, list or object at `start`. */
function endOf(json: Buffer, start: number): number {
  let [at, depth] = [start, 0];
  do {
    const byte = json[at++];
    if (byte === QUOTE) {
      while (at < json.length && json[at] !== QUOTE) at += json[at] === BACKSLASH ? 2 : 1;
      at++;
    } else if (byte === OPEN || byte === OPEN_LIST) depth++;
    else if (byte === CLOSE || byte === CLOSE_LIST) depth--;
  } while (depth > 0 && at < json.length);
  return Math.min(at, json.length);
}
