import stringWidth from "string-width";

/** Every report fits this many columns. */
export const COLUMNS = 100;

const graphemes = new Intl.Segmenter();

/** Breaks uncoloured text into lines at spaces, or inside a word that is longer than a line. */
export function wrap(text: string, width = COLUMNS): string[] {
  if (stringWidth(text) <= width) return [text];
  const lines: string[] = [];
  let line = "";
  for (const word of text.split(" ").flatMap((each) => cut(each, width))) {
    if (line !== "" && stringWidth(`${line} ${word}`) > width) {
      lines.push(line);
      line = word;
    } else line = line === "" ? word : `${line} ${word}`;
  }
  return [...lines, line];
}

/** Cuts after a slash, hyphen or point where there is one, as in a file's name. */
function cut(word: string, width: number): string[] {
  if (stringWidth(word) <= width) return [word];
  const parts = word
    .split(/(?<=[/.-])/)
    .flatMap((part) =>
      stringWidth(part) <= width
        ? part
        : [...graphemes.segment(part)].map(({ segment }) => segment),
    );
  const pieces: string[] = [];
  let piece = "";
  for (const part of parts) {
    if (piece !== "" && stringWidth(piece + part) > width) {
      pieces.push(piece);
      piece = "";
    }
    piece += part;
  }
  return [...pieces, piece];
}

/** Lines after the first line up under the end of `prefix`. */
export function hanging(text: string, prefix = ""): string {
  const indent = " ".repeat(stringWidth(prefix));
  return prefix + wrap(text, COLUMNS - indent.length).join(`\n${indent}`);
}
