/**
 * The look of every drawing, on the site and in a report. A page sets the colour scheme, and the
 * colours follow it. A chain has a shape beside its colour, so that neither stands alone.
 */
export const DRAWING_STYLE = `
:root {
  --ink: light-dark(#23252d, #e3e3e0); --faint: light-dark(#5c5f6b, #a6a8b1);
  --paper: light-dark(#fff, #1b1b1f); --shade: light-dark(#f6f6f8, #232329);
  --rule: light-dark(#dfe0e5, #393941); --glow: light-dark(#fff3c4, #4a3f14);
  --good: light-dark(#146c3a, #62d494); --bad: light-dark(#b42318, #ff948a);
  --chain-0: light-dark(#4457d6, #8f9fff); --chain-1: light-dark(#0a8a72, #35d0ae);
  --chain-2: light-dark(#c85a0a, #ffa24f); --chain-3: light-dark(#b0338f, #f08ad4);
  --mono: ui-monospace, Menlo, Consolas, "Liberation Mono", monospace;
}
.chain-0 { --chain: var(--chain-0); --shape: polygon(50% 0, 100% 50%, 50% 100%, 0 50%); }
.chain-1 { --chain: var(--chain-1); --shape: inset(10%); }
.chain-2 { --chain: var(--chain-2); --shape: circle(45%); }
.chain-3 { --chain: var(--chain-3); --shape: polygon(50% 5%, 100% 95%, 0 95%); }
.chain-name { white-space: nowrap; }
.chain-name::before { content: ""; display: inline-block; width: .75em; height: .75em;
  margin-right: .4em; background: var(--chain); clip-path: var(--shape); }

.drawing { margin: 20px 0; font-variant-numeric: tabular-nums; overflow-wrap: break-word; }
.drawing b { font-weight: 600; }
.drawing small, .drawing .note { color: var(--faint); font-size: 13px; font-weight: 400; }
.drawing .note, .drawing .line { line-height: 1.45; }
.drawing .line { display: block; }
.drawing small.line, .drawing .line > small { display: block; font-size: 12px; }
.drawing .key { font: .88em var(--mono); overflow-wrap: anywhere; }
.drawing .verdict { font-weight: 600; }
.drawing .good { color: var(--good); }
.drawing .bad { color: var(--bad); }
.drawing ul { padding-left: 20px; font-size: 14px; line-height: 1.5; }
.drawing .source { font: 12px/1.5 ui-monospace, monospace; tab-size: 4; }
.drawing .source div { display: grid; grid-template-columns: 8ch 5ch minmax(0, 1fr); gap: 8px;
  background: rgb(230 120 0 / calc(var(--share, 0) * 0.35)); }
.drawing .source :is(b, small) { font-size: inherit; text-align: right; }
.drawing .source code { padding: 0; background: none; color: inherit; font: inherit; white-space: pre-wrap;
  overflow-wrap: anywhere; }
.drawing details { margin: 8px 0; }
.drawing summary { margin: 0; padding: 4px 0; font-size: 14px; font-weight: 500; cursor: pointer; }

.drawing .table { position: relative; margin: 12px 0; overflow-x: auto; }
.drawing table { display: table; width: 100%; margin: 0; border-collapse: collapse; }
.drawing .table tr { border: 0; background: none; }
.drawing .table :is(th, td) { padding: 9px 14px 9px 0; border: 0; background: none;
  border-bottom: 1px solid var(--rule); color: var(--ink); font-size: 14px; line-height: 1.45;
  text-align: left; vertical-align: top; }
.drawing .table th { font-weight: 500; }
.drawing .table thead :is(th, td) { border-bottom-width: 2px; }
.drawing .table .right { text-align: right; }
.drawing .table td.right { white-space: nowrap; }
.drawing .table tbody th { overflow-wrap: anywhere; min-width: 7em; }
.drawing .meter { display: inline-block; width: calc(var(--share) * 80px); min-width: 1px;
  height: 10px; background: var(--chain, var(--faint)); }
.drawing .even table { table-layout: fixed; }
.drawing .even thead tr > :first-child { width: 19%; }

.drawing .cards { display: grid; gap: 12px; margin: 12px 0;
  grid-template-columns: repeat(auto-fit, minmax(min(100%, 280px), 1fr)); }
.drawing .card { min-width: 0; padding: 12px 14px; border: 1px solid var(--rule);
  border-top: 3px solid var(--chain, var(--rule)); border-radius: 8px; font-size: 14px; }
.drawing .card p { margin: 6px 0; line-height: 1.45; }
.drawing .bill { margin-bottom: 10px; }
.drawing .card .raw { font: 11px/1.5 var(--mono); }
.drawing .card > .bars { margin-top: 8px; }
.drawing .beside { display: grid; gap: 8px 36px; align-items: start;
  grid-template-columns: repeat(auto-fit, minmax(min(100%, 270px), 1fr)); }
.drawing .statements { margin: 0; font-size: 14px; line-height: 1.5; }
.drawing .statements dd { margin: 0 0 12px; }

.drawing figure { margin: 16px 0; }
.drawing figcaption { margin-bottom: 8px; font-size: 14px; font-weight: 500; line-height: 1.45; }
.drawing .chart { display: block; width: 100%; max-width: 380px; height: auto; overflow: visible;
  font-family: inherit; font-size: 12px; }
.drawing .legend { display: flex; flex-wrap: wrap; gap: 2px 16px; margin: 6px 0; font-size: 13px;
  line-height: 1.6; }
.drawing .dashed::before { content: ""; display: inline-block; width: 22px; margin-right: 6px;
  border-top: 2px dashed; vertical-align: middle; }

.drawing .bars { max-width: 420px; font-size: 12px; line-height: 1.35; }
.drawing .bar { display: flex; justify-content: space-between; gap: 12px; margin-bottom: 8px;
  padding: 0 0 14px calc(var(--depth) * 8px); position: relative; overflow-wrap: anywhere; }
.drawing .bar b { flex: none; max-width: 80%; text-align: right; }
.drawing .bar i { position: absolute; bottom: 0; left: var(--from); width: var(--width);
  min-width: 1px; height: 12px; background: linear-gradient(90deg,
    color-mix(in srgb, var(--colour) 35%, var(--paper)) var(--pale), var(--colour) 0); }
.drawing .flame { margin: 8px 0; }
.drawing .flame .bars { max-width: 640px; }
.drawing .flame .bar { margin-bottom: 7px; padding-bottom: 7px;
  background: linear-gradient(var(--shade) 0 0) bottom / 100% 6px no-repeat; }
.drawing .flame .bar i { height: 6px; }

.mini-board { display: inline-grid; grid-template: repeat(3, 15px) / repeat(3, 15px); gap: 1px;
  border: 1px solid var(--rule); background: var(--rule); vertical-align: middle; }
.mini-board i { background: var(--paper); color: var(--ink); font: 600 11px/15px var(--mono);
  text-align: center; }
.mini-board .changed:not(:empty) { background: var(--ink); color: var(--paper); }

.drawing .legend .chain-name small { display: none; }
.drawing .anatomy { columns: 280px; column-gap: 32px; font-size: 12.5px; line-height: 1.45; }
.drawing .anatomy .part { margin-bottom: 8px; padding-top: 6px; border-top: 1px solid var(--rule);
  break-inside: avoid; }
.drawing .anatomy .title { display: flex; justify-content: space-between; margin: 0 0 2px; }
.drawing .anatomy .title small { font-size: 11px; letter-spacing: .05em; text-transform: uppercase; }
.drawing .anatomy dl { margin: 0; }
.drawing .anatomy .row { display: flex; flex-wrap: wrap; align-items: center; gap: 0 10px;
  margin: 1px -6px; padding: 2px 6px; border-radius: 4px; }
.drawing .anatomy .row.changed { background: color-mix(in srgb, var(--glow) 55%, var(--paper)); }
.drawing .anatomy dt { color: var(--faint); }
.drawing .anatomy dd { min-width: 0; margin: 0 0 0 auto; font: 12px/1.5 var(--mono);
  overflow-wrap: anywhere; text-align: right; }
.drawing .anatomy del { color: var(--faint); text-decoration: none; }
.drawing .anatomy ins { font-weight: 600; text-decoration: none; }
.drawing .anatomy .id { margin: 0; color: var(--faint); font: 11px var(--mono); overflow-wrap: anywhere; }
.drawing .tag { padding: 0 5px; border: 1px solid var(--chain, var(--rule)); border-radius: 8px;
  color: var(--ink); font-size: 11px; white-space: nowrap; }

.drawing .piles { display: grid; grid-auto-columns: 1fr; grid-auto-flow: column; gap: 14px; }
.drawing .pile { min-width: 0; font-size: 14px; }
.drawing .pile p { margin: 6px 0; line-height: 1.3; }
.drawing .speed-up { font-size: 22px; }
.drawing .well { position: relative; height: 320px; margin: 24px 0 0 32px;
  border-bottom: 2px solid var(--ink);
  background: linear-gradient(90deg, var(--shade) calc(100% - 1px), transparent 0)
    0 0 / calc(100% / var(--lanes)); }
.drawing .serial { position: absolute; inset: auto 0 calc(var(--serial) * 100%); z-index: 1;
  border-bottom: 1px dashed var(--faint); color: var(--faint); font-size: 11px; line-height: 16px;
  text-align: right; pointer-events: none; }
.drawing .tick { position: absolute; right: 100%; bottom: calc(var(--start) * 100% - 6px);
  padding-right: 6px; background: linear-gradient(var(--faint) 0 0) right / 4px 1px no-repeat;
  color: var(--faint); font-size: 10px; line-height: 12px; white-space: nowrap; }
.drawing .brick { box-sizing: border-box; background: var(--chain, var(--faint)); }
.drawing .brick.waited { box-shadow: inset 0 0 0 1px var(--chain, var(--faint));
  background: repeating-linear-gradient(135deg, var(--chain, var(--faint)) 0 1.5px, #0000 0 4px); }
.drawing .brick.failed { background: repeating-linear-gradient(90deg, var(--ink) 0 2px, #0000 0 3px); }
.drawing .brick.wasted { border: 1px dotted var(--bad); background: none; }
.drawing .well .brick { position: absolute; bottom: calc(var(--start) * 100%);
  left: calc(var(--lane) * 100% / var(--lanes)); width: calc(100% / var(--lanes) - 1px);
  min-width: 1px; height: calc(var(--length) * 100% - 1px); min-height: 1px; }
.drawing .legend .brick { display: inline-block; width: 20px; height: 10px; margin-right: 6px; }
.drawing .dropped { color: var(--bad); font-size: 11px; overflow-wrap: anywhere; }
@media (prefers-reduced-motion: no-preference) {
  .drawing .well .brick { animation: fall .45s calc(var(--start) * 2.5s) ease-in backwards; }
}
@keyframes fall { from { bottom: 100%; opacity: 0; } 20% { opacity: 1; } }

.drawing .wide { container-type: inline-size; }
${stackedBelow(560, "wide")}
${stackedBelow(660, "widest")}
@media (max-width: 600px) {
  .drawing :is(thead, .pile) .chain-name small { display: block; }
  .drawing .table :is(th, td) { padding-right: 8px; font-size: 13px; }
  .drawing .piles { gap: 8px; }
  .drawing .pile { font-size: 13px; }
  .drawing .even :is(table, thead, tbody) { display: block; }
  .drawing .even tr { display: grid; grid-auto-columns: minmax(0, 1fr); }
  .drawing .even tr > * { grid-row: 2; }
  .drawing .even thead tr > td:first-child { display: none; }
  .drawing .table.even tr > th:first-child { grid-area: 1 / 1 / 2 / span var(--cells); width: auto;
    padding-bottom: 0; border: 0; font-weight: 600; }
  .drawing .even tbody td { padding-top: 4px; }
}
`;

/** Where a table of this class has less room, each cell stands under its own heading. */
function stackedBelow(width: number, name: string): string {
  return `@container (max-width: ${width}px) {
  .drawing .table.${name} :is(table, thead, thead tr, tbody) { display: block; }
  .drawing .table.${name} thead th:first-child { display: block; width: auto; font-weight: 600; }
  .drawing .${name} thead th:not(:first-child) { position: absolute; left: 0; width: 1px; height: 1px;
    overflow: hidden; clip-path: inset(50%); }
  .drawing .table.${name} tbody tr { display: flex; flex-wrap: wrap; gap: 2px 16px; padding: 8px 0;
    border-bottom: 1px solid var(--rule); }
  .drawing .table.${name} tbody tr > * { max-width: 100%; padding: 0; border: 0; text-align: left;
    white-space: normal; }
  .drawing .table.${name} tbody th { width: 100%; font-weight: 600; }
  .drawing .${name} td:is(:empty, :has(.meter)) { display: none; }
  .drawing .${name} td::before { content: attr(data-heading); display: block; color: var(--faint);
    font-size: 11px; }
}`;
}
