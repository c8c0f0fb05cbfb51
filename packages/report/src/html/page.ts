import type { Report } from "../document.ts";
import { el } from "../parts.ts";
import { toHtml } from "./markup.ts";
import { DRAWING_STYLE } from "./style.ts";

const PAGE_STYLE = `
:root { color-scheme: light dark; }
body { max-width: 1080px; margin: 0 auto; padding: 16px min(24px, 4vw) 64px; background: var(--paper);
  color: var(--ink); font: 16px/1.6 system-ui, sans-serif; }
h1, h2, h3 { line-height: 1.25; }
h2 { margin-top: 48px; }
h3 { margin-top: 32px; }
nav ul { columns: 320px; }
nav a { color: inherit; }
code { font-family: var(--mono); }
`;

/** A page that needs no other file. `--html` replaces only a file that names its command like this. */
export function toPage({ command, title, content, assets }: Report): string {
  const origin = el("p.note", "A report of ", el("code", `paradigms ${command}`), ".");
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="content-security-policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:${assets ? `; script-src 'sha256-${assets.scriptHash}'` : ""}">
<link rel="icon" href="data:,">
<title>${toHtml(title)}</title>
<style>${PAGE_STYLE}${DRAWING_STYLE}${assets?.style ?? ""}</style>
</head>
<body>${toHtml(el("main.drawing", el("h1", title), origin, content))}${assets ? `<script>${assets.script}</script>` : ""}</body>
</html>
`;
}
