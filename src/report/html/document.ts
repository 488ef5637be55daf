import { type Content, html, Markup } from './markup.js';

/** A `.lazy` block is laid out only when it is scrolled to, which is what opens a large plan quickly. */
const STYLE = `
:root { --ink: #1c2430; --soft: #586474; --line: #d8dde4; --blue: #2f6db5; --amber: #e39b2d; --red: #b9372e; }
* { box-sizing: border-box; }
body { max-width: 76rem; margin: 0 auto; padding: 1rem; background: #fff; color: var(--ink);
  font: 15px/1.45 system-ui, sans-serif; font-variant-numeric: tabular-nums; overflow-wrap: anywhere; }
h1 { margin: 0; font-size: 1.6rem; }
h2 { margin: 1.6rem 0 .4rem; font-size: 1.15rem; }
h3 { margin: 1rem 0 .3rem; font-size: 1rem; }
p { margin: .3rem 0; }
small, .soft, dt { color: var(--soft); }
.figures { display: grid; grid-template-columns: repeat(auto-fit, minmax(9.5rem, 1fr)); gap: .6rem; margin: 1rem 0 .6rem; }
.figures div { padding: .5rem .8rem; border: 1px solid var(--line); border-radius: 6px; }
dd { margin: 0; } dd b { display: block; font-size: 1.45rem; }
.scroll { overflow-x: auto; margin: .5rem 0; }
.lazy { content-visibility: auto; }
table { border-spacing: 0; font-size: .85rem; overflow-wrap: normal; }
.grid { width: 100%; }
.even { table-layout: fixed; min-width: 56rem; } .even th:first-child { width: 10rem; }
.load td, .load th:not(:first-child) { padding-inline: 0; text-align: center; }
.drawing td, .drawing th { padding: 0; border: 0; } .drawing th:first-child { position: static; } .drawing .chart { margin: .8rem 0 .4rem; }
.lists { display: flex; flex-wrap: wrap; gap: 0 2rem; align-items: start; } .lists .scroll { content-visibility: visible; max-width: 100%; }
.list td:nth-child(2), .list th:nth-child(2) { text-align: left; }
.axis { display: flex; justify-content: space-between; color: var(--soft); font-size: .7rem; }
th, td { padding: .2rem .45rem; border-bottom: 1px solid var(--line); text-align: right; }
thead th { color: var(--soft); vertical-align: bottom; }
th:first-child { position: sticky; left: 0; min-width: 6rem; max-width: 14rem; background: #fff; text-align: left;
  overflow-wrap: anywhere; }
.lots td:not(:empty) { background: #e6eef8; }
svg { display: block; width: 100%; height: 11rem; overflow: visible; }
path { vector-effect: non-scaling-stroke; }
.blue { fill: var(--blue); color: var(--blue); } .amber { fill: var(--amber); color: var(--amber); }
.red { fill: var(--red); color: var(--red); }
.line { fill: none; stroke: currentColor; stroke-width: 2; } .dashed { stroke-dasharray: 6 4; }
.rule { stroke: var(--line); }
.chart { position: relative; margin: 1rem 1.2rem 1.8rem 3.4rem; }
.tall svg { height: 18rem; }
.chart span { position: absolute; color: var(--soft); font-size: .75rem; white-space: nowrap; }
.chart .x { top: 100%; transform: translateX(-50%); } .chart .y { right: 100%; padding-right: .4rem; transform: translateY(50%); }
.gantt { display: grid; grid-template-columns: max-content 1fr; gap: 3px .6rem; font-size: .75rem; line-height: 1.5rem; }
.gantt div { position: relative; display: flex; min-width: 0; height: 1.5rem; break-inside: avoid; }
.gantt u { position: absolute; height: 100%; border: 1px solid var(--soft); pointer-events: none; }
.gantt i { min-width: 3px; background: var(--amber); }
.gantt b { min-width: 1px; overflow: hidden; background: var(--blue); color: #fff; font-weight: 400; text-indent: 3px; white-space: nowrap; }
.legend span { margin-right: 1rem; white-space: nowrap; }
.cards { display: grid; grid-template-columns: repeat(auto-fill, minmax(10rem, 1fr)); gap: .8rem 1.2rem; margin-bottom: .8rem; }
.cards figure { margin: 0; font-size: .85rem; } .cards svg { height: 3rem; } .cards small { float: right; }
@media (max-width: 40rem) { .chart .x:nth-of-type(even) { display: none; } }
@page { size: landscape; margin: 12mm; }
@media print {
  html { font-size: 12px; } body { max-width: none; padding: 0; font-size: 1rem; print-color-adjust: exact; }
  .lazy { content-visibility: visible; } .scroll { overflow: visible; } th:first-child { position: static; }
  th, td { padding: .15rem .3rem; }
  h2, h3, h2 + p, .legend { break-after: avoid; } tr, figure, .chart, .figures, .scroll:not(:has(tr:nth-child(16))) { break-inside: avoid; }
}`;

/** One file that runs no script and fetches nothing. */
export function documentOf(title: string, body: Content): string {
  return html`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
<link rel="icon" href="data:,">
<title>${title}</title>
<style>${new Markup(STYLE)}</style>
<h1>${title}</h1>
${body}
</html>
`.text;
}

/** The first cell of each row is its label. A `drawing` stands over the other columns. */
export function tableOf(
  head: readonly string[],
  rows: readonly (readonly string[])[],
  kind: string = '',
  drawing?: Markup,
): Markup {
  const lines = rows.map(([label, ...cells]) => html`<tr><th>${label}${cells.map((cell) => html`<td>${cell}`)}`);
  return html`<div class="scroll lazy" style="contain-intrinsic-size: auto ${26 * (rows.length + 1)}px"><table class="${kind}">
<thead>${drawing && html`<tr class="drawing"><th><td colspan="${head.length - 1}">${drawing}`}<tr>${head.map((title) => html`<th>${title}`)}<tbody>${lines}</table></div>
`;
}
