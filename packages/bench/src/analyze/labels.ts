import { readFileSync } from "node:fs";
import { InputError, isJsonObject } from "@paradigms/shared-ledger";
import { parse } from "csv-parse/sync";
import { utf16In } from "../input/text.ts";
import { describeFileFault, quote } from "../input/wording.ts";

const LONGEST_LABEL = 80;
const HEX = /^(0x)?[\da-f]{40,}(#\d+)?$/i;
const ADDRESS = /^[\da-z]{32,66}(#\d+)?$/i;

/** Hex has no letter case, and base58 has. */
export function normalLabels(entries: Iterable<readonly [string, string]>): Record<string, string> {
  return Object.fromEntries(
    [...entries].map(([address, name]) => [
      HEX.test(address) ? address.toLowerCase() : address,
      name.slice(0, LONGEST_LABEL),
    ]),
  );
}

/** Reads a JSON or YAML map from addresses to names, a token list, or lines of `address,name`. */
export async function readLabels(path: string): Promise<Record<string, string>> {
  let text: string;
  try {
    const bytes = readFileSync(path);
    text = new TextDecoder(utf16In(bytes)).decode(bytes).trim();
  } catch (fault) {
    throw new InputError(describeFileFault(path, fault));
  }
  const isMap = /^[[{]/.test(text) || /^\s*["']?[\w#]{32,}["']?\s*:/m.test(text);
  const pairs = isMap ? await fromMap(text, path) : fromRows(text);
  const hint = 'Give a map such as { "0xc02a…6cc2": "WETH" }, or lines of address,name.';
  if (pairs.length === 0 && !isMap) throw new InputError(`${path}: it holds no labels. ${hint}`);
  return normalLabels(
    pairs.map(([address, name]) => {
      const key = typeof address === "string" ? address.trim() : "";
      if (!ADDRESS.test(key))
        throw new InputError(`${path}: ${quote(key)} is not an address. ${hint}`);
      if (typeof name !== "string" || name.trim() === "") {
        throw new InputError(`${path}: the name of ${key} must be text. ${hint}`);
      }
      return [key, name.trim()];
    }),
  );
}

async function fromMap(text: string, path: string): Promise<unknown[][]> {
  const yaml = await import("yaml");
  let value: unknown;
  try {
    // Under this schema, `0x12` stays text.
    value = yaml.parse(text, {
      schema: "failsafe",
      customTags: ["null"],
      uniqueKeys: false,
      logLevel: "error",
    });
  } catch (fault) {
    const [cause] = (fault as Error).message.split(/:?\n/);
    throw new InputError(`${path}: not JSON or YAML: ${cause}.`);
  }
  const list = isJsonObject(value) && Array.isArray(value.tokens) ? value.tokens : value;
  if (!Array.isArray(list)) return Object.entries(list ?? {});
  return list.map((each: unknown) =>
    isJsonObject(each) ? [each.address, each.label ?? each.symbol ?? each.name] : [],
  );
}

/** The name stands beside the address. Titles, comments and empty rows are passed over. */
function fromRows(text: string): (string | undefined)[][] {
  const rows = text
    .split(/[\r\n]+/)
    .filter((line) => !/^\s*(#|[,;\s"]*$)/.test(line))
    .map(cellsOf);
  const first = rows.findIndex((cells) => cells.some((cell) => ADDRESS.test(cell)));
  const column = rows[first]?.findIndex((cell) => ADDRESS.test(cell));
  if (column === undefined) return [];
  return rows.slice(first).map((cells) => [cells[column], cells[column + 1] ?? cells[column - 1]]);
}

function cellsOf(line: string): string[] {
  const spaced = /^\s*([\w#]{32,}) +([^,;\s].*)/.exec(line);
  if (spaced !== null) return spaced.slice(1);
  // A name may hold the other separators, so it is the one next to the address.
  const [, before, after] = /([,;\t])?[ "]*[\w#]{32,}[ "]*([,;\t])?/.exec(line) ?? [];
  const delimiter = after ?? before ?? ",";
  const [cells = []] = parse(line, {
    delimiter,
    trim: true,
    relax_quotes: true,
    skip_records_with_error: true,
  });
  return cells.filter((each) => each !== "");
}
