import type { ChainPart, Content, Part, ReportHead, Table } from "./document.ts";
import { capitalised } from "./figures.ts";
import { dim, el, inText, lines, table } from "./parts.ts";

/** The stylesheet has a colour and a shape for each of these, and one more for any other network. */
const NETWORKS = ["ethereum", "solana", "cardano"];

/** Pairs each chain that has data with what the report says of it, in the report's order. */
export function chainParts<Data>(
  { about }: ReportHead,
  byChain: Readonly<Record<string, Data>>,
): ChainPart<Data>[] {
  return Object.entries(about).flatMap(([name, about]) => {
    const [data, known] = [byChain[name], NETWORKS.indexOf(about.network)];
    const place = known < 0 ? NETWORKS.length : known;
    return data === undefined ? [] : { name, about, place, data };
  });
}

/** `Stateful`, or for a name as short as an acronym, `UTXO`. */
export function chainLabel({ name }: ChainPart<unknown>): string {
  return name.length > 4 ? capitalised(name) : name.toUpperCase();
}

/** `Ethereum` */
export function networkOf({ about }: Pick<ChainPart<unknown>, "about">): string {
  return capitalised(about.network);
}

/** The network's name. In HTML, with the chain's shape and its paradigm. */
export function chainName(chain: ChainPart<unknown>): Part {
  return { kind: "chain", chain };
}

export type ChainRow<Data> = readonly [heading: Content, cell: (chain: ChainPart<Data>) => Content];

/** A column for each chain. An empty row is a gap. */
export function chainTable<Data>(
  label: string,
  chains: readonly ChainPart<Data>[],
  rows: readonly (ChainRow<Data> | readonly [] | false)[],
  corner = "",
): Table {
  const head = chains.map((chain) =>
    lines(chainName(chain), inText(lines(dim(chain.name), dim(chain.about.vm)))),
  );
  const body = rows
    .filter((row) => row !== false)
    .map(([heading, cell]) => (cell ? [heading, ...chains.map(cell)] : []));
  return { ...table(label, [corner, ...head], body), byChain: true };
}

/** A card for each chain: side by side where there is room, else one under the other. HTML only. */
export function chainCards<Data>(
  chains: readonly ChainPart<Data>[],
  draw: (chain: ChainPart<Data>) => Content,
): Part {
  const card = (chain: ChainPart<Data>): Part =>
    el(`div.card.chain-${chain.place}`, el("header", chainName(chain)), draw(chain));
  return el("div.cards", chains.map(card));
}
