import type { Breakdown, Coin } from "@paradigms/shared-ledger";

/** What a view makes of a result. */
export interface Report {
  /** The command that made it, such as `study`. */
  readonly command: string;
  /** Of its HTML page. */
  readonly title: string;
  readonly content: Content;
  /** What its page needs beside the usual style. The page's policy lets only a script of this SHA-256 run. */
  readonly assets?:
    | { readonly style: string; readonly script: string; readonly scriptHash: string }
    | undefined;
  /** The header, then the rows. Programs read these, so their columns never change. */
  csv?(): CsvValue[][];
  /** Its breakdowns, for `--speedscope`. */
  profiles?(): { readonly name: string; readonly breakdown: Breakdown }[];
}

export type CsvValue = string | number | boolean | null;

/** A string is always text, never markup. What is false or missing draws nothing. */
export type Content = string | false | null | undefined | Part | readonly Content[];

export type Tone = "good" | "bad" | "dim" | "bold" | "code";

export type Part =
  // Within a cell, a title or a paragraph:
  | { readonly kind: "span"; readonly tone: Tone; readonly text: string }
  | { readonly kind: "lines"; readonly lines: readonly Content[] }
  | { readonly kind: "chain"; readonly chain: ChainPart<unknown> }
  | { readonly kind: "meter"; readonly share: number; readonly columns: number }
  // One under another:
  | {
      readonly kind: "section" | "fold";
      readonly title: Content;
      readonly content: Content;
      readonly id?: string;
    }
  | { readonly kind: "together"; readonly content: Content }
  | { readonly kind: "paragraph"; readonly content: Content }
  | { readonly kind: "list"; readonly marker: string; readonly items: readonly Content[] }
  | { readonly kind: "statements"; readonly entries: readonly (readonly [Content, string])[] }
  | { readonly kind: "listing"; readonly text: string }
  | Table
  // Only in the terminal and in Markdown:
  | { readonly kind: "text"; readonly content: Content }
  // Only in HTML:
  | { readonly kind: "page"; draw(): Content }
  | BarChart
  | LineChart
  | Markup;

export interface Table {
  readonly kind: "table";
  /** Names the table for a screen reader. */
  readonly label: string;
  readonly columns: readonly Column[];
  /** The first cell of a row is its heading. An empty row is a gap. */
  readonly rows: readonly (readonly Content[])[];
  /** It has a column for each chain, all of one width. */
  readonly byChain?: boolean;
}

export interface Column {
  readonly heading: Content;
  readonly align?: "right";
}

export interface BarChart {
  readonly kind: "bars";
  readonly label: string;
  readonly bars: readonly Bar[];
  readonly domain: readonly [number, number];
}

export interface Bar {
  readonly name: string;
  /** In CSS. */
  readonly colour: string;
  readonly value: number;
  readonly text: string;
  /** The part of `value` that is drawn pale, at the start of the bar. */
  readonly pale?: number;
  /** For a part of another bar: where it starts, and how many bars it lies within. */
  readonly start?: number;
  readonly depth?: number;
}

export interface LineChart {
  readonly kind: "curves";
  readonly label: string;
  readonly curves: readonly Curve[];
  readonly x: Axis;
  readonly y: Axis;
}

export interface Curve {
  readonly chain: ChainPart<unknown>;
  readonly points: readonly (readonly [x: number, y: number])[];
  /** For a second curve of the same chain. */
  readonly dashed?: boolean;
}

export interface Axis {
  readonly label: string;
  /** From zero to the largest value, unless this or `ticks` is given. */
  readonly domain?: readonly [number, number];
  /** Each step doubles. */
  readonly log?: boolean;
  readonly ticks?: readonly number[];
  /** After each tick's number. Without one, large numbers are shortened. */
  readonly suffix?: string;
}

export interface Markup {
  readonly kind: "markup";
  /** A tag, and its classes after full stops. */
  readonly selector: string;
  readonly attributes: Readonly<Record<string, string | number | undefined>>;
  readonly content: Content;
}

/** What a report says of each chain, so that it can be drawn from its JSON alone. */
export interface AboutChain {
  readonly network: string;
  readonly vm: string;
  readonly coin: Coin;
  readonly unitLabels: Readonly<Record<string, string>>;
  /** Of one coin. A price that the user set has no date. */
  readonly price: { readonly usd: string; readonly date: string };
  /** The other prices behind the report's fees, by their keys in a profile. */
  readonly feePrices?: Readonly<
    Record<string, { readonly value: string; readonly unit: string; readonly date: string }>
  >;
  /** Whose rules the costs follow, where a fork changes them. */
  readonly hardfork?: string;
}

export interface ReportHead {
  readonly schemaVersion: 1;
  /** By chain name. */
  readonly about: Readonly<Record<string, AboutChain>>;
}

/** One chain's part of a result. */
export interface ChainPart<Data> {
  readonly name: string;
  readonly about: AboutChain;
  /** Picks its colour and its shape, which are the same in every report. */
  readonly place: number;
  readonly data: Data;
}
